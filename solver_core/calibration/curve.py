"""Today's zero curve, and the price of rate risk φ that brings the CIR process nearest to it.

φ minimises the sum of squared gaps between the curve's zero rates and those of the process with
a constant shift. The model's ψ(t) then closes what is left.
"""

import math
import re
from typing import NamedTuple

import numpy as np
from scipy import optimize

from solver_core.calibration.curve_quotes import Quotes, open_curve, read_quotes
from solver_core.calibration.options import Compounding, CurveOptions, CurveType
from solver_core.calibration.results import (
    CurveCalibration,
    CurveFit,
    CurveFragment,
    FittedCurve,
)
from solver_core.calibration.source import Source
from solver_core.calibration.zero_rates import from_par, from_spot
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.cir import bond_coefficients
from solver_core.model.parameters import ZeroCurve
from solver_core.schema import Progress, no_progress
from solver_core.tables.cells import folded
from solver_core.tables.progress import portion

_TYPE_WORDS: dict[CurveType, str] = {
    "par": r"\b(par|swap|cmt|constant maturity|svenpy\d+)\b",
    "spot": r"\b(spot|zero|sveny\d+)\b",
}
_COMPOUNDING_WORDS: dict[Compounding, str] = {
    "continuous": r"continuous|\bsveny\d",
    "semiannual": r"semi[- ]?annual",
    "annual": r"(?<!semi[- ])\bannual(ly)? compound",
}
_US_TREASURY_TERM = re.compile(r"\d+ (mo|yr)|dgs\d+(mo)?")
# κ + φ, the speed of mean reversion that prices bonds: finely near zero, from about −5 to 100.
_SPEEDS = 0.01 * np.sinh(np.linspace(-7, 10, 341))
_WIDE_GAP = 0.0025
_STALE_RATE = 0.01


class RiskPrice(NamedTuple):
    phi: float
    standard_error: float | None
    zero_rates: Array
    gaps: Array


def calibrate_curve(
    file: bytes, options: CurveOptions, progress: Progress = no_progress
) -> CurveCalibration:
    """Turn a file's spot or par yields into a zero curve, and fit φ if the process is given."""
    source = open_curve(file, options, portion(progress, 0, 0.9))
    source.ignore("periods_per_year", because="a curve is for one day")
    quotes = read_quotes(source, options)
    curve_type, compounding = _convention(source, options, quotes)
    maturities = quotes.maturities
    if curve_type == "par":
        zero_rates = from_par(maturities, quotes.yields, compounding, portion(progress, 0.9, 1))
    else:
        zero_rates = from_spot(maturities, quotes.yields, compounding)
    _warn_of_kinks(source, maturities, zero_rates)
    price = _price_of_risk(source, options, maturities, zero_rates)
    return CurveCalibration(
        request=options,
        model=CurveFragment(
            short_rate=FittedCurve(
                curve=ZeroCurve(maturities=maturities.tolist(), zero_rates=zero_rates.tolist()),
                market_price_of_risk=price.phi if price else None,
            )
        ),
        standard_errors={"market_price_of_risk": price.standard_error} if price else {},
        fit=CurveFit(
            curve_type=curve_type,
            compounding=compounding,
            quotes=quotes.yields.tolist(),
            cir_zero_rates=price.zero_rates.tolist() if price else None,
            rmse=_rmse(price.gaps) if price else None,
            max_error=abs(price.gaps).max() if price else None,
        ),
        read=quotes.read,
        warnings=source.warnings,
    )


