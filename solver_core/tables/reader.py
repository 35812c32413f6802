"""From a file's bytes to its table."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable

from solver_core.errors import InputError
from solver_core.schema import Progress, no_progress, portion
from solver_core.tables.cells import as_text, excerpt, folded, is_missing
from solver_core.tables.delimited import read_delimited
from solver_core.tables.file_format import FileFormat
from solver_core.tables.kinds import count_values, kind_of
from solver_core.tables.layout import EDGE_ROWS, Layout, Profile, filled, find_layout, follows_blank
from solver_core.tables.limits import MAX_FILE_BYTES, MEBIBYTE, too_large
from solver_core.tables.next_table import next_table
from solver_core.tables.progress import watched
from solver_core.tables.table import Column, Grid, Kind, Row, SkippedRow, Table, cell_at
from solver_core.tables.totals import find_totals
from solver_core.tables.workbook import is_workbook, read_workbook

_FEWEST_ROWS_OF_A_TABLE = 8


def read_table(
    data: bytes,
    given: FileFormat | None = None,
    *,
    is_column_name: Callable[[str], bool] | None = None,
    progress: Progress = no_progress,
) -> Table:
    """Read a text file or a workbook, detecting whatever `given` leaves out.

    The header is told from the data by the numbers and dates below it. For a table that may have
    few of those, pass `is_column_name`, which is asked about names in lower case: the header is
    then the first row with such a name, and every row below it is kept.
    """
    if len(data) > MAX_FILE_BYTES:
        raise too_large(f"The file is over the limit of {MAX_FILE_BYTES // MEBIBYTE} MiB")

    def has_known_name(row: Row) -> bool:
        assert is_column_name
        return any(is_column_name(str(cell).lower()) for cell in row if kind_of(cell) is Kind.TEXT)

    is_header = has_known_name if is_column_name else None
    given, reading = given or FileFormat(), portion(progress, 0, 0.8)
    if is_workbook(data):
        _refuse_options(given, ("encoding", "delimiter"), "a workbook")
        whole = read_workbook(data, given, is_header, reading)
    else:
        _refuse_options(given, ("sheet",), "text, not a workbook")
        whole = read_delimited(data, given, reading)
    if not whole.rows:
        raise InputError("The file is empty. Export the table again.", "/file")
    grid, profile, layout = _first_table(whole, is_header, portion(progress, 0.8, 0.8))
    dropped = _not_data(grid, layout)
    totals = find_totals(grid, profile, layout, bool(is_header), portion(progress, 0.8, 0.9))
    dropped |= dict.fromkeys(totals, "total")
    below = range(len(grid.rows), len(whole.rows))
    dropped |= dict.fromkeys(below, "footer" if given.last_row else "second_table")
    kept = [position for position in range(layout.start, layout.end) if position not in dropped]
    if not kept:
        raise InputError(
            "The file has no rows of data below its header. Export the table again.", "/file"
        )
    names = _names(grid, profile, layout, kept, portion(progress, 0.9, 1))
    above = grid.rows[_heading_start(grid, profile, layout) : layout.start]
    rows = [grid.rows[position] for position in kept]
    return Table(
        columns=_columns(rows, names, above, _header_stack(grid, layout), profile),
        row_numbers=[grid.numbers[position] for position in kept],
        header_row=None if layout.header is None else grid.numbers[layout.header],
        titles=[_text(row) for row in above if filled(row) == 1],
        skipped=[
            SkippedRow(whole.numbers[position], reason, excerpt(_text(whole.rows[position])))
            for position, reason in sorted(dropped.items())
        ],
        format=grid.format,
    )


def _refuse_options(given: FileFormat, names: tuple[str, ...], what: str) -> None:
    for name in names:
        if getattr(given, name):
            raise InputError(f"The file is {what}, so it has no {name}. Leave it out.", f"/{name}")


def _first_table(
    grid: Grid, is_header: Callable[[Row], bool] | None, progress: Progress
) -> tuple[Grid, Profile, Layout]:
    """The grid down to the end of its first table, or of the one that the options point at."""
    header_row, last_row = grid.format.header_row, grid.format.last_row
    if last_row is not None:
        if last_row < max(grid.numbers[0], (header_row or 0) + 1):
            raise InputError(f"No data lie above row {last_row}. Raise last_row.", "/last_row")
        grid = grid.above(bisect_right(grid.numbers, last_row))
    profile = Profile(grid.rows[bisect_left(grid.numbers, header_row or 0) :] or grid.rows)
    layout = find_layout(grid, profile, is_header)
    if is_header or last_row:
        return grid, profile, layout
    # A longer table further down would set the profile, and make the first look like titles.
    first = next((p for p, row in enumerate(grid.rows[:EDGE_ROWS]) if profile.is_data(row)), 0)
    has_header = first and not count_values(grid.rows[first - 1])
    gaps = (p for p in range(first + 1) if follows_blank(grid, p))
    gap = max(gaps, default=first - 1 if has_header else 0)
    if header_row is None and gap > _FEWEST_ROWS_OF_A_TABLE:
        earlier = head, shape, place = _first_table(grid.above(gap), None, progress)
        data = sum(map(shape.is_data, head.rows[place.start : place.end]))
        if place.header is not None and len(shape.kinds) > 1 and data >= _FEWEST_ROWS_OF_A_TABLE:
            return earlier
    if end := next_table(grid, profile, layout, progress):
        return _first_table(grid.above(end), None, progress)
    return grid, profile, layout


def _heading_start(grid: Grid, profile: Profile, layout: Layout) -> int:
    """The titles of a table further up say nothing of this one."""
    data = [p for p in range(layout.header or 0) if profile.is_data(grid.rows[p])]
    return data[-1] + 1 if len(data) > 2 else 0


def _header_stack(grid: Grid, layout: Layout) -> list[Row]:
    """The header, with the rows that adjoin it."""
    top = layout.start if layout.header is None else layout.header
    while top and not follows_blank(grid, top):
        top -= 1
    return grid.rows[top : layout.start]


def _text(row: Row) -> str:
    return " | ".join(as_text(cell) for cell in row if cell != "")


def _not_data(grid: Grid, layout: Layout) -> dict[int, str]:
    header = None if layout.header is None else grid.rows[layout.header]
    body = range(layout.start, layout.end)
    titles = {position: "title" for position in range(layout.start) if position != layout.header}
    repeats = {position: "repeated_header" for position in body if grid.rows[position] == header}
    return titles | repeats | dict.fromkeys(range(layout.end, len(grid.rows)), "footer")


def _names(
    grid: Grid, profile: Profile, layout: Layout, kept: list[int], progress: Progress
) -> Row:
    """The header's cells, once it is sure that they stand above the right columns."""
    if layout.header is None:
        return ()
    names = grid.rows[layout.header]
    if grid.format.delimiter is None:
        return names
    first_cells = [grid.rows[position][0] for position in kept[:3]]
    # R's write.table numbers the rows and gives that column no cell in the header.
    if first_cells == ["1", "2", "3"] and filled(grid.rows[kept[0]]) == len(names) + 1:
        names = names if re.search(r"\b(id|no|nr)\b", folded(str(names[0]))) else ("", *names)
    for position in watched(kept, progress):
        row = grid.rows[position]
        if len(row) > len(names) and _has_spilled(row, len(names), profile):
            raise InputError(
                f"Row {grid.numbers[position]} ({excerpt(_text(row))}) has more cells than the "
                f"header in row {grid.numbers[layout.header]}, so a value probably holds the "
                "delimiter. Put such values in quotes, or give every column a name.",
                "/file",
            )
    return names


