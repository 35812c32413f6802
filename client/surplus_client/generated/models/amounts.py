from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="Amounts")


@_attrs_define
class Amounts:
    """Money in each risky asset. The bond amount is null at the lowest rate.

    Attributes:
        stock (float | None): In the stock.
        bond (float | None): In the zero bond.
    """

    stock: float | None
    bond: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        stock: float | None
        stock = self.stock

        bond: float | None
        bond = self.bond

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "stock": stock,
                "bond": bond,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_stock(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        stock = _parse_stock(d.pop("stock"))

        def _parse_bond(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        bond = _parse_bond(d.pop("bond"))

        amounts = cls(
            stock=stock,
            bond=bond,
        )

        amounts.additional_properties = d
        return amounts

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
