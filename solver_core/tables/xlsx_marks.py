"""Which cells of an xlsx sheet show a percentage or a failed formula.

calamine gives the first as a bare number and the second as a blank. The sheet is searched and not
parsed, since parsing it in Python takes many times as long as all the rest.
"""

import re
from collections.abc import Iterator
from functools import cache, reduce
from xml.etree import ElementTree
from zipfile import ZipFile

from solver_core.schema import Progress

Marks = dict[int, list[tuple[int, str]]]
"""By row number: a column's index, with the error's text or with "" for a percentage."""

_BUILT_IN_PERCENT_FORMATS = {9, 10}
_CHUNK_BYTES = 2**22
_ADDRESS = rb"<(?:\w+:)?c(?=[^>]*\sr=[\"']([A-Z]{1,3})(\d+))"
_ERROR = re.compile(
    _ADDRESS + rb"(?=[^>]*\st=[\"']e[\"'])[^>]*>\s*"
    rb"(?:<(?:\w+:)?f\b[^>]*(?:/>|>[^<]*<[^>]*>)\s*)?(?:<(?:\w+:)?v>(#[^<]*))?"
)


def read_marks(archive: ZipFile, sheet: str, progress: Progress) -> Marks:
    marks: Marks = {}
    if "xl/workbook.xml" not in archive.namelist():
        return marks
    styles = "|".join(_percent_styles(archive)).encode()
    percent = re.compile(_ADDRESS + rb"[^>]*\ss=[\"'](?:%b)[\"']()" % styles)
    for chunk in _whole_rows(archive, part_of(archive, sheet), progress):
        found = percent.findall(chunk) if styles else []
        if b'"e"' in chunk or b"'e'" in chunk:
            found += [(*address, text or b"#VALUE!") for *address, text in _ERROR.findall(chunk)]
        for letters, row, text in found:
            marks.setdefault(int(row), []).append((column_index(letters), text.decode()))
    return marks


def _elements(archive: ZipFile, part: str, path: str) -> list[ElementTree.Element]:
    is_there = part in archive.namelist()
    return ElementTree.fromstring(archive.read(part)).findall(path) if is_there else []


def percent_formats(codes: dict[int, str]) -> set[int]:
    """A quoted or escaped % is only a label, and does not scale the number."""
    own = {key for key, code in codes.items() if "%" in re.sub(r'"[^"]*"|[\\_].', "", code)}
    return _BUILT_IN_PERCENT_FORMATS | own


def _percent_styles(archive: ZipFile) -> list[str]:
    own = _elements(archive, "xl/styles.xml", "{*}numFmts/{*}numFmt")
    codes = {int(found.get("numFmtId", 0)): found.get("formatCode", "") for found in own}
    formats = set(map(str, percent_formats(codes)))
    styles = _elements(archive, "xl/styles.xml", "{*}cellXfs/{*}xf")
    return [str(index) for index, style in enumerate(styles) if style.get("numFmtId") in formats]


def part_of(archive: ZipFile, name: str) -> str:
    (link,) = (
        value
        for sheet in _elements(archive, "xl/workbook.xml", "{*}sheets/{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and sheet.get("name") == name
    )
    return linked_part(archive, "workbook.xml", link)


def linked_part(archive: ZipFile, source: str, link: str) -> str:
    links = _elements(archive, f"xl/_rels/{source}.rels", "{*}Relationship")
    target = {each.get("Id"): each.attrib["Target"] for each in links}[link]
    path = "xl/" + target.removeprefix("/").removeprefix("xl/")
    return {part.lower(): part for part in archive.namelist()}[path.lower()]


def _whole_rows(archive: ZipFile, part: str, progress: Progress) -> Iterator[bytes]:
    size, rest = archive.getinfo(part).file_size, b""
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK_BYTES):
            progress(stream.tell() / size)
            rows, _, rest = (rest[-_CHUNK_BYTES:] + chunk).rpartition(b"row>")
            yield rows


@cache
def column_index(letters: bytes) -> int:
    return reduce(lambda index, letter: 26 * index + letter - ord("A") + 1, letters, 0) - 1
