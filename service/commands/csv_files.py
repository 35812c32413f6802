"""Answers as CSV, with every digit. A user's text is never a spreadsheet's formula."""

from collections.abc import Iterator
from typing import Any

from service.batches.flat_csv import FlatTable, as_csv, flatten, marked
from service.batches.schemas import ItemResult
from service.commands.request_files import Json
from solver_core.reports.numbers import counted, years


def _csv(records: list[Json]) -> bytes:
    rows = [dict(flatten(record, "")) for record in records]
    columns = list(dict.fromkeys(name for row in rows for name in row))
    return marked(as_csv([columns, *(map(row.get, columns) for row in rows)]))


def entries_csv(answer: Json) -> bytes:
    """A row for each strategy of a simulation, or each asset and line of a capital figure."""
    fields = {"strategies": "strategy", "assets": "asset", "lines": "line"}
    return _csv(
        [
            {column: name, **entry, "warnings": answer["warnings"]}
            for field, column in fields.items()
            for name, entry in answer.get(field, {}).items()
        ]
    )


def allocation_csv(answer: Json) -> bytes:
    """A row for today's portfolio, and for the proposal with and without its rule."""
    sides = "current", "proposed_held_constant", "proposed"
    return _csv([{"portfolio": n, **answer[n], "warnings": answer["warnings"]} for n in sides])


def _parameters(fragment: Json, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in fragment.items():
        if name == "curve":
            for maturity, rate in zip(value["maturities"], value["zero_rates"], strict=True):
                yield f"zero rate at {years(maturity)}", rate
        elif name in ("assets", "lines"):
            for entry in value:
                fields = {field: entry[field] for field in entry if field != "name"}
                yield from _parameters(fields, f"{name}.{entry['name']}.")
        elif name == "payments":
            yield from ((f"{prefix}payment in year {n}", paid) for n, paid in enumerate(value, 1))
        elif name == "correlations" and "matrix" in value:
            for i, (one, row) in enumerate(zip(value["names"], value["matrix"], strict=True)):
                for other, correlation in zip(value["names"][:i], row, strict=False):
                    yield f"correlation of {other} with {one}", correlation
        elif isinstance(value, dict):
            yield from _parameters(value, f"{prefix}{name}.")
        else:
            yield prefix + name, counted(len(value), "value") if isinstance(value, list) else value


def calibration_csv(answer: Json) -> bytes:
    errors, rows = answer["standard_errors"], []
    for path, value in _parameters(answer["model"]):
        error = errors.get(path.removeprefix("assets.")) or errors.get(path.rpartition(".")[2])
        rows.append({"parameter": path, "value": value, "standard_error": error})
    return _csv([row | {"warnings": answer["warnings"]} for row in rows])


def batch_csv(answer: Json) -> bytes:
    table = FlatTable()
    table.add(ItemResult(job_id="", **item) for item in answer["items"])
    return "".join(table.lines()).encode()
