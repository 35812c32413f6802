from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="GridSize")


@_attrs_define
class GridSize:
    """The steps of one grid.

    Attributes:
        time_steps (int): Steps in time.
        rate_steps (int): Steps in the rate.
        surplus_steps (int | None | Unset): `constrained`: steps in the surplus.
    """

    time_steps: int
    rate_steps: int
    surplus_steps: int | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        time_steps = self.time_steps

        rate_steps = self.rate_steps

        surplus_steps: int | Unset | None
        if isinstance(self.surplus_steps, Unset):
            surplus_steps = UNSET
        else:
            surplus_steps = self.surplus_steps

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "time_steps": time_steps,
                "rate_steps": rate_steps,
            }
        )
        if surplus_steps is not UNSET:
            field_dict["surplus_steps"] = surplus_steps

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        time_steps = d.pop("time_steps")

        rate_steps = d.pop("rate_steps")

        def _parse_surplus_steps(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        surplus_steps = _parse_surplus_steps(d.pop("surplus_steps", UNSET))

        grid_size = cls(
            time_steps=time_steps,
            rate_steps=rate_steps,
            surplus_steps=surplus_steps,
        )

        return grid_size
