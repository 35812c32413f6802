from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="AmountsSeries")


@_attrs_define
class AmountsSeries:
    """
    Attributes:
        stock (list[float | None]): In the stock.
        bond (list[float | None]): In the zero bond.
    """

    stock: list[float | None]
    bond: list[float | None]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        stock = []
        for stock_item_data in self.stock:
            stock_item: float | None
            stock_item = stock_item_data
            stock.append(stock_item)

        bond = []
        for bond_item_data in self.bond:
            bond_item: float | None
            bond_item = bond_item_data
            bond.append(bond_item)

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
        stock = []
        _stock = d.pop("stock")
        for stock_item_data in _stock:

            def _parse_stock_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            stock_item = _parse_stock_item(stock_item_data)

            stock.append(stock_item)

        bond = []
        _bond = d.pop("bond")
        for bond_item_data in _bond:

            def _parse_bond_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            bond_item = _parse_bond_item(bond_item_data)

            bond.append(bond_item)

        amounts_series = cls(
            stock=stock,
            bond=bond,
        )

        amounts_series.additional_properties = d
        return amounts_series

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
