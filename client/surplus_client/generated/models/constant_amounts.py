from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

T = TypeVar("T", bound="ConstantAmounts")


@_attrs_define
class ConstantAmounts:
    """Money held at all times, by the asset's name. An asset that is left out is not held.

    Attributes:
        stock (float | None | Unset): In the article's stock.
        bond (float | None | Unset): In its zero bond.
    """

    stock: float | Unset | None = UNSET
    bond: float | Unset | None = UNSET
    additional_properties: dict[str, float] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        stock: float | Unset | None
        if isinstance(self.stock, Unset):
            stock = UNSET
        else:
            stock = self.stock

        bond: float | Unset | None
        if isinstance(self.bond, Unset):
            bond = UNSET
        else:
            bond = self.bond

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update({})
        if stock is not UNSET:
            field_dict["stock"] = stock
        if bond is not UNSET:
            field_dict["bond"] = bond

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_stock(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        stock = _parse_stock(d.pop("stock", UNSET))

        def _parse_bond(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        bond = _parse_bond(d.pop("bond", UNSET))

        constant_amounts = cls(
            stock=stock,
            bond=bond,
        )

        constant_amounts.additional_properties = d
        return constant_amounts

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> float:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: float) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
