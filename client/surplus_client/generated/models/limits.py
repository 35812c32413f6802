from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.position_limit import PositionLimit


T = TypeVar("T", bound="Limits")


@_attrs_define
class Limits:
    """Position limits, in money.

    Attributes:
        stock (PositionLimit | Unset): Bounds on the amount held in one asset. A bound that is left out does not apply.
        bond (PositionLimit | Unset): Bounds on the amount held in one asset. A bound that is left out does not apply.
    """

    stock: PositionLimit | Unset = UNSET
    bond: PositionLimit | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        stock: dict[str, Any] | Unset = UNSET
        if not isinstance(self.stock, Unset):
            stock = self.stock.to_dict()

        bond: dict[str, Any] | Unset = UNSET
        if not isinstance(self.bond, Unset):
            bond = self.bond.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if stock is not UNSET:
            field_dict["stock"] = stock
        if bond is not UNSET:
            field_dict["bond"] = bond

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.position_limit import PositionLimit

        d = dict(src_dict)
        _stock = d.pop("stock", UNSET)
        stock: PositionLimit | Unset
        if isinstance(_stock, Unset):
            stock = UNSET
        else:
            stock = PositionLimit.from_dict(_stock)

        _bond = d.pop("bond", UNSET)
        bond: PositionLimit | Unset
        if isinstance(_bond, Unset):
            bond = UNSET
        else:
            bond = PositionLimit.from_dict(_bond)

        limits = cls(
            stock=stock,
            bond=bond,
        )

        return limits
