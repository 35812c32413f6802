from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="FrontierSettings")


@_attrs_define
class FrontierSettings:
    """The risk aversions to try, and how to simulate each on the same paths.

    Attributes:
        risk_aversions (list[float] | None | Unset): By default seven, from γ/4 to 2γ.
        surplus_levels (list[float] | None | Unset): Where the value is sliced. By default within 2/γ of the initial
            surplus.
        paths (int | Unset): For each γ.
        time_steps (int | None | Unset): Of the simulation, with the same default.
        seed (int | Unset): Of the simulation.
        risk_level (float | Unset): The confidence level of VaR and TVaR.
    """

    risk_aversions: list[float] | Unset | None = UNSET
    surplus_levels: list[float] | Unset | None = UNSET
    paths: int | Unset = UNSET
    time_steps: int | Unset | None = UNSET
    seed: int | Unset = UNSET
    risk_level: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        risk_aversions: list[float] | Unset | None
        if isinstance(self.risk_aversions, Unset):
            risk_aversions = UNSET
        elif isinstance(self.risk_aversions, list):
            risk_aversions = self.risk_aversions

        else:
            risk_aversions = self.risk_aversions

        surplus_levels: list[float] | Unset | None
        if isinstance(self.surplus_levels, Unset):
            surplus_levels = UNSET
        elif isinstance(self.surplus_levels, list):
            surplus_levels = self.surplus_levels

        else:
            surplus_levels = self.surplus_levels

        paths = self.paths

        time_steps: int | Unset | None
        if isinstance(self.time_steps, Unset):
            time_steps = UNSET
        else:
            time_steps = self.time_steps

        seed = self.seed

        risk_level = self.risk_level

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if risk_aversions is not UNSET:
            field_dict["risk_aversions"] = risk_aversions
        if surplus_levels is not UNSET:
            field_dict["surplus_levels"] = surplus_levels
        if paths is not UNSET:
            field_dict["paths"] = paths
        if time_steps is not UNSET:
            field_dict["time_steps"] = time_steps
        if seed is not UNSET:
            field_dict["seed"] = seed
        if risk_level is not UNSET:
            field_dict["risk_level"] = risk_level

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_risk_aversions(data: object) -> list[float] | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                risk_aversions_type_0 = cast(list[float], data)

                return risk_aversions_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float] | None | Unset, data)

        risk_aversions = _parse_risk_aversions(d.pop("risk_aversions", UNSET))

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

        paths = d.pop("paths", UNSET)

        def _parse_time_steps(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        time_steps = _parse_time_steps(d.pop("time_steps", UNSET))

        seed = d.pop("seed", UNSET)

        risk_level = d.pop("risk_level", UNSET)

        frontier_settings = cls(
            risk_aversions=risk_aversions,
            surplus_levels=surplus_levels,
            paths=paths,
            time_steps=time_steps,
            seed=seed,
            risk_level=risk_level,
        )

        return frontier_settings
