from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.binding_limits_series_bond_item import (
    BindingLimitsSeriesBondItem,
    check_binding_limits_series_bond_item,
)
from ..models.binding_limits_series_stock_item import (
    BindingLimitsSeriesStockItem,
    check_binding_limits_series_stock_item,
)

T = TypeVar("T", bound="BindingLimitsSeries")


@_attrs_define
class BindingLimitsSeries:
    """
    Attributes:
        stock (list[BindingLimitsSeriesStockItem]): `fixed` when min equals max.
        bond (list[BindingLimitsSeriesBondItem]): `fixed` when min equals max.
    """

    stock: list[BindingLimitsSeriesStockItem]
    bond: list[BindingLimitsSeriesBondItem]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        stock = []
        for stock_item_data in self.stock:
            stock_item: str = stock_item_data
            stock.append(stock_item)

        bond = []
        for bond_item_data in self.bond:
            bond_item: str = bond_item_data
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
            stock_item = check_binding_limits_series_stock_item(stock_item_data)

            stock.append(stock_item)

        bond = []
        _bond = d.pop("bond")
        for bond_item_data in _bond:
            bond_item = check_binding_limits_series_bond_item(bond_item_data)

            bond.append(bond_item)

        binding_limits_series = cls(
            stock=stock,
            bond=bond,
        )

        binding_limits_series.additional_properties = d
        return binding_limits_series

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
