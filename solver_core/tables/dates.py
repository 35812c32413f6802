"""A column as dates. The column as a whole decides between 1 February and 2 January."""

import math
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cache

import numpy as np

from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import Progress, no_progress
from solver_core.tables.cells import Cell, as_text, is_missing, quoted
from solver_core.tables.date_spellings import DateSpelling, Period, spell_date
from solver_core.tables.file_format import DateOrder
from solver_core.tables.number_spellings import spell_number
from solver_core.tables.numbers import Mask
from solver_core.tables.progress import watched
from solver_core.tables.table import Column, Kind, Table

DAYS_PER_YEAR = 365.25

_EPOCH = date(1970, 1, 1)
_SERIAL_ZERO = datetime(1899, 12, 30)
_PERIODS: list[Period] = ["day", "month", "quarter", "year"]
_NOT_A_DATE = DateSpelling(0, 0, 0)
# Where the year, the month and the day stand among three numbers.
_POSITIONS: dict[DateOrder, list[int]] = {
    "day_first": [2, 1, 0],
    "month_first": [2, 0, 1],
    "year_first": [0, 1, 2],
}


@dataclass(frozen=True)
class Dates:
    """Days since 1970 for each row, NaN where the cell is missing or unreadable.

    A month, quarter or year stands as its first day, and `period` says which is meant.
    """

    days: Array
    unreadable: Mask
    period: Period
    order: DateOrder | None = None
    assumption: str | None = None
    """Set when the order rests on convention or spacing, and not on a day past the 12th."""


def to_date(day: float) -> date:
    return _EPOCH + timedelta(days=math.floor(day))


def to_day(when: date) -> int:
    return (when - _EPOCH).days


def days_from_parts(year: Array, month: Array, day: Array) -> Array:
    """NaN where the calendar has no such day."""
    valid = (year >= 1000) & (year < 9999) & (month >= 1) & (month <= 12)
    months = np.where(valid, 12 * (year - 1970) + month - 1, 0).astype(int).astype("datetime64[M]")
    start, end = (edge.astype("datetime64[D]").astype(float) for edge in (months, months + 1))
    return np.where(valid & (day >= 1) & (day <= end - start), start + day - 1, np.nan)


def read_dates(table: Table, column: Column, progress: Progress = no_progress) -> Dates:
    # A listing repeats its dates, but one with times of day would only fill the cache.
    sample = column.sample()
    timed = any(":" in as_text(cell) for cell in sample)
    spell = _spell if timed else cache(_spell)
    numbers_are_years = column.kind is not Kind.DATE
    parts = np.empty((len(column.cells), 6))
    missing = np.zeros(len(column.cells), bool)
    for position, cell in enumerate(watched(column.cells, progress)):
        spelling = spell(cell, numbers_are_years)
        parts[position] = (*spelling[:3], _PERIODS.index(spelling.period), *spelling[4:])
        if spelling is _NOT_A_DATE:
            missing[position] = is_missing(cell)
    written, is_open, day_share = parts[:, :3], parts[:, 4] == 1, parts[:, 5]
    order, assumption = table.format.date_order, None
    if is_open.any():
        _refuse_half_converted(table, column, written, is_open)
        if order is None:
            order, assumption = _order(table, column, written, is_open)
    days = _days(written, is_open, order or "year_first") + day_share
    readable = ~np.isnan(days)
    period = _PERIODS[int(parts[readable, 3].min())] if readable.any() else "day"
    return Dates(days, ~readable & ~missing, period, order if is_open.any() else None, assumption)


def is_date_number(cell: Cell) -> bool:
    """Whether a number could be a year, 202401, 20240131 or a spreadsheet's serial day."""
    return _spell(cell, numbers_are_years=True) is not _NOT_A_DATE


def _spell(cell: Cell, numbers_are_years: bool) -> DateSpelling:
    if isinstance(cell, datetime):
        seconds = 3600 * cell.hour + 60 * cell.minute + cell.second
        return DateSpelling(cell.year, cell.month, cell.day, day_share=seconds / 86_400)
    if isinstance(cell, float):
        return _from_number(cell, numbers_are_years)
    if spelling := spell_date(cell):
        return spelling
    number = spell_number(cell)
    if number is None or number.unit:
        return _NOT_A_DATE
    value = number.with_comma if math.isnan(number.with_point) else number.with_point
    return _from_number(value, numbers_are_years)


