"""A stock from its index levels, and its correlation with the short rate's shocks."""

import math

import numpy as np
from scipy import special

from solver_core.calibration.cir_transitions import Transitions
from solver_core.calibration.columns import is_named, says
from solver_core.calibration.goodness import NORMAL_SLOPES, Goodness, judge, ks_statistic
from solver_core.calibration.growth import WIDEST_ERROR, Growth, is_uncertain, takes_back_moves
from solver_core.calibration.options import StockOptions
from solver_core.calibration.rate_file import RATE_OPTIONS, Matched, match_rates
from solver_core.calibration.results import (
    FittedCorrelations,
    Read,
    StockCalibration,
    StockFit,
    StockFragment,
    StockVolatility,
)
from solver_core.calibration.series import Series, closing_days, in_time_order
from solver_core.calibration.short_rate import automatic_shift
from solver_core.calibration.source import Source
from solver_core.errors import InputError
from solver_core.model.parameters import Stock
from solver_core.schema import Progress, no_progress, portion
from solver_core.tables.cells import quoted
from solver_core.tables.days import DAYS_PER_YEAR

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
_MOST_CORRELATED = 0.999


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
    growth = Growth(np.diff(np.log(series.values)), series.steps)
    drift, volatility = growth.drift + (options.dividend_yield or 0), math.sqrt(growth.variance)
    _check_is_stock(source, series, drift, volatility)
    standardised, drift_error = growth.shocks / volatility, growth.drift_error(growth.variance)
    goodness = judge(ks_statistic(special.ndtr(standardised)), standardised.size, NORMAL_SLOPES)
    errors: dict[str, float | None] = {
        "expected_return": drift_error,
        "volatility": growth.variance_error / (2 * volatility),
    }
    _warn_of_dividends(source, series, options.dividend_yield)
    _warn_of_fit(source, series, growth, goodness)
    stock: Stock | StockVolatility = Stock(expected_return=drift, volatility=volatility)
    found = f"{growth.years:.3g} years give an expected return of {drift:.1%} ± {drift_error:.1%}"
    if drift_error > WIDEST_ERROR:
        stock = StockVolatility(volatility=volatility)
        remedy = "Use a longer history, or set stock.expected_return by judgement."
        source.warn("unidentified", f"{found}, so the model is given none. {remedy}")
    elif is_uncertain(drift, drift_error):
        remedy = "Solve at both ends, or set it by judgement."
        source.warn("unidentified", f"{found}, and the stock amount moves with it. {remedy}")

    correlations = matched = common_steps = None
    if rate_file is None:
        source.refuse("unit", *RATE_OPTIONS, because="it describes rate_file, which was not sent")
    else:
        if options.rate_unit not in (None, options.unit):
            source.refuse("unit", because="rate_unit says otherwise")
        unit, days = options.rate_unit or options.unit, closing_days(source, series)
        matched = match_rates(source, days, rate_file, unit, portion(progress, share, 1))
        correlations, common_steps = _correlation(series, matched), matched.in_prices.size - 1
        errors["stock_rate"] = (1 - correlations.stock_rate**2) / math.sqrt(common_steps - 3)
    log_density = -0.5 * (standardised**2 + np.log(2 * math.pi * growth.variance * series.steps))
    return StockCalibration(
        request=options,
        model=StockFragment(stock=stock, correlations=correlations),
        standard_errors=errors,
        fit=StockFit(
            log_likelihood=log_density.sum(),
            years=growth.years,
            ks_statistic=goodness.distance,
            ks_p_value=goodness.p_value,
            residual_kurtosis=growth.residuals.kurtosis,
            residual_autocorrelation=growth.residuals.autocorrelation,
            common_steps=common_steps,
        ),
        read=read,
        rate_read=matched.read if matched else None,
        warnings=source.warnings,
    )


def _correlation(levels: Series, matched: Matched) -> FittedCorrelations:
    assert levels.days is not None
    steps = np.diff(levels.days[matched.in_prices]) / DAYS_PER_YEAR
    shocks = Growth(np.diff(np.log(levels.values[matched.in_prices])), steps).shocks
    if np.ptp(shocks) < 1e-10:
        raise InputError(
            "The stock does not move on the dates that the files share, so they have "
            "no correlation. Send a longer history, or leave out rate_file.",
            "/rate_file",
        )
    path = matched.rates.values[matched.in_rates]
    transitions = Transitions(path - automatic_shift(path), steps)
    value = float(np.corrcoef(shocks, transitions.residuals(transitions.rough_fit()))[0, 1])
    if not abs(value) < _MOST_CORRELATED:
        raise InputError(
            "The two files move as one, as if they held the same series. Check rate_column.",
            "/rate_column",
        )
    return FittedCorrelations(stock_rate=value)


def _read_levels(source: Source) -> tuple[Series, Read]:
    source.read_dates()
    column = source.value_column(_LEVEL_NAMES, "the index level", unlike=_NOT_A_STOCK)
    numbers = source.read_numbers(column)
    if cell := source.first_of((numbers.values < 0) | numbers.is_percent, column):
        raise InputError(
            f"{quoted(column.name)} has {cell}, which is not a price. "
            "Set column to one of index levels, not of returns.",
            "/column",
        )
    if count := source.skip(numbers.values == 0, "not_positive", column):
        source.warn("zero_levels", f"Levels of zero are taken as missing and left out: {count:,}.")
    series = in_time_order(source, [column], numbers.values)
    return series, source.report(column.name, numbers, "level")


def _check_is_stock(source: Source, series: Series, drift: float, volatility: float) -> None:
    if not (1e-3 <= volatility < 3 and abs(drift) < 1):
        raise InputError(
            f"{quoted(series.column.name)} gives an expected return of {drift:.1%} and a "
            f"volatility of {volatility:.2%} a year, which no stock index has. Check that it holds "
            "levels, that they move, and that the rows' spacing is right; "
            "or give a longer history.",
            "/column",
        )
    column = series.column
    cause = f"{quoted(column.heading or column.name)} has a volatility of {volatility:.1%} a year"
    in_doubt = source.has_warned("column_chosen") or says(column, _NOT_A_STOCK)
    is_calm = volatility < (_CALMEST_STOCK if in_doubt else _CALMEST_FUND)
    if not source.options.column and (is_calm or takes_back_moves(np.diff(np.log(series.values)))):
        why = "far too little for a stock" if is_calm else "and takes back each of its moves"
        raise InputError(
            f"{cause}, {why}. Set column to the stock's levels, or to {quoted(column.name)} to fit "
            "it all the same.",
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
    included = is_named(column, _WITH_DIVIDENDS) and not is_copy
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


def _warn_of_fit(source: Source, series: Series, growth: Growth, goodness: Goodness) -> None:
    residuals = growth.residuals
    if growth.has_jump:
        before, after = source.ends_of_step(residuals.largest, series.positions, series.column)
        source.warn(
            "outlier",
            f"The level jumps from {before} to {after}. If that is a split or a typing error, "
            "correct it: it distorts both figures.",
        )
    if goodness.is_poor or residuals.is_correlated:
        source.warn(
            "poor_fit",
            f"The returns are not independent and normal (kurtosis {residuals.kurtosis:.3g}, "
            f"autocorrelation {residuals.autocorrelation:.2f}, {goodness}), "
            "so the model understates large losses. Month-end levels usually fit better.",
        )
