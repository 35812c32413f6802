from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="AllocationGrids")


@_attrs_define
class AllocationGrids:
    """
    Attributes:
        stock (list[list[float | None]]): In the stock.
        bond (list[list[float | None]]): In the zero bond.
        cash (list[list[float | None]]): Earning the short rate.
    """

    stock: list[list[float | None]]
    bond: list[list[float | None]]
    cash: list[list[float | None]]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        stock = []
        for stock_item_data in self.stock:
            stock_item = []
            for stock_item_item_data in stock_item_data:
                stock_item_item: float | None
                stock_item_item = stock_item_item_data
                stock_item.append(stock_item_item)

            stock.append(stock_item)

        bond = []
        for bond_item_data in self.bond:
            bond_item = []
            for bond_item_item_data in bond_item_data:
                bond_item_item: float | None
                bond_item_item = bond_item_item_data
                bond_item.append(bond_item_item)

            bond.append(bond_item)

        cash = []
        for cash_item_data in self.cash:
            cash_item = []
            for cash_item_item_data in cash_item_data:
                cash_item_item: float | None
                cash_item_item = cash_item_item_data
                cash_item.append(cash_item_item)

            cash.append(cash_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "stock": stock,
                "bond": bond,
                "cash": cash,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        stock = []
        _stock = d.pop("stock")
        for stock_item_data in _stock:
            stock_item = []
            _stock_item = stock_item_data
            for stock_item_item_data in _stock_item:

                def _parse_stock_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                stock_item_item = _parse_stock_item_item(stock_item_item_data)

                stock_item.append(stock_item_item)

            stock.append(stock_item)

        bond = []
        _bond = d.pop("bond")
        for bond_item_data in _bond:
            bond_item = []
            _bond_item = bond_item_data
            for bond_item_item_data in _bond_item:

                def _parse_bond_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                bond_item_item = _parse_bond_item_item(bond_item_item_data)

                bond_item.append(bond_item_item)

            bond.append(bond_item)

        cash = []
        _cash = d.pop("cash")
        for cash_item_data in _cash:
            cash_item = []
            _cash_item = cash_item_data
            for cash_item_item_data in _cash_item:

                def _parse_cash_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                cash_item_item = _parse_cash_item_item(cash_item_item_data)

                cash_item.append(cash_item_item)

            cash.append(cash_item)

        allocation_grids = cls(
            stock=stock,
            bond=bond,
            cash=cash,
        )

        allocation_grids.additional_properties = d
        return allocation_grids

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
