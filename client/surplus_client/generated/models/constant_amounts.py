from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="ConstantAmounts")


@_attrs_define
class ConstantAmounts:
    """Money held in each risky asset at all times.

    Attributes:
        stock (float | Unset): In the stock.
        bond (float | Unset): In the zero bond.
    """

    stock: float | Unset = UNSET
    bond: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        stock = self.stock

        bond = self.bond

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if stock is not UNSET:
            field_dict["stock"] = stock
        if bond is not UNSET:
            field_dict["bond"] = bond

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        stock = d.pop("stock", UNSET)

        bond = d.pop("bond", UNSET)

        constant_amounts = cls(
            stock=stock,
            bond=bond,
        )

        return constant_amounts
