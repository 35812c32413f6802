from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Correlations")


@_attrs_define
class Correlations:
    """Correlations of the three Brownian motions.

    Attributes:
        stock_rate (float | Unset): ρ_Sr.
        stock_liability (float | Unset): ρ_SL.
        liability_rate (float | Unset): ρ_Lr.
    """

    stock_rate: float | Unset = UNSET
    stock_liability: float | Unset = UNSET
    liability_rate: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        stock_rate = self.stock_rate

        stock_liability = self.stock_liability

        liability_rate = self.liability_rate

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if stock_rate is not UNSET:
            field_dict["stock_rate"] = stock_rate
        if stock_liability is not UNSET:
            field_dict["stock_liability"] = stock_liability
        if liability_rate is not UNSET:
            field_dict["liability_rate"] = liability_rate

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        stock_rate = d.pop("stock_rate", UNSET)

        stock_liability = d.pop("stock_liability", UNSET)

        liability_rate = d.pop("liability_rate", UNSET)

        correlations = cls(
            stock_rate=stock_rate,
            stock_liability=stock_liability,
            liability_rate=liability_rate,
        )

        return correlations
