from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.binding_limits_bond import BindingLimitsBond, check_binding_limits_bond
from ..models.binding_limits_stock import BindingLimitsStock, check_binding_limits_stock

T = TypeVar("T", bound="BindingLimits")


@_attrs_define
class BindingLimits:
    """The limit that each amount sits on.

    Attributes:
        stock (BindingLimitsStock): `fixed` when min equals max.
        bond (BindingLimitsBond): `fixed` when min equals max.
    """

    stock: BindingLimitsStock
    bond: BindingLimitsBond
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        stock: str = self.stock

        bond: str = self.bond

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
        stock = check_binding_limits_stock(d.pop("stock"))

        bond = check_binding_limits_bond(d.pop("bond"))

        binding_limits = cls(
            stock=stock,
            bond=bond,
        )

        binding_limits.additional_properties = d
        return binding_limits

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
