"""The cells of the sheets that a request has, whatever the file's format."""

import io
from bisect import bisect_left

from python_calamine import CalamineWorkbook

from solver_core.errors import InputError
from solver_core.schema import Notice, no_progress
from solver_core.tables import MAX_FILE_BYTES, FileFormat, hidden
from solver_core.tables.cells import Percentage, listed
from solver_core.tables.limits import MEBIBYTE, too_large
from solver_core.tables.table import Grid
from solver_core.tables.workbook import damage_refused, is_workbook, read_workbook
from solver_core.workbook.layout import OPTIONAL, TITLES

# More than any valid request needs, and few enough to read while a caller waits.
_MOST_ROWS, _MOST_CELLS = {"Curve": 3000, "Claims": 500_000}, 2_000_000
_STARTER = "`surplus init company.xlsx` writes one to fill in."


def _grid(data: bytes, title: str) -> Grid | None:
    try:
        grid = read_workbook(data, FileFormat(sheet=title), None, no_progress)
    except InputError as error:
        if error.pointer != "/sheet":
            raise
        return None
    most = _MOST_ROWS.get(title, 1000)
    if len(grid.rows) > most or sum(map(len, grid.rows)) > _MOST_CELLS:
        raise too_large(f"{title} has more than {most:,} rows or {_MOST_CELLS:,} cells")
    return grid


def _reveal(data: bytes, grids: dict[str, Grid]) -> None:
    for name, number, column, mark in hidden.marks(data, list(grids)):
        grid = grids[name]
        position = bisect_left(grid.numbers, number)
        if grid.numbers[position : position + 1] != [number]:
            grid.numbers.insert(position, number)
            grid.rows.insert(position, ())
        row = [*grid.rows[position], *[""] * (column + 1 - len(grid.rows[position]))]
        if mark != hidden.PERCENTAGE:
            row[column] = mark
        elif isinstance(cell := row[column], float):
            row[column] = Percentage(cell)
        grid.rows[position] = tuple(row)


def read_grids(data: bytes) -> tuple[dict[str, Grid], list[Notice]]:
    if len(data) > MAX_FILE_BYTES:
        raise too_large(f"The file is over the limit of {MAX_FILE_BYTES // MEBIBYTE} MiB")
    if not is_workbook(data):
        raise InputError(f"This is no workbook in xlsx, xls, xlsb or ods. {_STARTER}", "/file")
    grids = {title: _grid(data, title) for title in TITLES}
    names = CalamineWorkbook.from_filelike(io.BytesIO(data)).sheet_names
    # A sheet that was only renamed must not pass for an insurer with no limits or reserves.
    if missing := [title for title, grid in grids.items() if not grid and title not in OPTIONAL]:
        remedy = "Add or rename it; it may be empty." if len(missing) < 4 else _STARTER
        message = f"The workbook has no sheet {listed(missing)}, only {listed(names)}. {remedy}"
        raise InputError(message, "/file")
    read = {str(grid.format.sheet): grid for grid in grids.values() if grid}
    with damage_refused():
        _reveal(data, read)
    warnings = []
    if others := [name for name in names if name not in read]:
        message = f"These sheets were not read: {listed(others)}."
        warnings.append(Notice(code="sheets_skipped", message=message))
    return {title: grid or Grid(FileFormat()) for title, grid in grids.items()}, warnings
