from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.short_rate_fit_verdict import ShortRateFitVerdict, check_short_rate_fit_verdict
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.objective_surface import ObjectiveSurface


T = TypeVar("T", bound="ShortRateFit")


@_attrs_define
class ShortRateFit:
    """How well the CIR process describes the history.

    Attributes:
        verdict (ShortRateFitVerdict): The warnings say why.
        log_likelihood (float): Of the rates as decimals, given the first.
        aic (float): Akaike's criterion.
        years (float): The length of the history.
        ks_statistic (float): Kolmogorov-Smirnov distance of the steps' quantiles.
        residual_kurtosis (float): Of the standardised steps; near 3 is good.
        residual_autocorrelation (float): From step to step; near 0 is good.
        unchanged_share (float): The share of steps in which the rate stood still.
        feller_satisfied (bool): Whether 2κθ ≥ σ_r², with θ less the shift.
        surface (ObjectiveSurface): The negative log-likelihood around the estimate, with θ held at its estimate.
        ks_p_value (float | None | Unset): The chance of a distance as large if the fitted law were right.
    """

    verdict: ShortRateFitVerdict
    log_likelihood: float
    aic: float
    years: float
    ks_statistic: float
    residual_kurtosis: float
    residual_autocorrelation: float
    unchanged_share: float
    feller_satisfied: bool
    surface: ObjectiveSurface
    ks_p_value: float | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        verdict: str = self.verdict

        log_likelihood = self.log_likelihood

        aic = self.aic

        years = self.years

        ks_statistic = self.ks_statistic

        residual_kurtosis = self.residual_kurtosis

        residual_autocorrelation = self.residual_autocorrelation

        unchanged_share = self.unchanged_share

        feller_satisfied = self.feller_satisfied

        surface = self.surface.to_dict()

        ks_p_value: float | Unset | None
        if isinstance(self.ks_p_value, Unset):
            ks_p_value = UNSET
        else:
            ks_p_value = self.ks_p_value

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "verdict": verdict,
                "log_likelihood": log_likelihood,
                "aic": aic,
                "years": years,
                "ks_statistic": ks_statistic,
                "residual_kurtosis": residual_kurtosis,
                "residual_autocorrelation": residual_autocorrelation,
                "unchanged_share": unchanged_share,
                "feller_satisfied": feller_satisfied,
                "surface": surface,
            }
        )
        if ks_p_value is not UNSET:
            field_dict["ks_p_value"] = ks_p_value

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.objective_surface import ObjectiveSurface

        d = dict(src_dict)
        verdict = check_short_rate_fit_verdict(d.pop("verdict"))

        log_likelihood = d.pop("log_likelihood")

        aic = d.pop("aic")

        years = d.pop("years")

        ks_statistic = d.pop("ks_statistic")

        residual_kurtosis = d.pop("residual_kurtosis")

        residual_autocorrelation = d.pop("residual_autocorrelation")

        unchanged_share = d.pop("unchanged_share")

        feller_satisfied = d.pop("feller_satisfied")

        surface = ObjectiveSurface.from_dict(d.pop("surface"))

        def _parse_ks_p_value(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        ks_p_value = _parse_ks_p_value(d.pop("ks_p_value", UNSET))

        short_rate_fit = cls(
            verdict=verdict,
            log_likelihood=log_likelihood,
            aic=aic,
            years=years,
            ks_statistic=ks_statistic,
            residual_kurtosis=residual_kurtosis,
            residual_autocorrelation=residual_autocorrelation,
            unchanged_share=unchanged_share,
            feller_satisfied=feller_satisfied,
            surface=surface,
            ks_p_value=ks_p_value,
        )

        short_rate_fit.additional_properties = d
        return short_rate_fit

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
