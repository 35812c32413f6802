"""What `surplus batch` submits: its scenarios, with the base request put under them."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from service.batches import scenarios
from service.batches.schemas import BatchRequest, TableOptions
from service.commands.errors import sources
from service.commands.layers import Setting, field_name, form_fields, sections_for, with_settings
from service.commands.request_files import FORMATS, STANDARD_INPUT, Json
from service.workbooks import located
from solver_core.operations.table import OPERATIONS, SOLUTION
from solver_core.paths import merged
from solver_core.tables import FileFormat


def is_table(path: Path) -> bool:
    return path != STANDARD_INPUT and path.suffix.lower() not in FORMATS


def _completed(base: Json, own: Json, kind: Any, settings: Sequence[Setting]) -> Json:
    # A kind that does not exist is left for the batch's own validation to explain.
    operation = OPERATIONS.get(str(kind or SOLUTION.kind))
    if not operation:
        return {**merged(base, own)}
    request = merged(sections_for(operation.request_type, base), own)
    return with_settings(request, operation.request_type, settings)


def table_fields(base: Json, settings: Sequence[Setting], kind: str | None) -> Json:
    """The form that goes with a table. `--set` also takes the options of its format."""
    about_file = [found for found in settings if field_name(found[0]) in FileFormat.model_fields]
    base = _completed(base, {}, kind, [found for found in settings if found not in about_file])
    return {**form_fields(about_file), "base": json.dumps(base), **({"kind": kind} if kind else {})}


def batch_request(batch: Json, base: Json, settings: Sequence[Setting], kind: str | None) -> Json:
    batch = batch | {"kind": kind} if kind else batch

    def on_base(holder: Any, field: str) -> Any:
        if not isinstance(holder, dict) or not isinstance(own := holder.get(field, {}), dict):
            return holder
        request = _completed(base, own, holder.get("kind") or batch.get("kind"), settings)
        return holder | {field: request} if request else holder

    if isinstance(batch.get("items"), list):
        return batch | {"items": [on_base(item, "request") for item in batch["items"]]}
    found: Json = on_base(batch, "base") if "sweep" in batch else batch
    return found


def name_cells(answer: Json, submitted: Json, table: bytes | None = None) -> None:
    """In the errors of the items, where a value is a workbook's and not the scenario's own."""
    if not (workbooks := sources().workbooks) or not answer["counts"]["failed"]:
        return
    if table is None:
        found = scenarios.from_json(BatchRequest.model_validate(submitted))
    else:
        found = scenarios.from_table(table, TableOptions.model_validate(submitted))
    for item, (given, _) in zip(answer["items"], found.each, strict=True):
        if item["error"] and isinstance(given, dict):
            item["error"] = located(item["error"], workbooks, given.get("request") or {})
