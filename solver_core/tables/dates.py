"""A column as dates. The column as a whole decides between 1 February and 2 January."""

import math
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cache
from typing import Literal

import numpy as np

from solver_core.compiled import Array
from solver_core.schema import Progress, no_progress
from solver_core.tables.cells import Cell, as_text, is_missing
from solver_core.tables.date_order import days_in_order, detect_order, refuse_half_converted
from solver_core.tables.date_spellings import DateSpelling, Period, spell_date
from solver_core.tables.days import DAYS_PER_YEAR
from solver_core.tables.file_format import DateOrder
from solver_core.tables.number_spellings import spell_number
from solver_core.tables.numbers import Mask
from solver_core.tables.progress import watched
from solver_core.tables.table import Column, Kind, Table

YearStyle = Literal["none", "decimal", "with_month"]
"""How a number such as 2000.1 is read: not as a year, as a share of one, or as a month of one."""


_SERIAL_ZERO = datetime(1899, 12, 30)
_UNIX_ZERO = datetime(1970, 1, 1)
_PERIODS: list[Period] = ["day", "month", "quarter", "year"]
_NOT_A_DATE = DateSpelling(0, 0, 0)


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


def read_dates(table: Table, column: Column, progress: Progress = no_progress) -> Dates:
    # A listing repeats its dates, but one with times of day would only fill the cache.
    timed = any(":" in as_text(cell) for cell in column.sample())
    spell = _spell if timed else cache(_spell)
    years = _year_style(column)
    parts = np.empty((len(column.cells), 6))
    missing = np.zeros(len(column.cells), bool)
    for position, cell in enumerate(watched(column.cells, progress)):
        spelling = spell(cell, years)
        parts[position] = (*spelling[:3], _PERIODS.index(spelling.period), *spelling[4:])
        if spelling is _NOT_A_DATE:
            missing[position] = is_missing(cell)
    written, is_open, day_share = parts[:, :3], parts[:, 4] == 1, parts[:, 5]
    order, assumption = table.format.date_order, None
    if is_open.any():
        refuse_half_converted(table, column, written, is_open)
        if order is None:
            order, assumption = detect_order(table, column, written, is_open)
    days = days_in_order(written, is_open, order or "year_first") + day_share
    readable = ~np.isnan(days)
    period = _PERIODS[int(parts[readable, 3].min())] if readable.any() else "day"
    return Dates(days, ~readable & ~missing, period, order if is_open.any() else None, assumption)


def is_date_number(cell: Cell) -> bool:
    """Whether a number could be a year, 202401, 20240131, a serial day or a Unix time."""
    return _spell(cell, "decimal") is not _NOT_A_DATE


def _year_style(column: Column) -> YearStyle:
    """In a column of numbers, 2000.1 is October if the other fractions are months too."""
    if column.kind is Kind.DATE:
        return "none"
    hundredths = {
        round(100 * _as_number(cell) % 100, 6) for cell in column.sample() if not is_missing(cell)
    }
    return "with_month" if hundredths <= set(range(1, 13)) else "decimal"


def _as_number(cell: Cell) -> float:
    if isinstance(cell, float):
        return cell
    number = spell_number(cell) if isinstance(cell, str) else None
    if number is None or number.unit:
        return math.nan
    return number.with_comma if math.isnan(number.with_point) else number.with_point


def _spell(cell: Cell, years: YearStyle) -> DateSpelling:
    if isinstance(cell, datetime):
        seconds = 3600 * cell.hour + 60 * cell.minute + cell.second
        return DateSpelling(cell.year, cell.month, cell.day, day_share=seconds / 86_400)
    if years == "none":
        spelling = spell_date(as_text(cell)) or _from_number(_as_number(cell), years)
    else:
        spelling = _from_number(_as_number(cell), years) or spell_date(as_text(cell))
    return spelling or _NOT_A_DATE


def _from_number(value: float, years: YearStyle) -> DateSpelling | None:
    if math.isnan(value):
        return None
    whole = int(value)
    if 1800 <= value < 2200 and years != "none":
        if years == "with_month":
            return DateSpelling(whole, round(100 * (value - whole)), 1, "month")
        if value == whole:
            return DateSpelling(whole, 1, 1, "year")
        return _spell(datetime(whole, 1, 1) + timedelta((value - whole) * DAYS_PER_YEAR), years)
    if 2200 <= value < 110_000:
        return _spell(_SERIAL_ZERO + timedelta(seconds=round(value * 86_400)), years)
    if 180_001 <= value < 220_000 and 1 <= whole % 100 <= 12:
        return DateSpelling(whole // 100, whole % 100, 1, "month")
    if 1e8 <= value < 5e9:
        return _spell(_UNIX_ZERO + timedelta(seconds=value), years)
    return spell_date(as_text(value)) if value > 1e7 else None
