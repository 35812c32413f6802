from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Reserves")


@_attrs_define
class Reserves:
    """What is still to be paid on claims that have already happened.

    Attributes:
        payments (list[float]): One a year and paid evenly through it, net of reinsurance.
        volatility (float | Unset): A share of their value, per √year.
        renewed (bool | Unset): True for a going concern, whose pattern stays ahead of it; false for run-off.
    """

    payments: list[float]
    volatility: float | Unset = UNSET
    renewed: bool | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        payments = self.payments

        volatility = self.volatility

        renewed = self.renewed

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "payments": payments,
            }
        )
        if volatility is not UNSET:
            field_dict["volatility"] = volatility
        if renewed is not UNSET:
            field_dict["renewed"] = renewed

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        payments = cast(list[float], d.pop("payments"))

        volatility = d.pop("volatility", UNSET)

        renewed = d.pop("renewed", UNSET)

        reserves = cls(
            payments=payments,
            volatility=volatility,
            renewed=renewed,
        )

        return reserves
