from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.zero_curve import ZeroCurve


T = TypeVar("T", bound="ShortRate")


@_attrs_define
class ShortRate:
    """The short rate r = y + ψ(t), where y is a CIR process.

    Attributes:
        initial (float): r₀: today's observed rate.
        mean_reversion (float): κ: speed of the pull to the long-run mean, a year.
        long_run_mean (float): θ, as an observed rate.
        volatility (float): σ_r, which multiplies √y. For a deterministic rate give 1e-10, and φ = 0.
        market_price_of_risk (float | Unset): φ: negative for a positive term premium.
        shift (float | Unset): A constant ψ: the lowest possible rate. Negative allows negative rates. With `curve`, it
            is ψ(0).
        curve (None | Unset | ZeroCurve): A zero curve that ψ(t) is chosen to reprice.
    """

    initial: float
    mean_reversion: float
    long_run_mean: float
    volatility: float
    market_price_of_risk: float | Unset = UNSET
    shift: float | Unset = UNSET
    curve: Unset | ZeroCurve | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.zero_curve import ZeroCurve

        initial = self.initial

        mean_reversion = self.mean_reversion

        long_run_mean = self.long_run_mean

        volatility = self.volatility

        market_price_of_risk = self.market_price_of_risk

        shift = self.shift

        curve: dict[str, Any] | Unset | None
        if isinstance(self.curve, Unset):
            curve = UNSET
        elif isinstance(self.curve, ZeroCurve):
            curve = self.curve.to_dict()
        else:
            curve = self.curve

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "initial": initial,
                "mean_reversion": mean_reversion,
                "long_run_mean": long_run_mean,
                "volatility": volatility,
            }
        )
        if market_price_of_risk is not UNSET:
            field_dict["market_price_of_risk"] = market_price_of_risk
        if shift is not UNSET:
            field_dict["shift"] = shift
        if curve is not UNSET:
            field_dict["curve"] = curve

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.zero_curve import ZeroCurve

        d = dict(src_dict)
        initial = d.pop("initial")

        mean_reversion = d.pop("mean_reversion")

        long_run_mean = d.pop("long_run_mean")

        volatility = d.pop("volatility")

        market_price_of_risk = d.pop("market_price_of_risk", UNSET)

        shift = d.pop("shift", UNSET)

        def _parse_curve(data: object) -> Unset | ZeroCurve | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                curve_type_0 = ZeroCurve.from_dict(data)

                return curve_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | ZeroCurve, data)

        curve = _parse_curve(d.pop("curve", UNSET))

        short_rate = cls(
            initial=initial,
            mean_reversion=mean_reversion,
            long_run_mean=long_run_mean,
            volatility=volatility,
            market_price_of_risk=market_price_of_risk,
            shift=shift,
            curve=curve,
        )

        return short_rate
