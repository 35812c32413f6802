from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="State")


@_attrs_define
class State:
    """Where to differentiate. A rate or surplus left out is the model's own, and moves with it.

    Attributes:
        t (float | Unset): Time, in years.
        r (float | None | Unset): Observed short rate.
        x (float | None | Unset): Surplus.
    """

    t: float | Unset = UNSET
    r: float | Unset | None = UNSET
    x: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        t = self.t

        r: float | Unset | None
        if isinstance(self.r, Unset):
            r = UNSET
        else:
            r = self.r

        x: float | Unset | None
        if isinstance(self.x, Unset):
            x = UNSET
        else:
            x = self.x

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if t is not UNSET:
            field_dict["t"] = t
        if r is not UNSET:
            field_dict["r"] = r
        if x is not UNSET:
            field_dict["x"] = x

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        t = d.pop("t", UNSET)

        def _parse_r(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        r = _parse_r(d.pop("r", UNSET))

        def _parse_x(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        x = _parse_x(d.pop("x", UNSET))

        state = cls(
            t=t,
            r=r,
            x=x,
        )

        return state
