"""A column as a history: oldest first, with a time for each value."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solver_core.calibration.source import Positions, Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables import Column
from solver_core.tables.cells import quoted
from solver_core.tables.date_spellings import MONTHS_IN
from solver_core.tables.days import DAYS_PER_YEAR, period_ends

FEWEST_OBSERVATIONS = 8


class Series(NamedTuple):
    values: Array
    steps: Array
    """The years from each value to the next."""
    days: Array | None
    column: Column
    positions: Positions


def rows_per_year(source: Source) -> float:
    """As given, or else by the usual step between dates."""
    if source.options.periods_per_year:
        return source.options.periods_per_year
    if source.dates is None:
        raise InputError(
            "The file has no dates. Set periods_per_year (12 for monthly rows, 252 for trading "
            "days), with the oldest row first; or name a column of dates in date_column.",
            "/periods_per_year",
        )
    source.require(FEWEST_OBSERVATIONS, "observations")
    steps = np.diff(np.unique(source.dates.days[source.in_use])) / DAYS_PER_YEAR
    if not steps.size:
        raise InputError("Every row has the same date. Set date_column.", "/date_column")
    usual = 1 / np.median(steps)
    calendar = (count for count in (1, 2, 4, 12, DAYS_PER_YEAR / 7) if abs(usual / count - 1) < 0.1)
    return float(next(calendar, 1 / steps[steps < 10 / usual].mean()))


def in_time_order(source: Source, columns: Sequence[Column], values: Array) -> Series:
    """`values` has a row for each of the table's, with a number for each of `columns`."""
    column, per_year = columns[0], source.options.periods_per_year
    if source.dates is None:
        per_year = rows_per_year(source)
        source.require(FEWEST_OBSERVATIONS, "observations")
        positions = source.positions
        return Series(values[positions], np.diff(positions) / per_year, None, column, positions)
    if per_year is None or source.dates.period == "day":
        _skip_repeats(source, columns, values, source.dates.days)
    source.require(FEWEST_OBSERVATIONS, "observations")
    days = source.dates.days
    positions = source.positions[np.argsort(days[source.positions], kind="stable")]
    steps = np.diff(days[positions]) / DAYS_PER_YEAR
    if per_year is not None and not steps.all():
        positions, steps = _within_periods(source, per_year)
        return Series(values[positions], steps, None, column, positions)
    _warn_of_gap(source, positions, steps)
    if per_year is not None:
        steps = _even_steps(source, steps, per_year)
    return Series(values[positions], steps, days[positions], column, positions)


def closing_days(source: Source, series: Series) -> Array | None:
    """The days of the observations: a value for 2024-01 is that of the month's end."""
    if series.days is None or source.dates is None or source.dates.period == "day":
        return series.days
    return period_ends(series.days, MONTHS_IN[source.dates.period])


def _skip_repeats(source: Source, columns: Sequence[Column], values: Array, days: Array) -> None:
    positions = source.positions[np.argsort(days[source.positions], kind="stable")]
    earlier, later = positions[:-1], positions[1:]
    repeated = days[earlier] == days[later]
    alike = np.isclose(values[earlier], values[later], rtol=0, atol=0, equal_nan=True)
    for step, place in np.argwhere(repeated[:, None] & ~alike.reshape(-1, len(columns))):
        one, other, column, table = earlier[step], later[step], columns[place], source.table
        raise InputError(
            f"The date {table.describe(source.date_columns[0], one)} has two values of "
            f"{quoted(column.name)}: {table.describe(column, one)} and "
            f"{table.describe(column, other)}. "
            "Keep one series with one row a date, or set date_column; or, where the dates give "
            "only the year or month, set periods_per_year.",
            "/date_column",
        )
    source.skip(source.mask(later[repeated]), "duplicate", source.date_columns[0])


def _within_periods(source: Source, per_year: float) -> tuple[Positions, Array]:
    """Where several rows share a year or a month, only the file's order tells them apart."""
    assert source.dates
    positions = source.positions
    days = source.dates.days[positions]
    if days[0] > days[-1]:
        positions, days = positions[::-1], days[::-1]
    steps = abs(np.diff(positions)) / per_year
    span, period = (days[-1] - days[0]) / DAYS_PER_YEAR, MONTHS_IN[source.dates.period] / 12
    if (np.diff(days) < 0).any() or abs(steps.sum() - span) > period + 0.05 * span:
        raise InputError(
            f"Rows share their dates, and at {per_year:g} a year in the file's order they do not "
            f"fill the {span + period:.3g} years that the dates span. Keep one series in order of "
            "time, or correct periods_per_year.",
            "/periods_per_year",
        )
    return positions, steps


def _warn_of_gap(source: Source, positions: Positions, steps: Array) -> None:
    widest = int(steps.argmax())
    if steps[widest] > max(12 * np.median(steps), 0.1 * steps.sum()):
        before, after = source.ends_of_step(widest, positions, source.date_columns[0])
        source.warn(
            "gap_in_dates",
            f"Nothing lies between {before} and {after}. If one of them is mistyped, correct it.",
        )


def _even_steps(source: Source, steps: Array, per_year: float) -> Array:
    """Whole periods between rows. A long weekend is one period, and a missing month is two."""
    periods = np.maximum(np.round(steps * per_year), 1) if per_year <= 60 else np.ones(steps.size)
    implied = steps.size / max(steps.sum(), 1 / DAYS_PER_YEAR)
    has_gaps = per_year <= 60 and abs(np.median(steps) * per_year - 1) < 0.25
    if 0.8 < implied / per_year < 1.25 or has_gaps:
        return periods / per_year
    source.warn(
        "spacing_conflict",
        f"periods_per_year is {per_year:g}, but the dates give {implied:.3g} rows a year. "
        "The fit follows periods_per_year; leave it out to follow the dates.",
    )
    return np.full(steps.size, 1 / per_year)
