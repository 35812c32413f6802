"""From a file's bytes to its table."""

import re
from collections.abc import Callable

from solver_core.errors import InputError
from solver_core.schema import Progress, no_progress, portion
from solver_core.tables.cells import as_text, excerpt, folded, is_missing
from solver_core.tables.delimited import read_delimited
from solver_core.tables.file_format import FileFormat
from solver_core.tables.kinds import kind_of
from solver_core.tables.layout import Layout, Profile, filled, find_layout, refuse_second_table
from solver_core.tables.limits import MAX_FILE_BYTES, MEBIBYTE, too_large
from solver_core.tables.progress import watched
from solver_core.tables.table import Column, Grid, Kind, Row, SkippedRow, Table, cell_at
from solver_core.tables.totals import find_totals
from solver_core.tables.workbook import is_workbook, read_workbook


def read_table(
    data: bytes,
    given: FileFormat | None = None,
    *,
    is_column_name: Callable[[str], bool] | None = None,
    progress: Progress = no_progress,
) -> Table:
    """Read a CSV, TSV or xlsx file, detecting whatever `given` leaves out.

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
        grid = read_workbook(data, given, is_header, reading)
    else:
        grid = read_delimited(data, given, reading)
    if not grid.rows:
        raise InputError("The file is empty. Export the table again.", "/file")
    profile = Profile(grid.rows)
    layout = find_layout(grid, profile, is_header)
    if not is_header:
        refuse_second_table(grid, profile, layout, portion(progress, 0.8, 0.8))
    dropped = _rows_outside(grid, layout) | _repeated_headers(grid, layout)
    totals = find_totals(grid, profile, layout, bool(is_header), portion(progress, 0.8, 0.9))
    dropped |= dict.fromkeys(totals, "total")
    kept = [position for position in range(layout.start, layout.end) if position not in dropped]
    if not kept:
        raise InputError(
            "The file has no rows of data below its header. Export the table again.", "/file"
        )
    names = _names(grid, profile, layout, kept, portion(progress, 0.9, 1))
    above = grid.rows[: layout.start]
    return Table(
        columns=_columns([grid.rows[position] for position in kept], names, above, profile),
        row_numbers=[grid.numbers[position] for position in kept],
        header_row=None if layout.header is None else grid.numbers[layout.header],
        titles=[_text(row) for row in above if filled(row) == 1],
        skipped=[
            SkippedRow(grid.numbers[position], reason, excerpt(_text(grid.rows[position])))
            for position, reason in sorted(dropped.items())
        ],
        format=grid.format,
    )


def _text(row: Row) -> str:
    return " | ".join(as_text(cell) for cell in row if cell != "")


def _rows_outside(grid: Grid, layout: Layout) -> dict[int, str]:
    titles = {position: "title" for position in range(layout.start) if position != layout.header}
    return titles | dict.fromkeys(range(layout.end, len(grid.rows)), "footer")


def _repeated_headers(grid: Grid, layout: Layout) -> dict[int, str]:
    if layout.header is None:
        return {}
    header = grid.rows[layout.header]
    body = range(layout.start, layout.end)
    return {position: "repeated_header" for position in body if grid.rows[position] == header}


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
    strays = [
        cell for index, cell in enumerate(row) if index >= width or index not in profile.kinds
    ]
    return any(kind_of(cell) in (Kind.NUMBER, Kind.DATE) for cell in strays)


def _columns(rows: list[Row], names: Row, above: list[Row], profile: Profile) -> list[Column]:
    headings = [row for row in above if filled(row) > 1 or row[0] == ""]
    columns = []
    for index in range(max(len(names), max(profile.kinds, default=0) + 1)):
        name = " ".join(as_text(cell_at(names, index)).split())
        labels = [name, *(as_text(cell_at(row, index)) for row in headings)]
        column = Column(
            name=name or f"column {index + 1}",
            labels=tuple(dict.fromkeys(filter(None, labels))),
            kind=profile.kinds.get(index, Kind.TEXT),
            index=index,
            rows=rows,
        )
        if name or index in profile.kinds or any(cell != "" for cell in column.sample()):
            columns.append(column)
    return columns
