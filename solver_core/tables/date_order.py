"""Whether the day, the month or the year comes first in a column of dates such as 01/02/03.

`written` has three numbers for each row. They are year, month and day, except where `is_open`.
"""

from datetime import datetime

import numpy as np

from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables.cells import as_text, quoted
from solver_core.tables.days import days_from_parts, to_date
from solver_core.tables.file_format import DateOrder
from solver_core.tables.numbers import Mask
from solver_core.tables.table import Column, Table

# Where the year, the month and the day stand among three numbers.
_POSITIONS: dict[DateOrder, list[int]] = {
    "day_first": [2, 1, 0],
    "month_first": [2, 0, 1],
    "year_first": [0, 1, 2],
}


def days_in_order(written: Array, is_open: Mask, order: DateOrder) -> Array:
    year, month, day = np.where(is_open[:, None], written[:, _POSITIONS[order]], written).T
    short = (year < 100) & (month > 0)
    if short.any():
        year[short] = _with_century(year[short])
    return days_from_parts(year, month, day)


def _with_century(years: Array) -> Array:
    """The shortest run of years, from 1900 to 2049, that has these last two digits."""
    seen = np.unique(years)
    gaps_after = np.diff(seen, append=seen[0] + 100)
    last = seen[np.where((seen < 50) | (seen == seen[-1]), gaps_after, 0).argmax()]
    return np.asarray(last + (2000 if last < 50 else 1900) - (last - years) % 100)


def detect_order(
    table: Table, column: Column, written: Array, is_open: Mask
) -> tuple[DateOrder, str | None]:
    readings = {order: days_in_order(written, is_open, order)[is_open] for order in _POSITIONS}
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


def refuse_half_converted(table: Table, column: Column, written: Array, is_open: Mask) -> None:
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
