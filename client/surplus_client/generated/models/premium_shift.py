from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.premium_shift_basis import PremiumShiftBasis, check_premium_shift_basis

if TYPE_CHECKING:
    from ..models.premium_shift_higher_type_0 import PremiumShiftHigherType0
    from ..models.premium_shift_lower_type_0 import PremiumShiftLowerType0


T = TypeVar("T", bound="PremiumShift")


@_attrs_define
class PremiumShift:
    """How today's shares move with one risk premium, at the same risk aversion.

    Attributes:
        name (str): An asset, or `rate` for the term premium.
        premium (float): Over today's short rate; for `rate`, −φ.
        shift (float): How far it is moved, each way.
        basis (PremiumShiftBasis): Where `shift` comes from.
        lower (None | PremiumShiftLowerType0): Changes in the shares, with cash.
        higher (None | PremiumShiftHigherType0): The same with the premium higher.
        refusal (None | str): Why one of them is null.
    """

    name: str
    premium: float
    shift: float
    basis: PremiumShiftBasis
    lower: PremiumShiftLowerType0 | None
    higher: PremiumShiftHigherType0 | None
    refusal: str | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.premium_shift_higher_type_0 import PremiumShiftHigherType0
        from ..models.premium_shift_lower_type_0 import PremiumShiftLowerType0

        name = self.name

        premium = self.premium

        shift = self.shift

        basis: str = self.basis

        lower: dict[str, Any] | None
        if isinstance(self.lower, PremiumShiftLowerType0):
            lower = self.lower.to_dict()
        else:
            lower = self.lower

        higher: dict[str, Any] | None
        if isinstance(self.higher, PremiumShiftHigherType0):
            higher = self.higher.to_dict()
        else:
            higher = self.higher

        refusal: str | None
        refusal = self.refusal

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "name": name,
                "premium": premium,
                "shift": shift,
                "basis": basis,
                "lower": lower,
                "higher": higher,
                "refusal": refusal,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.premium_shift_higher_type_0 import PremiumShiftHigherType0
        from ..models.premium_shift_lower_type_0 import PremiumShiftLowerType0

        d = dict(src_dict)
        name = d.pop("name")

        premium = d.pop("premium")

        shift = d.pop("shift")

        basis = check_premium_shift_basis(d.pop("basis"))

        def _parse_lower(data: object) -> PremiumShiftLowerType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                lower_type_0 = PremiumShiftLowerType0.from_dict(data)

                return lower_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PremiumShiftLowerType0, data)

        lower = _parse_lower(d.pop("lower"))

        def _parse_higher(data: object) -> PremiumShiftHigherType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                higher_type_0 = PremiumShiftHigherType0.from_dict(data)

                return higher_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PremiumShiftHigherType0, data)

        higher = _parse_higher(d.pop("higher"))

        def _parse_refusal(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        refusal = _parse_refusal(d.pop("refusal"))

        premium_shift = cls(
            name=name,
            premium=premium,
            shift=shift,
            basis=basis,
            lower=lower,
            higher=higher,
            refusal=refusal,
        )

        premium_shift.additional_properties = d
        return premium_shift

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
