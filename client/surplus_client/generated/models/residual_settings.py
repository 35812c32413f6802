from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="ResidualSettings")


@_attrs_define
class ResidualSettings:
    """Where to measure.

    Attributes:
        surplus_levels (list[float] | None | Unset): By default −2 to 2 times the initial surplus.
        delta (float | None | Unset): δ: the bound on |X| in the ε-optimality bound. By default the largest level.
    """

    surplus_levels: list[float] | Unset | None = UNSET
    delta: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        surplus_levels: list[float] | Unset | None
        if isinstance(self.surplus_levels, Unset):
            surplus_levels = UNSET
        elif isinstance(self.surplus_levels, list):
            surplus_levels = self.surplus_levels

        else:
            surplus_levels = self.surplus_levels

        delta: float | Unset | None
        if isinstance(self.delta, Unset):
            delta = UNSET
        else:
            delta = self.delta

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if surplus_levels is not UNSET:
            field_dict["surplus_levels"] = surplus_levels
        if delta is not UNSET:
            field_dict["delta"] = delta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_surplus_levels(data: object) -> list[float] | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                surplus_levels_type_0 = cast(list[float], data)

                return surplus_levels_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float] | None | Unset, data)

        surplus_levels = _parse_surplus_levels(d.pop("surplus_levels", UNSET))

        def _parse_delta(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        delta = _parse_delta(d.pop("delta", UNSET))

        residual_settings = cls(
            surplus_levels=surplus_levels,
            delta=delta,
        )

        return residual_settings
