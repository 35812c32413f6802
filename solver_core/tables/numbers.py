"""A column as numbers. The column as a whole decides between 1.234 and 1,234."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import Progress, no_progress
from solver_core.tables.cells import Cell, Percentage, as_text, is_missing, quoted
from solver_core.tables.file_format import DecimalMark
from solver_core.tables.number_spellings import NumberSpelling, spell_number
from solver_core.tables.progress import watched
from solver_core.tables.table import Column, Kind, Table

Mask = NDArray[np.bool_]

_NOT_A_NUMBER = NumberSpelling(math.nan, math.nan)
_NEIGHBOURS_ASKED = 50


@dataclass(frozen=True)
class Numbers:
    """A value for each row, NaN where the cell is missing or unreadable. 4% is 0.04."""

    values: Array
    unreadable: Mask
    is_percent: Mask
    currencies: list[str]
    decimal_mark: DecimalMark
    assumption: str | None
    """Set when the decimal mark rests on convention and not on the file."""


def read_numbers(
    table: Table, column: Column, largest: float = math.inf, progress: Progress = no_progress
) -> Numbers:
    """A reading whose sizes pass `largest` loses to one that stays within it."""
    count = len(column.cells)
    if set(map(type, column.cells)) == {float}:
        none = np.zeros(count, bool)
        return Numbers(np.array(column.cells), none, none, [], "point", None)
    with_point, with_comma = np.empty(count), np.empty(count)
    is_percent, missing = np.zeros(count, bool), np.zeros(count, bool)
    currencies = set()
    for position, cell in enumerate(watched(column.cells, progress)):
        spelling = _spell(cell)
        with_point[position], with_comma[position], unit = spelling
        if unit == "%":
            is_percent[position] = True
        elif unit:
            currencies.add(unit.upper().rstrip("."))
        elif spelling is _NOT_A_NUMBER:
            missing[position] = is_missing(cell)
    mark, assumption = table.format.decimal_mark, None
    if mark is None:
        mark, assumption = _decimal_mark(table, column, with_point, with_comma, largest)
    values = with_point if mark == "point" else with_comma
    values[is_percent] /= 100
    unreadable = np.isnan(values) & ~missing
    return Numbers(values, unreadable, is_percent, sorted(currencies), mark, assumption)


def read_values(table: Table, column: Column) -> list[float | str | None]:
    """A column of mixed cells: a number where one is written, None for a blank, else the text."""
    values = read_numbers(table, column).values.tolist()
    return [
        (as_text(cell) or None) if math.isnan(value) else float(f"{value:.15g}")
        for cell, value in zip(column.cells, values, strict=True)
    ]


def _spell(cell: Cell) -> NumberSpelling:
    if isinstance(cell, str):
        return spell_number(cell) or _NOT_A_NUMBER
    if isinstance(cell, Percentage):
        return NumberSpelling(100 * cell, 100 * cell, "%")
    return NumberSpelling(cell, cell) if isinstance(cell, float) else _NOT_A_NUMBER


def _proven_mark(with_point: Array, with_comma: Array) -> DecimalMark | None:
    """The mark under which more cells can be read."""
    lead = np.isnan(with_comma).sum() - np.isnan(with_point).sum()
    return None if lead == 0 else "point" if lead > 0 else "comma"


def _decimal_mark(
    table: Table, column: Column, with_point: Array, with_comma: Array, largest: float
) -> tuple[DecimalMark, str | None]:
    if mark := _proven_mark(with_point, with_comma):
        return mark, None
    readable = ~(np.isnan(with_point) & np.isnan(with_comma))
    differ = readable & (with_point != with_comma)
    if not differ.any():
        return "point", None
    point_fits, comma_fits = (not (abs(v) > largest).any() for v in (with_point, with_comma))
    if point_fits != comma_fits:
        return "point" if point_fits else "comma", None
    if mark := _mark_of_neighbours(table):
        return mark, None
    first = int(differ.argmax())
    example = f"{table.describe(column, first)} of {quoted(column.name)}"
    if table.format.delimiter == "comma" and not _points_look_like_thousands(column, differ):
        assumption = (
            f"{example} is read as {with_point[first]:.15g}, as is usual in a comma-separated "
            f"file. If it means {with_comma[first]:.15g}, set decimal_mark to comma."
        )
        return "point", assumption if "," in as_text(column.cells[first]) else None
    raise InputError(
        f"The file does not show whether {example} has a decimal point or a decimal comma. "
        'Set decimal_mark to "point" (1,234.5) or "comma" (1.234,5).',
        "/decimal_mark",
    )


def _mark_of_neighbours(table: Table) -> DecimalMark | None:
    columns = [column for column in table.columns if column.kind is Kind.NUMBER]
    spellings = [_spell(cell) for column in columns[:_NEIGHBOURS_ASKED] for cell in column.sample()]
    return _proven_mark(
        np.array([spelling.with_point for spelling in spellings]),
        np.array([spelling.with_comma for spelling in spellings]),
    )


def _points_look_like_thousands(column: Column, differ: Mask) -> bool:
    """Whoever writes 650 without decimals would not keep the zeros of 12.500 as decimals."""
    marked = [as_text(column.cells[position]) for position in np.flatnonzero(differ)]
    padded = any("." in text and text.endswith("0") for text in marked)
    return padded and any(as_text(cell).isdigit() and cell != "0" for cell in column.sample())
