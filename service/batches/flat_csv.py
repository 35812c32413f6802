"""A batch's results as one flat table."""

import csv
import io
import json
import re
import tempfile
from collections.abc import Iterable, Iterator
from typing import Any

from service.batches.schemas import ItemResult

_LEADING_COLUMNS = ("index", "name", "kind", "status")
# Whole paths, since an asset may have any of these names.
_LEFT_TO_JSON = re.compile(r"links|sample_paths|(strategies\.\w+\.)?(fan|histogram)")
_NAMING_FIELDS = ("parameter", "level", "name")
# Without it, Excel garbles names that are not ASCII.
_BYTE_ORDER_MARK = "\ufeff"
_MAX_LISTED_RECORDS = 100
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def flatten(value: Any, path: str) -> Iterator[tuple[str, Any]]:
    """Lists of numbers are left out. A listed record is named by its parameter, level or place."""
    if isinstance(value, dict):
        for name, member in value.items():
            if not _LEFT_TO_JSON.fullmatch(inner := f"{path}.{name}" if path else name):
                yield from flatten(member, inner)
    elif not isinstance(value, list):
        if value is not None:
            yield path, value
    elif path.endswith("warnings"):
        yield path, " ".join(warning["code"] for warning in value)
    elif len(value) <= _MAX_LISTED_RECORDS and all(isinstance(entry, dict) for entry in value):
        for place, entry in enumerate(value):
            name = next((entry[field] for field in _NAMING_FIELDS if field in entry), place)
            yield from flatten(entry, f"{path}[{name}]")


def _row(item: ItemResult) -> dict[str, Any]:
    row = {name: getattr(item, name) for name in _LEADING_COLUMNS}
    for path, value in item.parameters.items():
        row[path] = json.dumps(value) if isinstance(value, dict | list | None) else value
    if item.error:
        row |= {"error.type": item.error.type, "error.detail": item.error.detail}
    if item.result:
        row |= flatten(item.result.model_dump(), "")
    return row


def _as_text(cell: Any) -> Any:
    """A leading apostrophe keeps a spreadsheet from running text as a formula."""
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, str) and (
        cell.lstrip().startswith(_FORMULA_STARTS) or cell[:1] in ("\t", "\r")
    ):
        return f"'{cell}"
    return cell


class FlatTable:
    """Rows wait on disk until the last is in, because only then are the columns known."""

    def __init__(self) -> None:
        self._spool = tempfile.TemporaryFile("w+")  # noqa: SIM115
        self._parameters: dict[str, None] = {}
        self._outputs: dict[str, None] = {}
        self._is_ascii = True

    def add(self, items: Iterable[ItemResult]) -> None:
        for item in items:
            row = _row(item)
            self._parameters |= dict.fromkeys(item.parameters)
            self._outputs |= dict.fromkeys(row)
            self._is_ascii &= "".join([item.name or "", *row]).isascii()
            self._spool.write(json.dumps(row) + "\n")

    def lines(self) -> Iterator[str]:
        outputs = sorted(self._outputs, key=lambda name: name.startswith("request."))
        first = *_LEADING_COLUMNS, *self._parameters, "error.type", "error.detail", "warnings"
        columns = list(dict.fromkeys((*first, *outputs)))
        yield ("" if self._is_ascii else _BYTE_ORDER_MARK) + as_csv([columns])
        with self._spool as spool:
            spool.seek(0)
            while lines := spool.readlines(2**20):
                yield as_csv(map(row.get, columns) for row in map(json.loads, lines))


def as_csv(rows: Iterable[Iterable[Any]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(map(_as_text, row) for row in rows)
    return text.getvalue()


def marked(start: str) -> bytes:
    """The start of a CSV file, with a byte-order mark if it needs one."""
    return (start if start.isascii() else _BYTE_ORDER_MARK + start).encode()
