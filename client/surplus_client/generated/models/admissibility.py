from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="Admissibility")


@_attrs_define
class Admissibility:
    """Whether expected utility is finite on the grid, and how much room there is.

    Attributes:
        admissible (bool): Whether A stays below the bound.
        message (str): The finding in words, with what to change.
        max_a (float | None): The largest A on the grid; null when the march stopped at the bound.
        bound (float | None): Where the kept claims' exponential moment ends; null when they are capped.
        margin (float | None): bound − max_A.
        max_risk_aversion (float | None): The largest admissible γ at this r_max; null for no limit or not searched.
        max_horizon (float | None): The longest admissible horizon at this r_max; null for no limit up to 200 years or
            not searched.
        critical_rate (float | None): Today's rate at which A reaches the bound.
        feller_satisfied (bool): Whether 2κθ ≥ σ_r², so the rate avoids its floor.
        r_max (float): The top of the grid that this report is about.
        r_max_exceedance_probability (float): The chance that the rate passes r_max before the horizon.
    """

    admissible: bool
    message: str
    max_a: float | None
    bound: float | None
    margin: float | None
    max_risk_aversion: float | None
    max_horizon: float | None
    critical_rate: float | None
    feller_satisfied: bool
    r_max: float
    r_max_exceedance_probability: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        admissible = self.admissible

        message = self.message

        max_a: float | None
        max_a = self.max_a

        bound: float | None
        bound = self.bound

        margin: float | None
        margin = self.margin

        max_risk_aversion: float | None
        max_risk_aversion = self.max_risk_aversion

        max_horizon: float | None
        max_horizon = self.max_horizon

        critical_rate: float | None
        critical_rate = self.critical_rate

        feller_satisfied = self.feller_satisfied

        r_max = self.r_max

        r_max_exceedance_probability = self.r_max_exceedance_probability

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "admissible": admissible,
                "message": message,
                "max_A": max_a,
                "bound": bound,
                "margin": margin,
                "max_risk_aversion": max_risk_aversion,
                "max_horizon": max_horizon,
                "critical_rate": critical_rate,
                "feller_satisfied": feller_satisfied,
                "r_max": r_max,
                "r_max_exceedance_probability": r_max_exceedance_probability,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        admissible = d.pop("admissible")

        message = d.pop("message")

        def _parse_max_a(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        max_a = _parse_max_a(d.pop("max_A"))

        def _parse_bound(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        bound = _parse_bound(d.pop("bound"))

        def _parse_margin(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        margin = _parse_margin(d.pop("margin"))

        def _parse_max_risk_aversion(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        max_risk_aversion = _parse_max_risk_aversion(d.pop("max_risk_aversion"))

        def _parse_max_horizon(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        max_horizon = _parse_max_horizon(d.pop("max_horizon"))

        def _parse_critical_rate(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        critical_rate = _parse_critical_rate(d.pop("critical_rate"))

        feller_satisfied = d.pop("feller_satisfied")

        r_max = d.pop("r_max")

        r_max_exceedance_probability = d.pop("r_max_exceedance_probability")

        admissibility = cls(
            admissible=admissible,
            message=message,
            max_a=max_a,
            bound=bound,
            margin=margin,
            max_risk_aversion=max_risk_aversion,
            max_horizon=max_horizon,
            critical_rate=critical_rate,
            feller_satisfied=feller_satisfied,
            r_max=r_max,
            r_max_exceedance_probability=r_max_exceedance_probability,
        )

        admissibility.additional_properties = d
        return admissibility

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> Any:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: Any) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
