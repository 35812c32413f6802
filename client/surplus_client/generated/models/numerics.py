from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Numerics")


@_attrs_define
class Numerics:
    """The grid. The solver chooses whatever is left out, and its answer says what it chose.

    Attributes:
        time_steps (int | None | Unset): Steps from 0 to the horizon.
        rate_steps (int | None | Unset): Steps from the lowest rate to r_max.
        r_max (float | None | Unset): The highest observed rate on the grid at time 0.
        tolerance (float | Unset): `projected` and `published`: ends the fixed-point iteration.
        max_iterations (int | Unset): `projected` and `published`: iterations before the step is halved.
        admissibility_margin (float | Unset): `projected` and `published`: A must stay this share below the claims'
            bound.
        surplus_steps (int | None | Unset): `constrained`: steps across the surplus, from x_min to x_max and a margin.
        x_min (float | None | Unset): `constrained`: the lowest surplus to look up.
        x_max (float | None | Unset): `constrained`: the highest surplus to look up.
    """

    time_steps: int | Unset | None = UNSET
    rate_steps: int | Unset | None = UNSET
    r_max: float | Unset | None = UNSET
    tolerance: float | Unset = UNSET
    max_iterations: int | Unset = UNSET
    admissibility_margin: float | Unset = UNSET
    surplus_steps: int | Unset | None = UNSET
    x_min: float | Unset | None = UNSET
    x_max: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        time_steps: int | Unset | None
        if isinstance(self.time_steps, Unset):
            time_steps = UNSET
        else:
            time_steps = self.time_steps

        rate_steps: int | Unset | None
        if isinstance(self.rate_steps, Unset):
            rate_steps = UNSET
        else:
            rate_steps = self.rate_steps

        r_max: float | Unset | None
        if isinstance(self.r_max, Unset):
            r_max = UNSET
        else:
            r_max = self.r_max

        tolerance = self.tolerance

        max_iterations = self.max_iterations

        admissibility_margin = self.admissibility_margin

        surplus_steps: int | Unset | None
        if isinstance(self.surplus_steps, Unset):
            surplus_steps = UNSET
        else:
            surplus_steps = self.surplus_steps

        x_min: float | Unset | None
        if isinstance(self.x_min, Unset):
            x_min = UNSET
        else:
            x_min = self.x_min

        x_max: float | Unset | None
        if isinstance(self.x_max, Unset):
            x_max = UNSET
        else:
            x_max = self.x_max

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if time_steps is not UNSET:
            field_dict["time_steps"] = time_steps
        if rate_steps is not UNSET:
            field_dict["rate_steps"] = rate_steps
        if r_max is not UNSET:
            field_dict["r_max"] = r_max
        if tolerance is not UNSET:
            field_dict["tolerance"] = tolerance
        if max_iterations is not UNSET:
            field_dict["max_iterations"] = max_iterations
        if admissibility_margin is not UNSET:
            field_dict["admissibility_margin"] = admissibility_margin
        if surplus_steps is not UNSET:
            field_dict["surplus_steps"] = surplus_steps
        if x_min is not UNSET:
            field_dict["x_min"] = x_min
        if x_max is not UNSET:
            field_dict["x_max"] = x_max

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_time_steps(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        time_steps = _parse_time_steps(d.pop("time_steps", UNSET))

        def _parse_rate_steps(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        rate_steps = _parse_rate_steps(d.pop("rate_steps", UNSET))

        def _parse_r_max(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        r_max = _parse_r_max(d.pop("r_max", UNSET))

        tolerance = d.pop("tolerance", UNSET)

        max_iterations = d.pop("max_iterations", UNSET)

        admissibility_margin = d.pop("admissibility_margin", UNSET)

        def _parse_surplus_steps(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        surplus_steps = _parse_surplus_steps(d.pop("surplus_steps", UNSET))

        def _parse_x_min(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        x_min = _parse_x_min(d.pop("x_min", UNSET))

        def _parse_x_max(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        x_max = _parse_x_max(d.pop("x_max", UNSET))

        numerics = cls(
            time_steps=time_steps,
            rate_steps=rate_steps,
            r_max=r_max,
            tolerance=tolerance,
            max_iterations=max_iterations,
            admissibility_margin=admissibility_margin,
            surplus_steps=surplus_steps,
            x_min=x_min,
            x_max=x_max,
        )

        return numerics
