from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.capital_settings_rules import CapitalSettingsRules, check_capital_settings_rules
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.capital_settings_overrides import CapitalSettingsOverrides
    from ..models.given_capital import GivenCapital


T = TypeVar("T", bound="CapitalSettings")


@_attrs_define
class CapitalSettings:
    """How the solvency capital requirement is computed.

    Attributes:
        rules (CapitalSettingsRules | Unset): `solvency2-2027` applies from 30 January 2027.
        symmetric_adjustment (float | Unset): EIOPA's monthly adjustment of the equity shocks.
        given (GivenCapital | Unset): The amounts that the model cannot compute. They stay the same at every time.
        overrides (CapitalSettingsOverrides | Unset): Entries of the rules' tables to replace, by dotted path.
    """

    rules: CapitalSettingsRules | Unset = UNSET
    symmetric_adjustment: float | Unset = UNSET
    given: GivenCapital | Unset = UNSET
    overrides: CapitalSettingsOverrides | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        rules: str | Unset = UNSET
        if not isinstance(self.rules, Unset):
            rules = self.rules

        symmetric_adjustment = self.symmetric_adjustment

        given: dict[str, Any] | Unset = UNSET
        if not isinstance(self.given, Unset):
            given = self.given.to_dict()

        overrides: dict[str, Any] | Unset = UNSET
        if not isinstance(self.overrides, Unset):
            overrides = self.overrides.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if rules is not UNSET:
            field_dict["rules"] = rules
        if symmetric_adjustment is not UNSET:
            field_dict["symmetric_adjustment"] = symmetric_adjustment
        if given is not UNSET:
            field_dict["given"] = given
        if overrides is not UNSET:
            field_dict["overrides"] = overrides

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.capital_settings_overrides import CapitalSettingsOverrides
        from ..models.given_capital import GivenCapital

        d = dict(src_dict)
        _rules = d.pop("rules", UNSET)
        rules: CapitalSettingsRules | Unset
        if isinstance(_rules, Unset):
            rules = UNSET
        else:
            rules = check_capital_settings_rules(_rules)

        symmetric_adjustment = d.pop("symmetric_adjustment", UNSET)

        _given = d.pop("given", UNSET)
        given: GivenCapital | Unset
        if isinstance(_given, Unset):
            given = UNSET
        else:
            given = GivenCapital.from_dict(_given)

        _overrides = d.pop("overrides", UNSET)
        overrides: CapitalSettingsOverrides | Unset
        if isinstance(_overrides, Unset):
            overrides = UNSET
        else:
            overrides = CapitalSettingsOverrides.from_dict(_overrides)

        capital_settings = cls(
            rules=rules,
            symmetric_adjustment=symmetric_adjustment,
            given=given,
            overrides=overrides,
        )

        return capital_settings