def _from_number(value: float, may_be_year: bool) -> DateSpelling:
    whole = int(value)
    if 1800 <= value < 2200 and may_be_year:
        if value == whole:
            return DateSpelling(whole, 1, 1, "year")
        return _spell(datetime(whole, 1, 1) + timedelta((value - whole) * DAYS_PER_YEAR), False)
    if 2200 <= value < 110_000:
        return _spell(_SERIAL_ZERO + timedelta(seconds=round(value * 86_400)), False)
    if 180_001 <= value < 220_000 and 1 <= whole % 100 <= 12:
        return DateSpelling(whole // 100, whole % 100, 1, "month")
    return spell_date(f"{value:.15g}") or _NOT_A_DATE if value > 1e7 else _NOT_A_DATE


def _days(written: Array, is_open: Mask, order: DateOrder) -> Array:
    year, month, day = np.where(is_open[:, None], written[:, _POSITIONS[order]], written).T
    short = (year < 100) & (month > 0)
    if short.any():
        year[short] = _with_century(year[short])
    return days_from_parts(year, month, day)


def _with_century(years: Array) -> Array:
    """The shortest unbroken run of years that ends from 1950 to 2049."""
    seen = np.unique(years)
    last = seen[np.diff(seen, append=seen[0] + 100).argmax()]
    return np.asarray(last + (2000 if last < 50 else 1900) - (last - years) % 100)


def _order(
    table: Table, column: Column, written: Array, is_open: Mask
) -> tuple[DateOrder, str | None]:
    readings = {order: _days(written, is_open, order)[is_open] for order in _POSITIONS}
    failed = {order: np.isnan(days) for order, days in readings.items()}
    positions = np.flatnonzero(is_open)
    example = table.describe(column, positions[0])
    as_year = 'If the year comes first, set date_order to "year_first".'
    usual = [readings["day_first"], readings["month_first"]]
    if _is_sorted(readings["year_first"]) and not any(map(_is_sorted, usual)):
        return "year_first", _assumed(example, "year first, which puts the rows in order")
    only_day = failed["month_first"] & ~failed["day_first"]
    only_month = failed["day_first"] & ~failed["month_first"]
    if only_day.any() and only_month.any():
        day, month = (table.describe(column, positions[m.argmax()]) for m in (only_day, only_month))
        raise _choose_order(f"{day} has the day first, but {month} has the month first.")
    if only_day.any() or only_month.any() or np.array_equal(usual[0], usual[1], equal_nan=True):
        order: DateOrder = "month_first" if only_month.any() else "day_first"
        if failed["year_first"].any() or _is_sorted(readings[order]):
            return order, None
        return order, f"{example} is read with the year last. {as_year}"
    for order in ("day_first", "month_first"):
        if _is_calendar_series(readings[order]):
            return order, _assumed(example, f"{order.replace('_', ' ')}, which spaces them evenly")
    if as_text(column.cells[positions[0]])[:6].count(".") == 2:
        return "day_first", _assumed(example, "day first, as is usual with dots")
    raise _choose_order(
        f"No date in {quoted(column.name)} shows whether the day or the month comes first: "
        f"{example} can be either."
    )


def _is_sorted(days: Array) -> bool:
    steps = np.diff(days)
    return not np.isnan(days).any() and bool((steps >= 0).all() or (steps <= 0).all())


def _is_calendar_series(days: Array) -> bool:
    """Monthly or quarterly past a year's end. The other order bunches such dates in January."""
    seen = np.unique(days[~np.isnan(days)])
    steps = np.diff(seen)
    if steps.size < 4 or to_date(seen[0]).year == to_date(seen[-1]).year:
        return False
    return bool(steps.min() >= 28 and np.median(steps) <= 184)


def _assumed(example: str, reading: str) -> str:
    return f"Dates such as {example} are read {reading}. If that is wrong, set date_order."


def _choose_order(cause: str) -> InputError:
    return InputError(f'{cause} Set date_order to "day_first" or "month_first".', "/date_order")


def _refuse_half_converted(table: Table, column: Column, written: Array, is_open: Mask) -> None:
    """A spreadsheet that expects the other order swaps the dates it can, and leaves the rest."""
    converted = np.array([isinstance(cell, datetime) for cell in column.cells])
    swappable = converted.any() and written[converted, 2].max() <= 12
    if swappable and written[is_open, :2].max(axis=1).min() > 12 and is_open.sum() > 1:
        raise InputError(
            f"In {quoted(column.name)}, only the dates past the 12th are text, such as "
            f"{table.describe(column, int(is_open.argmax()))}. The spreadsheet has probably "
            "swapped day and month in the others. Send the file that it was imported from.",
            "/file",
        )