def _has_spilled(row: Row, width: int, profile: Profile) -> bool:
    """Whether the cells past the header are a value's overflow, and not only a remark."""
    if all(map(is_missing, row[width:])):
        return False
    strays = tuple(cell for i, cell in enumerate(row) if i >= width or i not in profile.kinds)
    return count_values(strays) > 0


def _columns(
    rows: list[Row], names: Row, above: list[Row], stack: list[Row], profile: Profile
) -> list[Column]:
    def texts(headings: list[Row], index: int) -> list[str]:
        cells = (cell_at(row, index) for row in headings if filled(row) > 1 or row[0] == "")
        return [" ".join(as_text(cell).split()) for cell in cells if cell != ""]

    columns, uses = [], Counter(names)
    for index in range(max(len(names), max(profile.kinds, default=0) + 1)):
        name = " ".join(as_text(cell_at(names, index)).split())
        heading = " ".join(texts(stack, index)) or name
        column = Column(
            name=(heading if name and uses[name] > 1 else name) or f"column {index + 1}",
            labels=tuple(dict.fromkeys(filter(None, [name, *texts(above, index)]))),
            heading=heading,
            kind=profile.kinds.get(index, Kind.TEXT),
            index=index,
            rows=rows,
        )
        if name or index in profile.kinds or any(cell != "" for cell in column.sample()):
            columns.append(column)
    return columns
