"""The rows of one sheet of a workbook: xlsx, xls, xlsb or ods."""

import io
import math
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime
from itertools import islice
from xml.etree.ElementTree import ParseError

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from solver_core.errors import InputError
from solver_core.schema import Progress, portion
from solver_core.tables.cells import Cell, Percentage, ask_for, folded, quoted
from solver_core.tables.decoding import not_a_table
from solver_core.tables.file_format import FileFormat
from solver_core.tables.kinds import count_values
from solver_core.tables.limits import MAX_UNPACKED_BYTES, MEBIBYTE, check_extent, too_large
from solver_core.tables.table import Grid, Row
from solver_core.tables.xlsx_marks import Marks, read_marks

ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAMPLE_ROWS = 100
_ROWS_PER_REPORT = 1024
_DAMAGE = (
    *(CalamineError, zipfile.BadZipFile, zlib.error, ParseError, EOFError, OSError),
    *(NotImplementedError, LookupError, ValueError, OverflowError),
)


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, _COMPOUND_FILE))


def read_workbook(
    data: bytes, given: FileFormat, is_header: Callable[[Row], bool] | None, progress: Progress
) -> Grid:
    with damage_refused():
        archive = _checked_archive(data) if data.startswith(ZIP) else None
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        name = _named(book, given.sheet) if given.sheet else _with_data(book, is_header, progress)
        marks = read_marks(archive, name, portion(progress, 0, 0.1)) if archive else {}
        sheet, grid = book.get_sheet_by_name(name), Grid(given.model_copy(update={"sheet": name}))
        if sheet.end:
            height, width = sheet.end[0] + 1, sheet.end[1] + 1
            check_extent(height, width, height * width)
            for row in _rows(sheet, marks):
                if grid.rows_seen % _ROWS_PER_REPORT == 0:
                    progress(0.1 + 0.9 * grid.rows_seen / height)
                grid.add(row)
        return grid


@contextmanager
def damage_refused() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except PasswordError:
        raise not_a_table("a workbook with a password") from None
    except BaseException as error:
        # A panic in the reader arrives as a BaseException whose class cannot be imported.
        if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
            raise
        if "limit exceeded" in str(error):
            raise too_large("A sheet's cells span more than the limit allows") from None
        raise not_a_table("a damaged workbook, or an archive that is no workbook") from error


def _checked_archive(data: bytes) -> zipfile.ZipFile:
    """Neither zipfile nor calamine unpacks past a declared size, so the sizes can be trusted."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    members = archive.infolist()
    if any(member.flag_bits & 1 for member in members):
        raise not_a_table("an archive with a password")
    unpacked = sum(member.file_size for member in members)
    if unpacked > MAX_UNPACKED_BYTES:
        raise too_large(
            f"The workbook unpacks to {unpacked / MEBIBYTE:,.0f} MiB, "
            f"over the limit of {MAX_UNPACKED_BYTES // MEBIBYTE:,} MiB"
        )
    return archive


def _named(book: CalamineWorkbook, wanted: str) -> str:
    names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    for name in names:
        if folded(name) == folded(wanted):
            return name
    raise ask_for("sheet", names, f"No sheet is named {quoted(wanted)}.")


def _with_data(
    book: CalamineWorkbook, is_header: Callable[[Row], bool] | None, progress: Progress
) -> str:
    """The one visible sheet with a table. A notes sheet has at most a date and a version."""
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    visible = [sheet for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible] or sheets
    if len(visible) == 1:
        return visible[0].name
    counts = {}
    for sheet in visible:
        progress(0)
        head = islice(_rows(book.get_sheet_by_name(sheet.name), {}), _SAMPLE_ROWS)
        counts[sheet.name] = sum(bool((is_header or count_values)(row)) for row in head)
    most = max(counts.values())
    names = [name for name, count in counts.items() if count >= (1 if is_header else min(most, 3))]
    if len(names) > 1 and most:
        raise ask_for("sheet", names, "Several sheets hold a table.")
    return (names or list(counts))[0]


def _rows(sheet: CalamineSheet, marks: Marks) -> Iterator[Row]:
    if sheet.start is None:
        return
    # calamine keeps the blank rows above the first cell, but not the blank columns beside it.
    margin: list[Cell] = [""] * sheet.start[1]
    for number, values in enumerate(sheet.iter_rows(), start=1):
        cells = margin + [_cell(value) for value in values]
        for index, error in marks.get(number, ()):
            if index < len(cells):
                cell = cells[index]
                cells[index] = error or (Percentage(cell) if isinstance(cell, float) else cell)
        yield tuple(cells)


def _cell(value: object) -> Cell:
    if type(value) is float and math.isfinite(value):
        return value
    if isinstance(value, date):
        return value if isinstance(value, datetime) else datetime.fromordinal(value.toordinal())
    return float(value) if type(value) is int else str(value).strip()
