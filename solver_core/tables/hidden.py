"""What a cell's value does not show: a formula with no result, and in ods a percentage."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from solver_core.tables.limits import check_extent
from solver_core.tables.xlsx_marks import column_index, part_of

NOT_CALCULATED, FAILED, PERCENTAGE = "#not calculated", "#VALUE!", "%"

Mark = tuple[str, int, int, str]
"""A sheet, a row from 1, a column from 0, and one of the three above."""

_NO_RESULT = re.compile(
    rb'<c r="([A-Z]{1,3})(\d+)"(?![^>]*t="str")[^>]*><f\b[^>]*?(?:/>|>[^<]*</f>)'
    rb"(?:<v ?/>|<v></v>)?</c>"
)
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def in_xlsx(archive: ZipFile, names: list[str]) -> Iterator[Mark]:
    """A program that writes formulas leaves their results to Excel."""
    for name in names:
        for letters, row in _NO_RESULT.findall(archive.read(part_of(archive, name))):
            yield name, int(row), column_index(letters), NOT_CALCULATED


def in_ods(archive: ZipFile, names: list[str]) -> Iterator[Mark]:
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
