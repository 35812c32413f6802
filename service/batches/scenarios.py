"""The three forms of a batch, each as a stream of scenarios."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from typing import Any, NamedTuple

import pydantic_core

from service.batches.schemas import MAX_NAME_LENGTH, BatchRequest, TableOptions
from service.http.json_body import parse_json
from solver_core import PRESETS, InputError
from solver_core.fields import Fields, shorten
from solver_core.operations.table import OPERATIONS
from solver_core.paths import Steps, changed
from solver_core.presets import preset_body
from solver_core.schema import Notice, as_decimal
from solver_core.tables import Column, Table, read_numbers, read_table, read_values
from worker.failures import Refusal

_NAME_COLUMNS = ("name", "scenario", "scenario name", "scenario_name", "label", "id")
_REMARK_COLUMNS = ("description", "note", "notes", "comment", "comments", "remark", "remarks")
_WORDS = {"null": None, "none": None, "true": True, "false": False}


class Scenario(NamedTuple):
    item: Any
    """A `BatchItem` that has not been validated."""
    parameters: dict[str, Any]


class Scenarios(NamedTuple):
    kind: str
    total: int
    each: Iterator[Scenario]
    """Lazy, so that `total` can be refused before anything is built."""
    warnings: list[Notice]


def from_json(batch: BatchRequest) -> Scenarios:
    if batch.sweep is None:
        items = batch.items or []
        return Scenarios(batch.kind, len(items), (Scenario(item, {}) for item in items), [])
    base = batch.base or {}
    paths = Fields(OPERATIONS[batch.kind].request_type, base).resolve(batch.sweep, "/sweep")
    rows = (dict(zip(paths, values, strict=True)) for values in product(*batch.sweep.values()))
    each = (_varied(base, row, _describe(row)) for row in rows)
    return Scenarios(batch.kind, math.prod(map(len, batch.sweep.values())), each, [])


def from_table(data: bytes, form: TableOptions) -> Scenarios:
    base = _read_base(form.base)
    fields = Fields(OPERATIONS[form.kind].request_type, base)

    def is_column_name(name: str) -> bool:
        return name.strip() in _NAME_COLUMNS or bool(fields.matching(name))

    table = read_table(data, form, is_column_name=is_column_name)
    labels = [column for column in table.columns if column.name.lower() in _NAME_COLUMNS]
    ignored = (*_NAME_COLUMNS, *_REMARK_COLUMNS)
    columns = [column for column in table.columns if column.name.lower() not in ignored]
    paths = fields.resolve((column.name for column in columns), "/file")
    if not paths:
        raise InputError("No column sets a field. Head one with a path, as model.horizon.", "/file")

    def each() -> Iterator[Scenario]:
        values = [_values(table, column) for column in columns]
        names = [column.texts() for column in labels]
        for position, row_number in enumerate(table.row_numbers):
            cells = zip(paths, (column[position] for column in values), strict=True)
            row = {path: _interpret(cell) for path, cell in cells if cell is not None}
            name = " ".join(filter(None, (column[position] for column in names)))
            yield _varied(base, row, name or f"row {row_number}")

    return Scenarios(form.kind, len(table.row_numbers), each(), list(_doubts(table, form)))


def _doubts(table: Table, form: TableOptions) -> Iterator[Notice]:
    for row in table.skipped[:20]:
        message = f"Row {row.number} ({row.text}) is no scenario: {row.reason}."
        yield Notice(code="row_skipped", message=message)
    encoding = table.format.encoding
    if encoding and not form.encoding and not encoding.startswith(("utf", "ascii")):
        message = f"The file was read as {encoding}. If the names look wrong, set encoding."
        yield Notice(code="encoding_guessed", message=message)


def _varied(base: dict[str, Any], row: dict[Steps, Any], name: str) -> Scenario:
    item = {"name": name[:MAX_NAME_LENGTH], "request": changed(base, row)}
    shown = {".".join(steps): as_decimal(value) for steps, value in row.items()}
    return Scenario(item, shown)


def _describe(row: dict[Steps, Any]) -> str:
    texts = (v if isinstance(v, str) else pydantic_core.to_json(v).decode() for v in row.values())
    return ", ".join(
        f"{'.'.join(path)}={shorten(text)}" for path, text in zip(row, texts, strict=True)
    )


def _read_base(text: str | None) -> dict[str, Any]:
    if text is None:
        return {}
    if text.strip() in PRESETS:
        return preset_body(text.strip())
    with suppress(Refusal):
        if isinstance(base := parse_json(text.encode(errors="replace")), dict):
            return base
    raise InputError(f"Give base as a request in JSON, or as one of {', '.join(PRESETS)}.", "/base")


def _values(table: Table, column: Column) -> list[Any]:
    values: list[Any] = read_values(table, column)
    is_percent = read_numbers(table, column).is_percent
    for position, (text, value) in enumerate(zip(column.texts(), values, strict=True)):
        if is_percent[position] and isinstance(value, float):
            # It stays a percentage, for the field to accept or to refuse.
            values[position] = f"{100 * value:.15g}%"
        elif 15 < len(text) < 20 and text.isdecimal():
            # A long seed has more digits than a float holds.
            values[position] = int(text)
    return values


def _interpret(cell: Any) -> Any:
    """Text is a choice in any letter case, null, true or false, or a JSON list or object."""
    if not isinstance(cell, str):
        return cell
    if cell.startswith(("[", "{")):
        with suppress(Refusal):
            return parse_json(cell.encode(errors="replace"))
    return _WORDS.get(cell.lower(), cell.lower())
