"""A file as the history of a rate a year, observed at its dates."""

import re

import numpy as np
from scipy import stats

from solver_core.calibration.columns import is_named
from solver_core.calibration.options import RateHistoryOptions
from solver_core.calibration.rate_units import LARGEST_PERCENTAGE, as_decimals, check_plausible
from solver_core.calibration.results import Read
from solver_core.calibration.series import (
    FEWEST_OBSERVATIONS,
    Series,
    in_time_order,
    rows_per_year,
)
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables import Column
from solver_core.tables.cells import joined, quoted
from solver_core.tables.days import DAYS_PER_YEAR, period_ends

_RATE_NAMES = ("(short |interest )?rate|yield|obs value|value", "close|price|last")
_OTHER_RATES = r"inflation|unemploy|exchange|\bfx\b|\bcpi\b|growth|dividend"
_SAYS_PER_PERIOD = (
    r"(per|a|/) ?(month|quarter|week|day)\b|(monthly|quarterly|weekly|daily) returns?"
)
_SAYS_PER_YEAR = r"\bp\.? ?a\b|per (annum|year)|a year|annuali[sz]ed"
_SAYS_CHANGES = r"\bchanged?s?\b|effective|with effect|decision|gültig ab"
_HIGHEST_USUAL_RATE = 0.25
_POLICY_STEPS = (0.0005, 0.000625)


def read_rate_series(source: Source, options: RateHistoryOptions) -> tuple[Series, Read]:
    source.read_dates()
    column = source.value_column(_RATE_NAMES, "the rate", unlike=_OTHER_RATES)
    numbers = source.read_numbers(column, LARGEST_PERCENTAGE)
    periods = _periods_compounded(source, options, column, numbers.values)
    (rates,), unit = as_decimals(source, [column], [numbers], periods=periods)
    check_plausible(source, column, periods * rates)
    series = in_time_order(source, [column], periods * rates)
    if options.rows == "changes" or (options.rows is None and _lists_changes(source, series)):
        series = _at_month_ends(source, series)
    return series, source.report(column.name, numbers, unit)


def _periods_compounded(
    source: Source, options: RateHistoryOptions, column: Column, values: Array
) -> float:
    """What makes a rate a year of the file's: 12 for a bill's monthly return, else 1."""
    own, titles = joined(column.labels), joined(source.table.titles)
    is_return = is_named(column, r"rf|.*\breturns?\b.*")
    is_stated = re.search(_SAYS_PER_PERIOD, f"{own} | {titles}")
    has_clue = (is_return or is_stated) and not re.search(_SAYS_PER_YEAR, f"{own} | {titles}")
    if options.per == "year" or not (options.per or has_clue):
        return 1.0
    periods = rows_per_year(source)
    if options.per or periods == 1:
        return periods
    if periods * np.nanmedian(values) > 100 * _HIGHEST_USUAL_RATE:
        return 1.0
    if not (re.search(_SAYS_PER_PERIOD, own) or (is_return and re.search("return|factor", titles))):
        raise InputError(
            f"{quoted(column.name)} may hold a rate a year, or the return over each row's period. "
            'Set per to "year" or "period".',
            "/per",
        )
    source.warn(
        "per_period_assumed",
        f"By its headings, {quoted(column.name)} is the return over each row's period, so it is "
        f'multiplied by {periods:.4g}. If it is a rate a year already, set per to "year".',
    )
    return periods


def _lists_changes(source: Source, series: Series) -> bool:
    """Rows at irregular dates may be the days on which a policy rate was moved."""
    steps, moves = series.steps, abs(np.diff(series.values))
    if series.days is None or np.median(steps) < 5 / DAYS_PER_YEAR or not moves.any():
        return False
    if np.mean(abs(np.log(np.maximum(steps, 1e-9) / np.median(steps))) < 0.25) > 0.7:
        return False
    labels = [*source.date_columns[0].labels, *series.column.labels, *source.table.titles]
    is_round = np.any([abs(moves / s - np.round(moves / s)) < 1e-6 for s in _POLICY_STEPS], axis=0)
    if is_round.mean() > 0.8 or re.search(_SAYS_CHANGES, joined(labels)):
        source.warn(
            "changes_assumed",
            "The rows look like a list of changes, so the rate is taken to hold between them, and "
            'is fitted at each month\'s end. If they are observations, set rows to "samples".',
        )
        return True
    # A rate that is sampled moves further over a longer step.
    if stats.spearmanr(steps, moves / np.sqrt(steps), alternative="less").pvalue < 1e-3:
        raise InputError(
            "The dates are irregular, and the rate moves no further over the long steps, as in a "
            'list of changes. Set rows to "changes" if it holds between rows, or to "samples".',
            "/rows",
        )
    return False


def _at_month_ends(source: Source, series: Series) -> Series:
    if series.days is None or source.options.periods_per_year:
        raise InputError(
            "A list of changes needs its dates, and has no even spacing. Set date_column and "
            "leave out periods_per_year, or leave out rows.",
            "/rows",
        )
    days = np.unique(period_ends(np.arange(series.days[0] // 1, series.days[-1] // 1 + 1), 1))
    if days.size < FEWEST_OBSERVATIONS:
        raise InputError(
            f"The changes span {days.size} months, and the fit needs {FEWEST_OBSERVATIONS}. "
            "Give a longer history.",
            "/file",
        )
    source.warnings = [warning for warning in source.warnings if warning.code != "gap_in_dates"]
    held = np.searchsorted(series.days, days + 1) - 1
    steps = np.diff(days) / DAYS_PER_YEAR
    return Series(series.values[held], steps, days, series.column, series.positions[held])
