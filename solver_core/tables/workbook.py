"""The rows of one sheet of an xlsx workbook."""

import math
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterator
from datetime import date, datetime, time
from functools import lru_cache
from itertools import islice
from typing import Any
from xml.etree.ElementTree import ParseError

import openpyxl

from solver_core.errors import InputError
from solver_core.schema import Progress
from solver_core.tables.cells import Cell, Percentage, folded, listed, quoted
from solver_core.tables.decoding import not_a_table
from solver_core.tables.file_format import FileFormat
from solver_core.tables.kinds import count_values
from solver_core.tables.limits import MAX_UNPACKED_BYTES, MEBIBYTE, too_large
from solver_core.tables.progress import WatchedBytes
from solver_core.tables.table import Grid, Row

_SAMPLE_ROWS = 100
# openpyxl has no error of its own for a broken workbook: it fails wherever the damage is met.
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ParseError, EOFError, OSError, NotImplementedError),
    *(LookupError, ValueError, TypeError, AttributeError, OverflowError),
)


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_workbook(
    data: bytes, given: FileFormat, is_header: Callable[[Row], bool] | None, progress: Progress
) -> Grid:
    file = WatchedBytes(data, progress)
    try:
        _check_archive(file)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            sheets = book.worksheets
            sheet = _named(sheets, given.sheet) if given.sheet else _with_data(sheets, is_header)
            grid = Grid(given.model_copy(update={"sheet": sheet.title, "delimiter": None}))
            for row in _rows(sheet):
                grid.add(row)
            return grid
    except InputError:
        raise
    except _DAMAGE as error:
        raise not_a_table("a damaged or incomplete workbook") from error


def _check_archive(file: WatchedBytes) -> None:
    """zipfile never yields more than a member's declared size, so the sizes can be trusted."""
    members = zipfile.ZipFile(file).infolist()
    if any(member.flag_bits & 1 for member in members):
        raise not_a_table("an archive with a password")
    names = {member.filename for member in members}
    if "[Content_Types].xml" not in names or "xl/workbook.bin" in names:
        raise not_a_table("a zip archive, .ods or .xlsb file, not an xlsx workbook")
    unpacked = sum(member.file_size for member in members)
    if unpacked > MAX_UNPACKED_BYTES:
        raise too_large(
            f"The workbook unpacks to {unpacked / MEBIBYTE:,.0f} MiB, "
            f"over the limit of {MAX_UNPACKED_BYTES // MEBIBYTE:,} MiB"
        )


def _named(sheets: list[Any], name: str) -> Any:
    for sheet in sheets:
        if folded(sheet.title) == folded(name):
            return sheet
    raise _choose_sheet(f"No sheet is named {quoted(name)}.", sheets)


def _with_data(sheets: list[Any], is_header: Callable[[Row], bool] | None) -> Any:
    """The one visible sheet with a table. A notes sheet has at most a date and a version."""
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
    if len(visible) == 1:
        return visible[0]
    counts = [
        sum(bool((is_header or count_values)(row)) for row in islice(_rows(sheet), _SAMPLE_ROWS))
        for sheet in visible
    ]
    enough = 1 if is_header else min(max(counts), 3)
    candidates = [sheet for sheet, count in zip(visible, counts, strict=True) if count >= enough]
    if len(candidates) > 1 and max(counts):
        raise _choose_sheet("Several sheets hold a table.", candidates)
    return (candidates or visible)[0]


def _choose_sheet(cause: str, sheets: list[Any]) -> InputError:
    names = listed(sheet.title for sheet in sheets)
    return InputError(f"{cause} Set sheet to one of {names}.", "/sheet")


def _rows(sheet: Any) -> Iterator[Row]:
    # Some programs declare a wrong extent, which would cut the table short.
    sheet.reset_dimensions()
    for row in sheet.iter_rows():
        yield tuple(map(_cell, row))


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if type(value) in (int, float) and math.isfinite(value):
        return Percentage(value) if _shows_percent(cell.number_format) else float(value)
    if isinstance(value, date):
        return value if isinstance(value, datetime) else datetime.combine(value, time())
    return str(value).strip()


@lru_cache(maxsize=256)
def _shows_percent(number_format: str) -> bool:
    """A quoted or escaped % is only a label, and does not scale the number."""
    return "%" in re.sub(r'"[^"]*"|[\\_].', "", number_format)
