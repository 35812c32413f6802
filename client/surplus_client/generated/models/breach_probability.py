from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..models.breach_probability_period import (
    BreachProbabilityPeriod,
    check_breach_probability_period,
)
from ..types import UNSET, Unset

T = TypeVar("T", bound="BreachProbability")


@_attrs_define
class BreachProbability:
    """A largest chance that the solvency ratio is ever under a level, at a month's end.

    Attributes:
        kind (Literal['breach_probability']): Names the appetite.
        ratio (float): The level, as a decimal.
        at_most (float): The chance, as a decimal.
        period (BreachProbabilityPeriod | Unset): Over which the chance is taken.
    """

    kind: Literal["breach_probability"]
    ratio: float
    at_most: float
    period: BreachProbabilityPeriod | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        kind = self.kind

        ratio = self.ratio

        at_most = self.at_most

        period: str | Unset = UNSET
        if not isinstance(self.period, Unset):
            period = self.period

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "kind": kind,
                "ratio": ratio,
                "at_most": at_most,
            }
        )
        if period is not UNSET:
            field_dict["period"] = period

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        kind = cast(Literal["breach_probability"], d.pop("kind"))
        if kind != "breach_probability":
            raise ValueError(f"kind must match const 'breach_probability', got '{kind}'")

        ratio = d.pop("ratio")

        at_most = d.pop("at_most")

        _period = d.pop("period", UNSET)
        period: BreachProbabilityPeriod | Unset
        if isinstance(_period, Unset):
            period = UNSET
        else:
            period = check_breach_probability_period(_period)

        breach_probability = cls(
            kind=kind,
            ratio=ratio,
            at_most=at_most,
            period=period,
        )

        return breach_probability
