"""What each kind of calibration found, in plain words, and how well it fits."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from solver_core.calibration import (
    ClaimsCalibration,
    CurveCalibration,
    ShortRateCalibration,
    StockCalibration,
)
from solver_core.calibration.goodness import p_value_text
from solver_core.calibration.results import RankedLaw, ShortRateFit, StockFit
from solver_core.model.parameters import Stock
from solver_core.reports.document import Block, Cell, Facts, Row, Table
from solver_core.reports.inputs import law_name, law_title
from solver_core.reports.numbers import Money, fixed, percent, significant, years

WITHIN_TWO_ERRORS = (
    "If the model is right, the true value is very likely within two standard errors."
)
_MOST_CURVE_ROWS = 20


class FitSummary(NamedTuple):
    title: str
    finding: str
    quality: Sequence[Block]
    estimates: Sequence[Block] = ()
    """By default, the model's numbers with their standard errors."""
    detail: Sequence[Block] = ()
    """Too long for the terminal."""


def _distance(fit: ShortRateFit | StockFit | RankedLaw) -> str:
    test = "" if fit.ks_p_value is None else f" ({p_value_text(fit.ks_p_value)})"
    return fixed(fit.ks_statistic, 3) + test


def _residuals(fit: ShortRateFit | StockFit) -> dict[str, str]:
    return {
        "Kolmogorov-Smirnov (0 is best)": _distance(fit),
        "Kurtosis (3 is best)": fixed(fit.residual_kurtosis, 2),
        "Autocorrelation (0 is best)": fixed(fit.residual_autocorrelation, 3),
    }


def short_rate(result: ShortRateCalibration) -> FitSummary:
    rate, fit = result.model.short_rate, result.fit
    span, today = years(round(fit.years, 1)), f"It last stood at {percent(rate.initial)}."
    if fit.verdict == "unidentified" or rate.long_run_mean is None or not rate.mean_reversion:
        finding = f"{span} of data do not settle where the short rate is pulled to, or how fast."
    else:
        finding = (
            f"On {span} of data, the short rate is pulled toward {percent(rate.long_run_mean)}, "
            "closing half of any gap in about "
            f"{years(float(f'{math.log(2) / rate.mean_reversion:.2g}'))}."
        )
    likelihood = {
        "Verdict": fit.verdict,
        "Log-likelihood": fixed(fit.log_likelihood, 1),
        "AIC": fixed(fit.aic, 1),
        "Stays off its floor (Feller)": "yes" if fit.feller_satisfied else "no",
    }
    steps = {**_residuals(fit), "Steps with no change": percent(fit.unchanged_share)}
    quality = Facts({"The fit": likelihood, "The standardised steps": steps})
    return FitSummary("the short rate", f"{finding} {today}", [quality])


def stock(result: StockCalibration) -> FitSummary:
    fitted, fit = result.model.stock, result.fit
    drift = "cannot be estimated"
    if isinstance(fitted, Stock):
        drift = f"is estimated at {percent(fitted.expected_return)} a year"
    finding = (
        f"On {years(round(fit.years, 1))} of data, the stock's expected return {drift}, with a "
        f"volatility of {percent(fitted.volatility)}."
    )
    likelihood = {"Log-likelihood": fixed(fit.log_likelihood, 1)}
    if fit.common_steps:
        likelihood["Steps shared with the rate file"] = f"{fit.common_steps:,}"
    quality = Facts({"The fit": likelihood, "The standardised returns": _residuals(fit)})
    return FitSummary("the stock", finding, [quality])


def _curve_table(result: CurveCalibration) -> Table:
    curve, fit = result.model.short_rate.curve, result.fit
    columns = {"Quote": fit.quotes, "Zero rate": curve.zero_rates}
    if fit.cir_zero_rates:
        columns["CIR process"] = fit.cir_zero_rates
    count = len(curve.maturities)
    # Denser at the short end, where a curve bends.
    spread = {round((count - 1) * (n / _MOST_CURVE_ROWS) ** 2) for n in range(_MOST_CURVE_ROWS + 1)}
    shown = sorted(spread) if count > _MOST_CURVE_ROWS else range(count)
    written = fit.maturity_labels or [""] * count
    rows: list[Row] = [
        [
            Cell(years(curve.maturities[i]), written[i] and f"“{written[i]}” in the file"),
            *(f"{fixed(100 * rates[i], 3)}%" for rates in columns.values()),
        ]
        for i in shown
    ]
    kind = fit.curve_type.replace("_", " ")
    note = f"The quotes are taken as {kind} yields with {fit.compounding} compounding."
    if fit.rmse is not None and fit.max_error is not None:
        note += (
            f" Where it was fitted, the CIR process misses by {significant(1e4 * fit.rmse)} basis "
            f"points (root mean square), and by {significant(1e4 * fit.max_error)} at most."
        )
    if len(shown) < count:
        note += f" {len(shown)} of the {count:,} maturities are listed; the answer has all."
    return Table(["Maturity", *columns], rows, note)


def curve(result: CurveCalibration) -> FitSummary:
    fitted = result.model.short_rate.curve
    ends = [f"{percent(fitted.zero_rates[i])} at {years(fitted.maturities[i])}" for i in (0, -1)]
    finding = f"The zero rate is {' and '.join(dict.fromkeys(ends))}."
    return FitSummary("the yield curve", finding, [_curve_table(result)])


def _law_table(result: ClaimsCalibration) -> Table:
    laws = result.fit.laws
    rows: list[Row] = [
        [
            Cell(law_title(law.kind), "" if law.model else "no usable estimate"),
            fixed(law.log_likelihood, 1),
            fixed(law.aic, 1),
            _distance(law),
        ]
        for law in laws
    ]
    chosen = next((i for i, law in enumerate(laws) if law.kind == result.fit.law), None)
    headers = ["Size law", "Log-likelihood", "AIC", "Kolmogorov-Smirnov"]
    return Table(headers, rows, "A lower AIC, and a lower distance, mean a better fit.", chosen)


def claims(result: ClaimsCalibration) -> FitSummary:
    fit, money = result.fit, Money.fitting(result.fit.mean_claim)
    rate = f", {significant(fit.reported_intensity)} a year," if fit.reported_intensity else ""
    finding = (
        f"The {fit.claims:,} claims{rate} average {money(fit.mean_claim)}, and the largest is "
        f"{money(fit.largest_claim)}. Their size is modelled by the {law_name(fit.law)} law."
    )
    quality: list[Block] = [_law_table(result)]
    if fit.exposure_years:
        counts = {"Time covered": years(fit.exposure_years)}
        if fit.dispersion is not None:
            counts["Dispersion of yearly counts (1 is best)"] = fixed(fit.dispersion, 2)
        quality.append(Facts({"Frequency": counts}))
    return FitSummary("the claims", finding, quality)
