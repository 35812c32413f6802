"""A geometric Brownian motion from index levels.

Over log returns x and steps Δ that add up to T, with m = Σx / T:

    σ² = Σ(x − mΔ)² / (T − ΣΔ²/T)        μ = m + σ²/2 + dividend yield

This σ² is unbiased for any spacing. Maximum likelihood in calendar time would divide each x² by
its own Δ, and so overstate the variance of daily data, whose weekends are quiet.
"""

import math
import re

import numpy as np
from scipy import special

from solver_core.calibration.columns import is_named, says
from solver_core.calibration.correlation import Correlation, correlation_with_rate
from solver_core.calibration.goodness import NORMAL_SLOPES, Goodness, judge, ks_statistic
from solver_core.calibration.likelihood import Residuals, describe_residuals
from solver_core.calibration.options import StockOptions
from solver_core.calibration.rate_file import RATE_OPTIONS
from solver_core.calibration.results import (
    FittedCorrelations,
    Read,
    StockCalibration,
    StockFit,
    StockFragment,
)
from solver_core.calibration.series import Series, in_time_order
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.parameters import Stock
from solver_core.schema import Progress, no_progress, portion
from solver_core.tables.cells import quoted

_WITH_DIVIDENDS = r"adj(usted|\.)?[ .]?close|.*[ .]adjusted|.*total return.*"
_LEVEL_NAMES = (
    _WITH_DIVIDENDS,
    r"(.*[ .])?close|close/last|closing price|schluss(kurs)?|clôture",
    r"p|price|last|px last|level|index|value|obs value|kurs",
)
_NOT_A_STOCK = (
    r"\b(cpi|hicp|rpi|consumer price|inflation|deflat\w+|real(?! estate)|earnings|volume|yield"
    r"|traded|turnover|interest|exchange rate|ratio)\b"
)
_CALMEST_STOCK, _CALMEST_FUND = 0.05, 0.02
_SUSPECT_JUMP = 0.3
_FAR_OUT = 8.0


def calibrate_stock(
    file: bytes,
    options: StockOptions,
    progress: Progress = no_progress,
    *,
    rate_file: bytes | None = None,
) -> StockCalibration:
    """Fit μ_S and σ_S to the levels in a file, and ρ_Sr if a rate's history comes too."""
    share = 1.0 if rate_file is None else 0.5
    source = Source(file, options, portion(progress, 0, share))
    series, read = _read_levels(source)
    returns, steps = np.diff(np.log(series.values)), series.steps
    years = float(steps.sum())
    growth, variance = growth_and_variance(returns, steps)
    surprises = returns - growth * steps
    drift = growth + variance / 2 + (options.dividend_yield or 0)
    stock = _within_model(drift, math.sqrt(variance), series)
    _check_is_stock(source, series, stock.volatility)

    standardised = surprises / np.sqrt(variance * steps)
    residuals = describe_residuals(standardised)
    goodness = judge(ks_statistic(special.ndtr(standardised)), steps.size, NORMAL_SLOPES)
    # Fat tails make the variance less certain than normal returns would.
    variance_error = variance * math.sqrt(max(residuals.kurtosis - 1, 2) / steps.size)
    drift_error = math.sqrt(variance / years + variance_error**2 / 4)
    errors: dict[str, float | None] = {
        "expected_return": drift_error,
        "volatility": variance_error / (2 * stock.volatility),
    }
    _warn_of_dividends(source, series, options.dividend_yield)
    _warn_of_fit(source, series, residuals, goodness)
    if drift_error > max(abs(drift) / 2, 0.02):
        source.warn(
            "unidentified",
            f"{years:.3g} years give an expected return of {drift:.1%} ± {drift_error:.1%}, and "
            "the stock amount moves in step with it. Solve at both ends, or set it by judgement.",
        )

    correlation: Correlation | None = None
    if rate_file is None:
        source.refuse("unit", *RATE_OPTIONS, because="it describes rate_file, which was not sent")
    else:
        correlation = correlation_with_rate(
            source, series, rate_file, options, portion(progress, share, 1)
        )
        errors["stock_rate"] = correlation.standard_error
    log_density = -0.5 * (standardised**2 + np.log(2 * math.pi * variance * steps))
    return StockCalibration(
        request=options,
        model=StockFragment(
            stock=stock,
            correlations=FittedCorrelations(stock_rate=correlation.value) if correlation else None,
        ),
        standard_errors=errors,
        fit=StockFit(
            log_likelihood=log_density.sum(),
            years=years,
            ks_statistic=goodness.distance,
            ks_p_value=goodness.p_value,
            residual_kurtosis=residuals.kurtosis,
            residual_autocorrelation=residuals.autocorrelation,
            common_steps=correlation.steps if correlation else None,
        ),
        read=read,
        rate_read=correlation.read if correlation else None,
        warnings=source.warnings,
    )