def _convention(
    source: Source, options: CurveOptions, quotes: Quotes
) -> tuple[CurveType, Compounding]:
    """From the options, else from the file's headings, else by custom and with a warning."""
    labels = [folded(label) for label in quotes.labels]
    heading = " | ".join([*labels, *map(folded, source.table.titles)])
    types = [name for name, words in _TYPE_WORDS.items() if re.search(words, heading)]
    ways = [name for name, words in _COMPOUNDING_WORDS.items() if re.search(words, heading)]
    stated_type = options.curve_type or (types[0] if len(types) == 1 else None)
    stated_way = options.compounding or (ways[0] if len(ways) == 1 else None)
    is_treasury = sum(bool(_US_TREASURY_TERM.fullmatch(label)) for label in labels) > 1
    has_coupons = stated_way not in ("continuous", "simple")
    curve_type: CurveType = stated_type or ("par" if is_treasury and has_coupons else "spot")
    is_treasury &= curve_type == "par"
    compounding: Compounding = stated_way or ("semiannual" if is_treasury else "annual")
    unstated = [
        name for name, way in (("curve_type", stated_type), ("compounding", stated_way)) if not way
    ]
    if unstated:
        custom = (
            "as the US Treasury's files with these headers are" if is_treasury else "by default"
        )
        source.warn(
            "convention_assumed",
            f"The yields are taken as {curve_type} yields with {compounding} compounding, "
            f"{custom}. Set {' and '.join(unstated)} to confirm or change that.",
        )
    return curve_type, compounding


def _warn_of_kinks(source: Source, maturities: Array, zero_rates: Array) -> None:
    """One wrong quote shows as a spike that both neighbours disagree with."""
    rise, fall = np.diff(zero_rates)[:-1], -np.diff(zero_rates)[1:]
    spikes = np.flatnonzero((rise * fall > 0) & (np.minimum(abs(rise), abs(fall)) > 0.01))
    if spikes.size:
        source.warn(
            "outlier",
            f"The zero rate at {maturities[spikes[0] + 1]:g} years is over a percentage point from "
            "both its neighbours. Check that quote: the model will reprice it exactly.",
        )


def _rmse(gaps: Array) -> float:
    return math.sqrt(np.mean(gaps**2))


def _price_of_risk(
    source: Source, options: CurveOptions, maturities: Array, zero_rates: Array
) -> RiskPrice | None:
    kappa, mean, sigma = options.mean_reversion, options.long_run_mean, options.volatility
    if kappa is None or mean is None or sigma is None:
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

    def cir_zero_rates(speed: float) -> Array:
        b, integral = bond_coefficients(maturities, speed, sigma)
        return shift + (kappa * (mean - shift) * integral + (initial - shift) * b) / maturities

    def gaps(speed: float) -> Array:
        return np.asarray((cir_zero_rates(speed) - zero_rates)[fitted])

    with np.errstate(all="ignore"):
        best = int(np.nanargmin([_rmse(gaps(speed)) for speed in _SPEEDS]))
    around = _SPEEDS[max(best - 1, 0)], _SPEEDS[min(best + 1, _SPEEDS.size - 1)]
    speed = optimize.minimize_scalar(
        lambda speed: _rmse(gaps(speed)) ** 2, bounds=around, options={"xatol": 1e-12}
    ).x
    left, slope = gaps(speed), (gaps(speed + 1e-6) - gaps(speed - 1e-6)) / 2e-6
    has_error = left.size > 1 and 0 < best < _SPEEDS.size - 1 and slope.any()
    error = math.sqrt(left @ left / (left.size - 1) / (slope @ slope)) if has_error else None
    price = RiskPrice(float(speed - kappa), error, cir_zero_rates(speed), left)
    _warn_of_price(source, price, abs(initial - zero_rates[0]) if maturities[0] <= 1 else 0.0)
    return price


def _warn_of_price(source: Source, price: RiskPrice, short_end_gap: float) -> None:
    if _rmse(price.gaps) > _WIDE_GAP:
        source.warn(
            "poor_fit",
            f"At its best φ the CIR process misses the curve by {1e4 * _rmse(price.gaps):.0f} "
            "basis points (root mean square). The model still prices the curve exactly, but φ, "
            "which sets the bond's expected excess return, is only a rough guide.",
        )
    if price.standard_error is None:
        source.warn(
            "unidentified",
            "This curve does not identify the price of rate risk. Give more maturities, check the "
            "CIR parameters, or set market_price_of_risk by judgement.",
        )
    if short_end_gap > _STALE_RATE:
        source.warn(
            "initial_far_from_curve",
            f"initial is {100 * short_end_gap:.1f} percentage points from the curve's shortest "
            "rate. Check that the rate history ends on the curve's date.",
        )
