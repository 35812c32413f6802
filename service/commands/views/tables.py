"""Answers as CSV, with every digit. A user's text is never a spreadsheet's formula."""

from service.batches.flat_csv import FlatTable, as_csv, flatten, marked
from service.batches.schemas import ItemResult
from service.commands.request_files import Json
from service.commands.views import calibration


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


def calibration_csv(answer: Json) -> bytes:
    return _csv([row | {"warnings": answer["warnings"]} for row in calibration.records(answer)])


def batch_csv(answer: Json) -> bytes:
    table = FlatTable()
    table.add(ItemResult(job_id="", **item) for item in answer["items"])
    return "".join(table.lines()).encode()
