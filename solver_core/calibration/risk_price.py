"""The price of rate risk φ that brings a given CIR process nearest to a zero curve.

φ minimises the sum of squared gaps between the curve's zero rates and those of the process with
a constant shift. The model's ψ(t) then closes what is left.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import optimize

from solver_core.calibration.options import FIT_UP_TO, CurveOptions
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.cir import bond_coefficients

# κ + φ, the speed of mean reversion that prices bonds: finely near zero, from about −5 to 100.
_SPEEDS = 0.01 * np.sinh(np.linspace(-7, 10, 341))
_WIDE_GAP = 0.0025
_STALE_RATE = 0.01
_DOUBT_IN_MEAN = 0.005


class RiskPrice(NamedTuple):
    phi: float
    standard_error: float
    zero_rates: Array
    rmse: float
    max_error: float


def fit_risk_price(
    source: Source, options: CurveOptions, maturities: Array, zero_rates: Array
) -> RiskPrice | None:
    """None where the options give no process, or the curve does not identify φ."""
    kappa, mean, sigma = options.mean_reversion, options.long_run_mean, options.volatility
    if kappa is None or mean is None or sigma is None:
        if options.fit_up_to != FIT_UP_TO:
            source.refuse("fit_up_to", because="no mean_reversion is given to fit φ with")
        return None
    shift = options.shift or 0.0
    initial = zero_rates[0] if options.initial is None else options.initial
    if initial < shift or mean <= shift:
        raise InputError(
            f"Today's rate {initial:.4g} and the long-run mean {mean:g} must lie above the shift "
            f"{shift:g}. Set shift to that of the fitted short rate.",
            "/shift",
        )
    fitted = maturities <= options.fit_up_to
    if not fitted.any():
        raise InputError(
            f"The shortest maturity is {maturities[0]:g} years. Set fit_up_to beyond it.",
            "/fit_up_to",
        )

    def cir_zero_rates(speed: float, mean: float = mean) -> Array:
        b, integral = bond_coefficients(maturities, speed, sigma)
        return shift + (kappa * (mean - shift) * integral + (initial - shift) * b) / maturities

    def gaps(speed: float, mean: float = mean) -> Array:
        return np.asarray((cir_zero_rates(speed, mean) - zero_rates)[fitted])

    speed, error = _least_squares(gaps)
    if error is None or error > max(abs(speed - kappa), kappa):
        source.warn(
            "unidentified",
            "This curve does not identify the price of rate risk, so the model is given none. Give "
            "more maturities, check the CIR parameters, or set market_price_of_risk by judgement.",
        )
        return None
    speed_at_higher_mean, _ = _least_squares(lambda speed: gaps(speed, mean + _DOUBT_IN_MEAN))
    left = gaps(speed)
    price = RiskPrice(
        speed - kappa, error, cir_zero_rates(speed), math.sqrt(np.mean(left**2)), abs(left).max()
    )
    short_end_gap = abs(initial - zero_rates[0]) if maturities[0] <= 1 else 0.0
    _warn(source, price, speed_at_higher_mean - kappa, short_end_gap)
    return price


def _least_squares(gaps: Callable[[float], Array]) -> tuple[float, float | None]:
    """The best speed and its standard error. A scan comes first, as there can be two minima."""

    def loss(speed: float) -> float:
        return float(np.sum(gaps(speed) ** 2))

    with np.errstate(all="ignore"):
        best = int(np.nanargmin([loss(speed) for speed in _SPEEDS]))
    around = _SPEEDS[max(best - 1, 0)], _SPEEDS[min(best + 1, _SPEEDS.size - 1)]
    speed = float(optimize.minimize_scalar(loss, bounds=around, options={"xatol": 1e-12}).x)
    slope = (gaps(speed + 1e-6) - gaps(speed - 1e-6)) / 2e-6
    if slope.size < 2 or best in (0, _SPEEDS.size - 1) or not slope.any():
        return speed, None
    return speed, math.sqrt(loss(speed) / (slope.size - 1) / (slope @ slope))


def _warn(
    source: Source, price: RiskPrice, phi_at_higher_mean: float, short_end_gap: float
) -> None:
    if price.rmse > _WIDE_GAP:
        source.warn(
            "poor_fit",
            f"At its best φ the CIR process misses the curve by {1e4 * price.rmse:.0f} basis "
            "points (root mean square). The model still prices the curve exactly, but φ, which "
            "sets the bond's expected excess return, is only a rough guide.",
        )
    if abs(phi_at_higher_mean - price.phi) > 2 * price.standard_error:
        source.warn(
            "risk_price_depends_on_mean",
            "The standard error takes the CIR parameters as known. With long_run_mean half a "
            f"percentage point higher, φ would be {phi_at_higher_mean:.3g} in place of "
            f"{price.phi:.3g}. The bond amount depends on φ, so solve with both.",
        )
    if short_end_gap > _STALE_RATE:
        source.warn(
            "initial_far_from_curve",
            f"initial is {100 * short_end_gap:.1f} percentage points from the curve's shortest "
            "rate. Check that the rate history ends on the curve's date.",
        )
