from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="FittedShortRate")


@_attrs_define
class FittedShortRate:
    """The short rate's process. A parameter that the data leave open is null.

    Attributes:
        initial (float): r₀: the latest rate used.
        mean_reversion (float | None): κ.
        long_run_mean (float | None): θ, as a rate.
        volatility (float | None): σ_r.
        shift (float): The lowest possible rate. It is chosen, not estimated.
    """

    initial: float
    mean_reversion: float | None
    long_run_mean: float | None
    volatility: float | None
    shift: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        initial = self.initial

        mean_reversion: float | None
        mean_reversion = self.mean_reversion

        long_run_mean: float | None
        long_run_mean = self.long_run_mean

        volatility: float | None
        volatility = self.volatility

        shift = self.shift

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "initial": initial,
                "mean_reversion": mean_reversion,
                "long_run_mean": long_run_mean,
                "volatility": volatility,
                "shift": shift,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        initial = d.pop("initial")

        def _parse_mean_reversion(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        mean_reversion = _parse_mean_reversion(d.pop("mean_reversion"))

        def _parse_long_run_mean(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        long_run_mean = _parse_long_run_mean(d.pop("long_run_mean"))

        def _parse_volatility(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        volatility = _parse_volatility(d.pop("volatility"))

        shift = d.pop("shift")

        fitted_short_rate = cls(
            initial=initial,
            mean_reversion=mean_reversion,
            long_run_mean=long_run_mean,
            volatility=volatility,
            shift=shift,
        )

        fitted_short_rate.additional_properties = d
        return fitted_short_rate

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
