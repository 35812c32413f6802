from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="ByQuantity")


@_attrs_define
class ByQuantity:
    """One figure for each compared quantity.

    Attributes:
        a (float | None): For A.
        f (float | None): For F.
        amounts (float | None): For the projected amounts, or the optimal ones under `constrained`.
    """

    a: float | None
    f: float | None
    amounts: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        a: float | None
        a = self.a

        f: float | None
        f = self.f

        amounts: float | None
        amounts = self.amounts

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "A": a,
                "F": f,
                "amounts": amounts,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_a(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        a = _parse_a(d.pop("A"))

        def _parse_f(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        f = _parse_f(d.pop("F"))

        def _parse_amounts(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        amounts = _parse_amounts(d.pop("amounts"))

        by_quantity = cls(
            a=a,
            f=f,
            amounts=amounts,
        )

        by_quantity.additional_properties = d
        return by_quantity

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
