from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

T = TypeVar("T", bound="StockFit")


@_attrs_define
class StockFit:
    """How well a geometric Brownian motion describes the history.

    Attributes:
        log_likelihood (float): Of the log returns.
        years (float): The length of the history.
        ks_statistic (float): Kolmogorov-Smirnov distance from normal returns.
        residual_kurtosis (float): Of the standardised returns; near 3 is good.
        residual_autocorrelation (float): From step to step; near 0 is good.
        common_steps (int | None): Steps shared with the rate file.
        ks_p_value (float | None | Unset): The chance of a distance as large if the fitted law were right.
    """

    log_likelihood: float
    years: float
    ks_statistic: float
    residual_kurtosis: float
    residual_autocorrelation: float
    common_steps: int | None
    ks_p_value: float | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        log_likelihood = self.log_likelihood

        years = self.years

        ks_statistic = self.ks_statistic

        residual_kurtosis = self.residual_kurtosis

        residual_autocorrelation = self.residual_autocorrelation

        common_steps: int | None
        common_steps = self.common_steps

        ks_p_value: float | Unset | None
        if isinstance(self.ks_p_value, Unset):
            ks_p_value = UNSET
        else:
            ks_p_value = self.ks_p_value

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "log_likelihood": log_likelihood,
                "years": years,
                "ks_statistic": ks_statistic,
                "residual_kurtosis": residual_kurtosis,
                "residual_autocorrelation": residual_autocorrelation,
                "common_steps": common_steps,
            }
        )
        if ks_p_value is not UNSET:
            field_dict["ks_p_value"] = ks_p_value

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        log_likelihood = d.pop("log_likelihood")

        years = d.pop("years")

        ks_statistic = d.pop("ks_statistic")

        residual_kurtosis = d.pop("residual_kurtosis")

        residual_autocorrelation = d.pop("residual_autocorrelation")

        def _parse_common_steps(data: object) -> int | None:
            if data is None:
                return data
            return cast(int | None, data)

        common_steps = _parse_common_steps(d.pop("common_steps"))

        def _parse_ks_p_value(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        ks_p_value = _parse_ks_p_value(d.pop("ks_p_value", UNSET))

        stock_fit = cls(
            log_likelihood=log_likelihood,
            years=years,
            ks_statistic=ks_statistic,
            residual_kurtosis=residual_kurtosis,
            residual_autocorrelation=residual_autocorrelation,
            common_steps=common_steps,
            ks_p_value=ks_p_value,
        )

        stock_fit.additional_properties = d
        return stock_fit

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
