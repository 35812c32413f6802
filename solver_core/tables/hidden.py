"""What a cell's value does not show: a formula that failed or has no result, or a percentage."""

import io
import re
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from solver_core.tables import xlsb_records
from solver_core.tables.limits import check_extent
from solver_core.tables.workbook import ZIP
from solver_core.tables.xlsx_marks import column_index, part_of, percent_formats

NOT_CALCULATED, FAILED, PERCENTAGE = "#not calculated", "#VALUE!", "%"

Mark = tuple[str, int, int, str]
"""A sheet, a row from 1, a column from 0, and one of the three above."""

_NO_RESULT = re.compile(
    rb'<c r="([A-Z]{1,3})(\d+)"(?![^>]*t="str")[^>]*><f\b[^>]*?(?:/>|>[^<]*</f>)'
    rb"(?:<v ?/>|<v></v>)?</c>"
)
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def marks(data: bytes, names: list[str]) -> Iterator[Mark]:
    """Of those sheets, beyond what `read_workbook` shows."""
    if not data.startswith(ZIP):
        return _in_xls(data, names)
    archive = ZipFile(io.BytesIO(data))
    searches = {"xl/workbook.xml": _in_xlsx, "xl/workbook.bin": _in_xlsb, "content.xml": _in_ods}
    search, *_ = (search for part, search in searches.items() if part in archive.namelist())
    return search(archive, names)


def _in_xls(data: bytes, names: list[str]) -> Iterator[Mark]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), formatting_info=True, on_demand=True
        )
        sheets = {name: book.sheet_by_name(name) for name in names}
    except Exception as error:
        # xlrd meets damage with whatever its parsing happens to raise.
        raise ValueError from error
    formats = percent_formats({key: f.format_str or "" for key, f in book.format_map.items()})
    for name, sheet in sheets.items():
        for number, row in enumerate(sheet.get_rows(), start=1):
            for column, cell in enumerate(row):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    yield name, number, column, FAILED
                elif cell.value != "" and book.xf_list[cell.xf_index].format_key in formats:
                    yield name, number, column, PERCENTAGE


def _in_xlsb(archive: ZipFile, names: list[str]) -> Iterator[Mark]:
    links, styles = dict(xlsb_records.sheet_links(archive)), xlsb_records.percent_styles(archive)
    for name in names:
        for number, column, style in xlsb_records.cells(archive, links[name]):
            if style is None or style in styles:
                check_extent(number, column + 1, 1)
                yield name, number, column, FAILED if style is None else PERCENTAGE


def _in_xlsx(archive: ZipFile, names: list[str]) -> Iterator[Mark]:
    """A program that writes formulas leaves their results to Excel."""
    for name in names:
        for letters, row in _NO_RESULT.findall(archive.read(part_of(archive, name))):
            yield name, int(row), column_index(letters), NOT_CALCULATED


def _in_ods(archive: ZipFile, names: list[str]) -> Iterator[Mark]:
    for table in ElementTree.fromstring(archive.read("content.xml")).iter(f"{_TABLE}table"):
        if (name := table.get(f"{_TABLE}name", "")) not in names:
            continue
        for numbers, row in _repeated(table.iter(f"{_TABLE}table-row"), "rows", 1):
            for columns, cell in _repeated(iter(row), "columns", 0):
                kinds = {kind for key, kind in cell.items() if key.endswith("}value-type")}
                if kinds & {"error", "percentage"}:
                    check_extent(numbers.stop, columns.stop, len(numbers) * len(columns))
                    mark = FAILED if "error" in kinds else PERCENTAGE
                    yield from ((name, n, column, mark) for n in numbers for column in columns)


def _repeated(
    elements: Iterator[ElementTree.Element], what: str, start: int
) -> Iterator[tuple[range, ElementTree.Element]]:
    for element in elements:
        end = start + int(element.get(f"{_TABLE}number-{what}-repeated", 1))
        yield range(start, end), element
        start = end
