"""What calamine leaves out of an xlsb file. A part of it is a run of numbered records."""

from collections.abc import Iterator
from itertools import dropwhile
from zipfile import ZipFile

from solver_core.tables.xlsx_marks import linked_part, percent_formats

_ROW, _FORMAT, _STYLE, _SHEET, _BEGIN_CELL_STYLES = 0, 44, 47, 156, 617
_CELLS, _NEXT_CELLS = {*range(1, 12), 62}, range(12, 19)
"""The second kind gives no column, and stands beside the cell before it."""
_NUMBERS, _ERRORS = {2, 5, 9, 13, 16}, {3, 11, 14}


def percent_styles(archive: ZipFile) -> set[int]:
    records = list(_records(archive, "xl/styles.bin"))
    codes = {_integer(r[:2]): _text(r[2:])[0] for kind, r in records if kind == _FORMAT}
    formats = percent_formats(codes)
    of_cells = dropwhile(lambda record: record[0] != _BEGIN_CELL_STYLES, records)
    styles = (_integer(record[2:4]) for kind, record in of_cells if kind == _STYLE)
    return {style for style, format in enumerate(styles) if format in formats}


def sheet_links(archive: ZipFile) -> Iterator[tuple[str, str]]:
    """Each sheet's name, and its link from the workbook."""
    for kind, record in _records(archive, "xl/workbook.bin"):
        if kind == _SHEET:
            link, rest = _text(record[8:])
            yield _text(rest)[0], link


def cells(archive: ZipFile, link: str) -> Iterator[tuple[int, int, int | None]]:
    """A row from 1, a column from 0, and a number's style or None for an error."""
    row = column = 0
    for kind, record in _records(archive, linked_part(archive, "workbook.bin", link)):
        if kind == _ROW:
            row, column = _integer(record[:4]) + 1, -1
        elif kind in _CELLS:
            column, record = _integer(record[:4]), record[4:]
        elif kind in _NEXT_CELLS:
            column += 1
        if kind in _NUMBERS or kind in _ERRORS:
            yield row, column, _integer(record[:3]) if kind in _NUMBERS else None


def _records(archive: ZipFile, part: str) -> Iterator[tuple[int, bytes]]:
    data, start = archive.read(part) if part in archive.namelist() else b"", 0
    while start < len(data):
        kind, start = _in_septets(data, start)
        size, start = _in_septets(data, start)
        yield kind, data[start : (start := start + size)]


def _in_septets(data: bytes, start: int) -> tuple[int, int]:
    """A number and its end. Each byte's top bit says that another follows."""
    number = 0
    for count in range(4):
        number |= (data[start + count] & 0x7F) << 7 * count
        if data[start + count] < 0x80:
            break
    return number, start + count + 1


def _integer(data: bytes) -> int:
    return int.from_bytes(data, "little")


def _text(data: bytes) -> tuple[str, bytes]:
    """With what follows it."""
    end = 4 + 2 * _integer(data[:4])
    return data[4:end].decode("utf-16-le"), data[end:]
