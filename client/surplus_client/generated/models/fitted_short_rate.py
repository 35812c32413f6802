from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

T = TypeVar("T", bound="FittedShortRate")


@_attrs_define
class FittedShortRate:
    """The short rate's process. A parameter that the data leave open is absent.

    Attributes:
        initial (float): r₀: the latest rate used.
        shift (float): The lowest possible rate. It is chosen, not estimated.
        mean_reversion (float | None | Unset): κ.
        long_run_mean (float | None | Unset): θ, as a rate.
        volatility (float | None | Unset): σ_r.
    """

    initial: float
    shift: float
    mean_reversion: float | Unset | None = UNSET
    long_run_mean: float | Unset | None = UNSET
    volatility: float | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        initial = self.initial

        shift = self.shift

        mean_reversion: float | Unset | None
        if isinstance(self.mean_reversion, Unset):
            mean_reversion = UNSET
        else:
            mean_reversion = self.mean_reversion

        long_run_mean: float | Unset | None
        if isinstance(self.long_run_mean, Unset):
            long_run_mean = UNSET
        else:
            long_run_mean = self.long_run_mean

        volatility: float | Unset | None
        if isinstance(self.volatility, Unset):
            volatility = UNSET
        else:
            volatility = self.volatility

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "initial": initial,
                "shift": shift,
            }
        )
        if mean_reversion is not UNSET:
            field_dict["mean_reversion"] = mean_reversion
        if long_run_mean is not UNSET:
            field_dict["long_run_mean"] = long_run_mean
        if volatility is not UNSET:
            field_dict["volatility"] = volatility

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        initial = d.pop("initial")

        shift = d.pop("shift")

        def _parse_mean_reversion(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        mean_reversion = _parse_mean_reversion(d.pop("mean_reversion", UNSET))

        def _parse_long_run_mean(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        long_run_mean = _parse_long_run_mean(d.pop("long_run_mean", UNSET))

        def _parse_volatility(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        volatility = _parse_volatility(d.pop("volatility", UNSET))

        fitted_short_rate = cls(
            initial=initial,
            shift=shift,
            mean_reversion=mean_reversion,
            long_run_mean=long_run_mean,
            volatility=volatility,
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
