"""A triangle's cells, from a row for each cell or from a row for each origin."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solver_core.calibration.columns import QUARTER, YEAR, is_named, says
from solver_core.calibration.options import TriangleOptions
from solver_core.calibration.selection import select_rows, values_of
from solver_core.calibration.source import Positions, Source
from solver_core.calibration.triangle.axes import Axis, in_digits, read_axis
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import MAX_MONEY, Progress
from solver_core.tables import Column, Numbers
from solver_core.tables.cells import as_text, ask_for, folded, listed, quoted
from solver_core.tables.kinds import kind_of
from solver_core.tables.table import Kind, Row

_ORIGIN = (
    r"origin|accident|\bacc\b|occurrence|underwriting|\b(ay|aq|uw|uwy|uy)\b|(loss|policy|report) ?"
    r"(year|yr|quarter|period|date)|anfall|schadenjahr|survenance"
)
_LAG = r".*(lag|\bage\b|delay|month|maturity).*"
_DEVELOPMENT = (
    r"dev|lag\b|\bage\b|delay|\b(dy|cy)\b|calendar|valuation|as ?of|maturity|^months$|abwicklung"
    r"|(payment|paid|transaction) ?(year|quarter|date)|dével"
)
_AMOUNT_NAMES = (r".*(paid|payment).*", r"values?|amounts?|loss(es)?|claims?|.*(cum|incur).*")
_NOT_AN_AMOUNT = r"premium|reserve|count|number|expense|alae"


class Cells(NamedTuple):
    origins: Axis
    developments: Axis
    amounts: Array
    rows: Positions
    """Where in the table each cell stands."""
    labels: list[str]
    """What is said of the amounts: their header, and any text that all their rows share."""
    name: str
    numbers: Numbers


def open_triangle(file: bytes, options: TriangleOptions, progress: Progress) -> Source:
    """A header such as ",12,24,36" looks like data, and a row for "Prior" like a header."""
    source = Source(file, options, progress)
    table = source.table
    rows = {table.row_numbers[0]: [as_text(column.cells[0]) for column in table.columns[1:]]}
    if table.header_row and not _are_periods([column.name for column in table.columns[1:]]):
        rows[table.header_row - 1] = [c.labels[-1] for c in table.columns[1:] if len(c.labels) > 1]
    for number, texts in rows.items():
        if options.header_row is None and _are_periods(texts):
            return source.with_header(number)
    return source


def _are_periods(texts: list[str]) -> bool:
    steps = np.diff([int(text) for text in texts if text.isdecimal() and len(text) < 9])
    are_dates = len(texts) > 2 and all(kind_of(text) is Kind.DATE for text in texts)
    return are_dates or (steps.size > 1 and steps[0] in (1, 3, 6, 12) and not np.ptp(steps))


def read_cells(source: Source, options: TriangleOptions) -> Cells:
    source.refuse("unit", because="a triangle holds money")
    source.refuse("date_column", because="a triangle has origin_column and development_column")
    select_rows(source, options)
    is_long = options.column or (options.origin_column and options.development_column)
    across = [] if is_long else _periods_in_header(source)
    cells = _wide(source, options, across) if across else _long(source, options)
    if cells.numbers.is_percent.any() or (abs(cells.amounts) > MAX_MONEY / 1e6).any():
        raise InputError(
            f"{quoted(cells.name)} does not hold amounts of money. Set column to one that does.",
            "/column",
        )
    texts = [column for column in source.table.columns if column.kind is Kind.TEXT]
    shared = [values[0] for column in texts if len(values := values_of(source, column)) == 1]
    return cells._replace(labels=[*cells.labels, *shared])


def _periods_in_header(source: Source) -> list[Column]:
    """The run of columns whose names are numbers or dates in order."""
    table = source.table
    numbered = [c for c in table.columns if c.labels and re.search(r"\d", in_digits(c.name))]
    forms = [
        re.sub(r"[\d.,]+(e[-+]?\d+)?", "0", folded(in_digits(column.name))).removesuffix("s")
        for column in numbered
    ]
    usual = max(forms, key=forms.count, default="")
    columns = [c for c, form in zip(numbered, forms, strict=True) if form == usual]
    columns = columns if len(columns) > 2 else [c for c in numbered if kind_of(c.name) is Kind.DATE]
    return columns if len(columns) > 2 else []


def _wide(source: Source, options: TriangleOptions, columns: list[Column]) -> Cells:
    table = source.table
    option = "development_column" if options.development_column else "origin_column"
    others = [column for column in table.columns if column not in columns]
    if name := options.development_column or options.origin_column:
        side = table.find(name, option)
    else:
        before = [c for c in others if c.index < columns[0].index and _is_axis(source, c)]
        named = [column for column in before if says(column, _ORIGIN)]
        side = _choose(source, named or before, ("column 1", "year"), option, "the origins")
    if unused := [
        c for c in others if c not in (side, *source.date_columns) and c.kind is Kind.NUMBER
    ]:
        skipped = listed(column.name for column in unused)
        source.warn("columns_skipped", f"Columns that no period heads are left out: {skipped}.")
    names = [column.name for column in columns]
    above = list(dict.fromkeys(label for column in columns for label in column.labels[1:]))
    top = read_axis(source, " ".join(above), [*names], [table.header_row or 0] * len(names))
    _refuse_several(source, options, side)
    down = _read_side(source, side, option)
    numbers = [source.read_cells(column) for column in columns]
    amounts = np.array([column.values[source.in_use] for column in numbers]).T
    if np.isnan(top.values).any():
        raise InputError(
            f"The header {quoted(names[np.isnan(top.values).argmax()])} is no period. Correct it.",
            "/file",
        )
    starts_late = not top.is_dated and top.values.min() > max(top.step, 1)
    if starts_late and (left := [c.name for c in unused if c.index == columns[0].index - 1]):
        raise InputError(
            f"The development starts at {quoted(names[0])}, so {quoted(left[0])} before it may be "
            "its first period. Head that column as the others are, or remove it.",
            "/file",
        )
    rows, places = np.nonzero(~np.isnan(amounts))
    down, top = down.take(rows), top.take(places)
    # With calendar years across, the last row would start late.
    by_shape = top.is_dated and not down.is_dated and not np.isnan(amounts[-1, 0])
    by_name = says(side, _DEVELOPMENT) and not says(side, _ORIGIN) and top.is_dated
    if options.development_column or (not options.origin_column and (by_shape or by_name)):
        down, top = top, down
    labels, name = [*above, side.name, names[0]], f"{names[0]} to {names[-1]}"
    return Cells(down, top, amounts[rows, places], source.positions[rows], labels, name, numbers[0])


def _long(source: Source, options: TriangleOptions) -> Cells:
    table = source.table
    if options.origin_column:
        origin = table.find(options.origin_column, "origin_column")
    else:
        named = [column for column in table.columns if says(column, _ORIGIN)]
        named = named or [column for column in table.columns if is_named(column, "year|quarter")]
        origin = _choose(source, named, (), "origin_column", "the origins")
    if options.development_column:
        development = table.find(options.development_column, "development_column")
    else:
        others = [c for c in table.columns if c not in (origin, *source.date_columns)]
        named = [column for column in others if says(column, _DEVELOPMENT)]
        preferred = () if options.development_unit == "calendar" else (_LAG,)
        development = _choose(source, named, preferred, "development_column", "the development")
    source.date_columns += [c for c in (origin, development) if c in table.columns]
    periods = [c for c in table.columns if says(c, f"{_ORIGIN}|{_DEVELOPMENT}")]
    taken = [] if options.column else [c for c in periods if not is_named(c, _AMOUNT_NAMES[1])]
    names = (r".*(incur|report).*",) if options.basis == "incurred" else ()
    column = source.value_column(
        (*names, *_AMOUNT_NAMES), "the amounts", *taken, unlike=_NOT_AN_AMOUNT
    )
    numbers = source.read_numbers(column)
    _refuse_several(source, options, origin, development)
    _read_side(source, development, "development_column")
    origins = _read_side(source, origin, "origin_column")
    developments = _read_side(source, development, "development_column")
    amounts = numbers.values[source.in_use]
    return Cells(
        origins, developments, amounts, source.positions, [*column.labels], column.name, numbers
    )


def _choose(
    source: Source, candidates: list[Column], preferred: tuple[str, ...], option: str, what: str
) -> Column:
    if not candidates:
        raise ask_for(
            option,
            (column.name for column in source.table.columns),
            f"No column is named as {what}. A triangle has a column for each period of "
            "development, or a row for each cell with its origin, development and amount.",
        )
    years, parts = ([c for c in candidates if is_named(c, name)] for name in (YEAR, QUARTER))
    if len(candidates) == 2 and len(years) == len(parts) == 1:
        pairs = zip(years[0].texts(), parts[0].texts(), strict=True)
        rows: list[Row] = [(f"{year}Q{part.upper().removeprefix('Q')}",) for year, part in pairs]
        source.date_columns += candidates
        return replace(years[0], rows=rows, index=0)
    return source.choose(candidates, preferred, option, what)


def _is_axis(source: Source, column: Column) -> bool:
    texts = list(map(in_digits, values_of(source, column)))
    return sum(bool(re.search(r"\d", text)) for text in texts) > max(len(texts) / 2, 1)


def _read_side(source: Source, column: Column, option: str) -> Axis:
    """The labels of the rows in use, once those that are no period are left out."""
    source.require(3, "rows")
    positions = source.positions
    cells = [column.cells[position] for position in positions]
    axis = read_axis(
        source, column.heading, cells, [source.table.row_numbers[p] for p in positions]
    )
    source.skip_unreadable(source.mask(positions[np.isnan(axis.values)]), column, "period", option)
    return axis.take(np.flatnonzero(~np.isnan(axis.values)))


def _refuse_several(source: Source, options: TriangleOptions, *columns: Column) -> None:
    """Asked before the labels are read, since each triangle may have its own kind."""
    first_rows: dict[tuple[object, ...], int] = {}
    for row in [] if options.amounts == "incremental" else source.positions.tolist():
        place = tuple(column.cells[row] for column in columns)
        if "" not in place and first_rows.setdefault(place, row) != row:
            raise repeated_cell(source, np.array([first_rows[place], row]))


def repeated_cell(source: Source, rows: Positions) -> InputError:
    """Two rows are for one cell. Usually a column tells their triangles apart."""
    differing = [
        (column.kind is not Kind.TEXT, len(values), column.name, values)
        for column in source.table.columns
        if column.cells[rows[0]] != column.cells[rows[1]] and column not in source.date_columns
        if len(values := values_of(source, column)) <= source.positions.size / 3
    ]
    first, second = (source.table.row_numbers[row] for row in rows)
    cause = f"Rows {first} and {second} are for the same origin and development."
    if not differing:
        return InputError(
            f'{cause} If they are payments to be added up, set amounts to "incremental". '
            "Otherwise keep one triangle, or pick it with select.",
            "/amounts",
        )
    *_, name, values = min(differing)
    return ask_for("select", (f"{name}={value}" for value in values), cause)
