from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="States")


@_attrs_define
class States:
    """Lists of one length. A single number stands for every point.

    Attributes:
        t (float | list[float]): Times, in years.
        r (float | list[float]): Observed short rates, as decimals.
        x (float | list[float] | Unset): Surpluses.
    """

    t: float | list[float]
    r: float | list[float]
    x: float | list[float] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        t: float | list[float]
        if isinstance(self.t, list):
            t = self.t

        else:
            t = self.t

        r: float | list[float]
        if isinstance(self.r, list):
            r = self.r

        else:
            r = self.r

        x: float | list[float] | Unset
        if isinstance(self.x, Unset):
            x = UNSET
        elif isinstance(self.x, list):
            x = self.x

        else:
            x = self.x

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "t": t,
                "r": r,
            }
        )
        if x is not UNSET:
            field_dict["x"] = x

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_t(data: object) -> float | list[float]:
            try:
                if not isinstance(data, list):
                    raise TypeError()
                t_type_1 = cast(list[float], data)

                return t_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float], data)

        t = _parse_t(d.pop("t"))

        def _parse_r(data: object) -> float | list[float]:
            try:
                if not isinstance(data, list):
                    raise TypeError()
                r_type_1 = cast(list[float], data)

                return r_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float], data)

        r = _parse_r(d.pop("r"))

        def _parse_x(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                x_type_1 = cast(list[float], data)

                return x_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        x = _parse_x(d.pop("x", UNSET))

        states = cls(
            t=t,
            r=r,
            x=x,
        )

        return states
