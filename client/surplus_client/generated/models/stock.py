from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="Stock")


@_attrs_define
class Stock:
    """A stock index that follows a geometric Brownian motion.

    Attributes:
        expected_return (float): μ_S: total return a year.
        volatility (float): σ_S, a year.
    """

    expected_return: float
    volatility: float

    def to_dict(self) -> dict[str, Any]:
        expected_return = self.expected_return

        volatility = self.volatility

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "expected_return": expected_return,
                "volatility": volatility,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        expected_return = d.pop("expected_return")

        volatility = d.pop("volatility")

        stock = cls(
            expected_return=expected_return,
            volatility=volatility,
        )

        return stock
