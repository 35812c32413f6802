"""A column as dates. The column as a whole decides between 1 February and 2 January."""

import math
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

import numpy as np

from solver_core.compiled import Array
from solver_core.schema import Progress, no_progress
from solver_core.tables.cells import Cell, as_text, is_missing
from solver_core.tables.date_order import days_in_order, detect_order, refuse_half_converted
from solver_core.tables.date_spellings import MONTHS_IN, DateSpelling, Period, spell_date
from solver_core.tables.days import DAYS_PER_YEAR
from solver_core.tables.file_format import DateOrder
from solver_core.tables.number_spellings import spell_number
from solver_core.tables.numbers import Mask
from solver_core.tables.progress import watched
from solver_core.tables.table import Column, Kind, Table

YearStyle = Literal["none", "decimal", "with_month", "with_quarter"]
"""How a number such as 2000.1 is read: not as a year, as a share of one, or as a part of one."""

_SERIAL_ZERO = datetime(1899, 12, 30)
_UNIX_ZERO = datetime(1970, 1, 1)
_PERIODS = list(MONTHS_IN)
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
    """Set when the reading rests on convention or spacing, and not on a day past the 12th."""
    other_period: Mask | None = None
    """Rows for another period than most are, such as a whole year's among its months."""


def read_dates(
    table: Table, column: Column, progress: Progress = no_progress, part: Period | None = None
) -> Dates:
    """`part` is what the number after a year counts, as the 3 of 1990-3."""
    years = _year_style(column)
    # A listing repeats its dates, so each is spelled once.
    distinct = {cell: index for index, cell in enumerate(dict.fromkeys(column.cells))}
    parts, missing = np.empty((len(distinct), 7)), np.zeros(len(distinct), bool)
    for index, cell in enumerate(watched(list(distinct), progress)):
        spelling = spell_cell(cell, years)
        parts[index] = (*spelling[:3], _PERIODS.index(spelling.period), *spelling[4:])
        missing[index] = spelling is _NOT_A_DATE and is_missing(cell)
    counted = parts[:, 6] == 1
    guess, doubt = (part, None) if part else part_of_year(parts[counted, 0], parts[counted, 1])
    parts[counted, 1] = 1 if guess == "year" else MONTHS_IN[guess] * (parts[counted, 1] - 1) + 1
    parts[counted, 3] = _PERIODS.index(guess)
    rows = np.fromiter(map(distinct.__getitem__, column.cells), np.intp)
    written, periods, is_open = parts[rows, :3], parts[rows, 3], parts[rows, 4] == 1
    order, assumption = table.format.date_order, None
    if is_open.any():
        refuse_half_converted(table, column, written, is_open)
        if order is None:
            order, assumption = detect_order(table, column, written, is_open)
    elif doubt:
        assumption = f"Dates such as {table.describe(column, int(counted[rows].argmax()))} {doubt}"
    days = days_in_order(written, is_open, order or "year_first") + parts[rows, 5]
    readable = ~np.isnan(days)
    counts = np.bincount(periods[readable].astype(int), minlength=1)
    period = int(counts.argmax())
    # Among days, a month is as good as its first day, and so is the 2000.0 among 2000.25s.
    other = periods != period if period else (periods == _PERIODS.index("year")) & (years == "none")
    if years == "decimal" and counts[0]:
        period, other = 0, np.zeros(rows.size, bool)
    return Dates(
        days,
        ~readable & ~missing[rows],
        _PERIODS[period],
        order if is_open.any() else None,
        assumption,
        other & readable,
    )


def part_of_year(years: Array, numbers: Array) -> tuple[Period, str | None]:
    """What the number after a year counts, and the end of a warning if that is in doubt."""
    remedy = "If that is wrong, set date_part."
    if np.unique(years).size > 2 and (numbers == (years + 1) % 100).all():
        return "year", f"are read as years that run into the next. {remedy}"
    if not numbers.size or numbers.max() > 4:
        return "month", None
    if np.unique(years).size < 2 or np.unique(numbers).size < 2:
        return "month", f"are read as months, though they may be quarters. {remedy}"
    part: Period = "half_year" if numbers.max() == 2 else "quarter"
    return part, f"are read as {part.replace('_', '-')}s, since no year has more. {remedy}"


def is_date_number(cell: Cell) -> bool:
    """Whether a number could be a year, 202401, 20240131, a serial day or a Unix time."""
    return spell_cell(cell, "decimal") is not _NOT_A_DATE


def _year_style(column: Column) -> YearStyle:
    """In a column of numbers, 2000.1 is October if the other fractions are months too."""
    if column.kind is Kind.DATE:
        return "none"
    cells = [*column.cells[:12], *column.sample()]
    numbers = [number for number in map(_as_number, cells) if not math.isnan(number)]
    hundredths = {round(100 * number % 100, 6) for number in numbers}
    is_five_digits = all(18_000 < number < 21_000 for number in numbers)
    if is_five_digits and len(numbers) > 8 and {number % 10 for number in numbers} == {1, 2, 3, 4}:
        return "with_quarter"
    if len(hundredths) > 1 and hundredths <= {10, 20, 30, 40}:
        return "with_quarter"
    return "with_month" if hundredths <= set(range(1, 13)) else "decimal"


def _as_number(cell: Cell) -> float:
    if isinstance(cell, float):
        return cell
    number = spell_number(cell) if isinstance(cell, str) else None
    if number is None or number.unit:
        return math.nan
    return number.with_comma if math.isnan(number.with_point) else number.with_point


def spell_cell(cell: Cell, years: YearStyle) -> DateSpelling:
    if isinstance(cell, datetime):
        seconds = 3600 * cell.hour + 60 * cell.minute + cell.second
        return DateSpelling(cell.year, cell.month, cell.day, day_share=seconds / 86_400)
    if years == "none":
        number = _as_number(cell)
        spelling = spell_date(as_text(cell)) or _from_number(
            number, years if number % 1 else "decimal"
        )
    else:
        spelling = _from_number(_as_number(cell), years) or spell_date(as_text(cell))
    return spelling or _NOT_A_DATE


def _from_number(value: float, years: YearStyle) -> DateSpelling | None:
    if math.isnan(value):
        return None
    whole = int(value)
    if years == "with_quarter":
        year, number = divmod(whole if value > 10_000 else round(10 * value), 10)
        return DateSpelling(year, number, 1, "month", period_is_open=True)
    if 1800 <= value < 2200 and years != "none":
        if years == "with_month":
            return DateSpelling(
                whole, round(100 * (value - whole)), 1, "month", period_is_open=True
            )
        if value == whole:
            return DateSpelling(whole, 1, 1, "year")
        return spell_cell(datetime(whole, 1, 1) + timedelta((value - whole) * DAYS_PER_YEAR), years)
    if 2200 <= value < 110_000:
        return spell_cell(_SERIAL_ZERO + timedelta(seconds=round(value * 86_400)), years)
    if 180_001 <= value < 220_000 and 1 <= whole % 100 <= 12:
        return DateSpelling(whole // 100, whole % 100, 1, "month", period_is_open=True)
    if 1e8 <= value < 5e9:
        return spell_cell(_UNIX_ZERO + timedelta(seconds=value), years)
    return spell_date(as_text(value)) if value > 1e7 else None
