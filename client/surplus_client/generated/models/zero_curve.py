from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="ZeroCurve")


@_attrs_define
class ZeroCurve:
    """Today's zero curve, which the model then prices exactly.

    Attributes:
        maturities (list[float]): Rising, in years.
        zero_rates (list[float]): Continuously compounded, one for each maturity.
    """

    maturities: list[float]
    zero_rates: list[float]

    def to_dict(self) -> dict[str, Any]:
        maturities = self.maturities

        zero_rates = self.zero_rates

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "maturities": maturities,
                "zero_rates": zero_rates,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        maturities = cast(list[float], d.pop("maturities"))

        zero_rates = cast(list[float], d.pop("zero_rates"))

        zero_curve = cls(
            maturities=maturities,
            zero_rates=zero_rates,
        )

        return zero_curve
