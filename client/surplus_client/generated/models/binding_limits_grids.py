from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.binding_limits_grids_bond_item_item import (
    BindingLimitsGridsBondItemItem,
    check_binding_limits_grids_bond_item_item,
)
from ..models.binding_limits_grids_stock_item_item import (
    BindingLimitsGridsStockItemItem,
    check_binding_limits_grids_stock_item_item,
)

T = TypeVar("T", bound="BindingLimitsGrids")


@_attrs_define
class BindingLimitsGrids:
    """
    Attributes:
        stock (list[list[BindingLimitsGridsStockItemItem]]): `fixed` when min equals max.
        bond (list[list[BindingLimitsGridsBondItemItem]]): `fixed` when min equals max.
    """

    stock: list[list[BindingLimitsGridsStockItemItem]]
    bond: list[list[BindingLimitsGridsBondItemItem]]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        stock = []
        for stock_item_data in self.stock:
            stock_item = []
            for stock_item_item_data in stock_item_data:
                stock_item_item: str = stock_item_item_data
                stock_item.append(stock_item_item)

            stock.append(stock_item)

        bond = []
        for bond_item_data in self.bond:
            bond_item = []
            for bond_item_item_data in bond_item_data:
                bond_item_item: str = bond_item_item_data
                bond_item.append(bond_item_item)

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
            stock_item = []
            _stock_item = stock_item_data
            for stock_item_item_data in _stock_item:
                stock_item_item = check_binding_limits_grids_stock_item_item(stock_item_item_data)

                stock_item.append(stock_item_item)

            stock.append(stock_item)

        bond = []
        _bond = d.pop("bond")
        for bond_item_data in _bond:
            bond_item = []
            _bond_item = bond_item_data
            for bond_item_item_data in _bond_item:
                bond_item_item = check_binding_limits_grids_bond_item_item(bond_item_item_data)

                bond_item.append(bond_item_item)

            bond.append(bond_item)

        binding_limits_grids = cls(
            stock=stock,
            bond=bond,
        )

        binding_limits_grids.additional_properties = d
        return binding_limits_grids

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
