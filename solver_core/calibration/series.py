"""A column as a history: oldest first, with a time for each value."""

from typing import NamedTuple

import numpy as np

from solver_core.calibration.rate_units import LARGEST_PERCENTAGE, as_decimals, check_plausible
from solver_core.calibration.results import Read
from solver_core.calibration.source import Positions, Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables import Column
from solver_core.tables.days import DAYS_PER_YEAR

FEWEST_OBSERVATIONS = 8

_RATE_NAMES = ("(short |interest )?rate|yield|obs value|value", "close|price|last")


class Series(NamedTuple):
    values: Array
    steps: Array
    """The years from each value to the next."""
    days: Array | None
    column: Column
    positions: Positions


def read_rate_series(source: Source) -> tuple[Series, Read]:
    source.read_dates()
    column = source.value_column(_RATE_NAMES, "the rate")
    numbers = source.read_numbers(column, LARGEST_PERCENTAGE)
    (rates,), unit = as_decimals(source, [column], [numbers])
    check_plausible(source, column, rates)
    series = in_time_order(source, column, rates)
    return series, source.report(column.name, numbers, unit)


def in_time_order(source: Source, column: Column, values: Array) -> Series:
    per_year = source.options.periods_per_year
    if source.dates is None:
        if per_year is None:
            raise InputError(
                "The file has no dates. Set periods_per_year (12 for monthly rows, 252 for trading "
                "days), with the oldest row first; or name a column of dates in date_column.",
                "/periods_per_year",
            )
        source.require(FEWEST_OBSERVATIONS, "observations")
        positions = source.positions
        return Series(values[positions], np.diff(positions) / per_year, None, column, positions)
    if per_year is None or source.dates.period == "day":
        _skip_repeats(source, column, values, source.dates.days)
    source.require(FEWEST_OBSERVATIONS, "observations")
    days = source.dates.days
    positions = source.positions[np.argsort(days[source.positions], kind="stable")]
    steps = np.diff(days[positions]) / DAYS_PER_YEAR
    _warn_of_gap(source, positions, steps)
    if per_year is not None:
        steps = _even_steps(source, steps, per_year)
    return Series(values[positions], steps, days[positions], column, positions)


def _skip_repeats(source: Source, column: Column, values: Array, days: Array) -> None:
    positions = source.positions[np.argsort(days[source.positions], kind="stable")]
    earlier, later = positions[:-1], positions[1:]
    repeated = days[earlier] == days[later]
    conflicts = np.flatnonzero(repeated & (values[earlier] != values[later]))
    if conflicts.size:
        one, other = earlier[conflicts[0]], later[conflicts[0]]
        table = source.table
        raise InputError(
            f"The date {table.describe(source.date_columns[0], one)} has two values: "
            f"{table.describe(column, one)} and {table.describe(column, other)}. "
            "Keep one series with one row a date, or set date_column.",
            "/date_column",
        )
    rows = np.zeros(days.size, bool)
    rows[later[repeated]] = True
    source.skip(rows, "duplicate", source.date_columns[0])


def _warn_of_gap(source: Source, positions: Positions, steps: Array) -> None:
    widest = int(steps.argmax())
    if steps[widest] > max(12 * np.median(steps), 0.1 * steps.sum()):
        before, after = (
            source.table.describe(source.date_columns[0], position)
            for position in positions[widest : widest + 2]
        )
        source.warn(
            "gap_in_dates",
            f"Nothing lies between {before} and {after}. If one of them is mistyped, correct it.",
        )


def _even_steps(source: Source, steps: Array, per_year: float) -> Array:
    """Whole periods between rows. A long weekend is one period, and a missing month is two."""
    periods = np.maximum(np.round(steps * per_year), 1) if per_year <= 60 else np.ones(steps.size)
    implied = steps.size / max(steps.sum(), 1 / DAYS_PER_YEAR)
    if 0.8 < implied / per_year < 1.25 or np.median(periods) == 1 < periods.max():
        return periods / per_year
    source.warn(
        "spacing_conflict",
        f"periods_per_year is {per_year:g}, but the dates give {implied:.3g} rows a year. "
        "The fit follows periods_per_year; leave it out to follow the dates.",
    )
    return np.full(steps.size, 1 / per_year)
