from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.decision_gain_source import DecisionGainSource, check_decision_gain_source

if TYPE_CHECKING:
    from ..models.estimate import Estimate


T = TypeVar("T", bound="DecisionGain")


@_attrs_define
class DecisionGain:
    """The proposal's certainty equivalent less the current one's, in money at the horizon.

    Attributes:
        value (float | None): Null when it is infinite or past floating point's range.
        standard_error (float | None): Null when the paths cannot give an honest one.
        basis_points (Estimate): A simulated number and its sampling error.
        from_constant_shares (Estimate): A simulated number and its sampling error.
        from_dynamic_rule (Estimate): A simulated number and its sampling error.
        unbounded (bool): True when only the current shares' utility is minus infinity. Values are null.
        source (DecisionGainSource): `solver` where the paths are too few for so high a risk aversion. The errors are
            then the solver's estimates.
    """

    value: float | None
    standard_error: float | None
    basis_points: Estimate
    from_constant_shares: Estimate
    from_dynamic_rule: Estimate
    unbounded: bool
    source: DecisionGainSource
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        value: float | None
        value = self.value

        standard_error: float | None
        standard_error = self.standard_error

        basis_points = self.basis_points.to_dict()

        from_constant_shares = self.from_constant_shares.to_dict()

        from_dynamic_rule = self.from_dynamic_rule.to_dict()

        unbounded = self.unbounded

        source: str = self.source

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "value": value,
                "standard_error": standard_error,
                "basis_points": basis_points,
                "from_constant_shares": from_constant_shares,
                "from_dynamic_rule": from_dynamic_rule,
                "unbounded": unbounded,
                "source": source,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate

        d = dict(src_dict)

        def _parse_value(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        value = _parse_value(d.pop("value"))

        def _parse_standard_error(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        standard_error = _parse_standard_error(d.pop("standard_error"))

        basis_points = Estimate.from_dict(d.pop("basis_points"))

        from_constant_shares = Estimate.from_dict(d.pop("from_constant_shares"))

        from_dynamic_rule = Estimate.from_dict(d.pop("from_dynamic_rule"))

        unbounded = d.pop("unbounded")

        source = check_decision_gain_source(d.pop("source"))

        decision_gain = cls(
            value=value,
            standard_error=standard_error,
            basis_points=basis_points,
            from_constant_shares=from_constant_shares,
            from_dynamic_rule=from_dynamic_rule,
            unbounded=unbounded,
            source=source,
        )

        decision_gain.additional_properties = d
        return decision_gain

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> Any:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: Any) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