def growth_and_variance(log_returns: Array, steps: Array) -> tuple[float, float]:
    """m and σ² above."""
    years = float(steps.sum())
    growth = float(log_returns.sum()) / years
    surprises = log_returns - growth * steps
    return growth, float(surprises @ surprises) / (years - float(steps @ steps) / years)


def _read_levels(source: Source) -> tuple[Series, Read]:
    source.read_dates()
    column = source.value_column(_LEVEL_NAMES, "the index level", unlike=_NOT_A_STOCK)
    numbers = source.read_numbers(column)
    not_levels = ((numbers.values < 0) | numbers.is_percent) & source.in_use
    if not_levels.any():
        raise InputError(
            f"{quoted(column.name)} has {source.first_of(not_levels, column)}, which is not a "
            "price. Set column to one of index levels, not of returns.",
            "/column",
        )
    if count := source.skip(numbers.values == 0, "not_positive", column):
        source.warn("zero_levels", f"Levels of zero are taken as missing and left out: {count:,}.")
    series = in_time_order(source, column, numbers.values)
    return series, source.report(column.name, numbers, "level")


def _within_model(drift: float, volatility: float, series: Series) -> Stock:
    if not (1e-3 <= volatility < 3 and abs(drift) < 1):
        raise InputError(
            f"{quoted(series.column.name)} gives an expected return of {drift:.1%} and a "
            f"volatility of {volatility:.2%} a year, which no stock index has. Check that it holds "
            "levels, that they move, and that the rows' spacing is right; "
            "or give a longer history.",
            "/column",
        )
    return Stock(expected_return=drift, volatility=volatility)


def _check_is_stock(source: Source, series: Series, volatility: float) -> None:
    column = series.column
    cause = f"{quoted(column.heading or column.name)} has a volatility of {volatility:.1%} a year"
    was_chosen = any(warning.code == "column_chosen" for warning in source.warnings)
    in_doubt = was_chosen or says(column, _NOT_A_STOCK)
    if not source.options.column and volatility < (_CALMEST_STOCK if in_doubt else _CALMEST_FUND):
        raise InputError(
            f"{cause}, far too little for a stock. Set column to the stock's levels, or to "
            f"{quoted(column.name)} to fit it all the same.",
            "/column",
        )
    if volatility < _CALMEST_STOCK:
        source.warn("low_volatility", f"{cause}, which is very little for a stock. Check it.")


def _warn_of_dividends(source: Source, series: Series, dividend_yield: float | None) -> None:
    column = series.column
    # An index's "adjusted" close only repeats its close.
    is_copy = any(
        other.sample() == column.sample() for other in source.table.columns if other is not column
    )
    included = is_named(column, re.compile(_WITH_DIVIDENDS)) and not is_copy
    if dividend_yield is None and not included:
        source.warn(
            "dividends_left_out",
            f"If {quoted(column.name)} is a price index, the expected return lacks its dividends. "
            "Set dividend_yield, to 0 for a total return index.",
        )
    if dividend_yield and included:
        source.warn(
            "dividends_counted_twice",
            f"{quoted(column.name)} seems to include dividends, and dividend_yield adds them "
            "again. Leave it out, or set column to the plain close.",
        )


def _warn_of_fit(source: Source, series: Series, residuals: Residuals, goodness: Goodness) -> None:
    before, after = series.positions[residuals.largest : residuals.largest + 2]
    jump = np.diff(np.log(series.values))[residuals.largest]
    if abs(jump) > _SUSPECT_JUMP and residuals.largest_size > _FAR_OUT:
        source.warn(
            "outlier",
            f"The level jumps from {source.table.describe(series.column, before)} to "
            f"{source.table.describe(series.column, after)}. If that is a split or a typing "
            "error, correct it: it distorts both figures.",
        )
    count = series.steps.size
    correlated = abs(residuals.autocorrelation) > max(0.2, 3 / math.sqrt(count))
    if goodness.is_poor or correlated:
        source.warn(
            "poor_fit",
            f"The returns are not independent and normal (kurtosis {residuals.kurtosis:.3g}, "
            f"autocorrelation {residuals.autocorrelation:.2f}, {goodness}), "
            "so the model understates large losses. Month-end levels usually fit better.",
        )
