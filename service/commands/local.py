"""The engine that needs no server. It runs the service's own operations, in this process."""

import sys
import traceback
from collections import Counter
from collections.abc import Mapping
from functools import partial
from typing import Any, get_args

import orjson
from pydantic import BaseModel

import solver_core
from service.batches import scenarios
from service.batches.items import work_items
from service.batches.schemas import BatchRequest, ItemResult, TableOptions
from service.commands.batch_view import batch_answer
from service.commands.request_files import Json
from service.commands.terminal import tell
from service.http.validation import validated
from service.results import linked
from service.schemas import Status
from solver_core.compiled import before_compiling
from solver_core.operations import formats
from solver_core.operations.cold_start import without_waiting
from solver_core.operations.operation import Operation, Output, Split, Unfinished
from solver_core.operations.reporting import ReportFormat, report_file
from solver_core.operations.table import BACKTEST, OPERATIONS, SOLUTION
from solver_core.operations.uploads import encoded, with_scenarios
from solver_core.schema import Progress, portion, stage
from solver_core.simulation import BacktestRequest
from worker.failures import explain


class Local:
    def compute(self, operation: Operation, request: Json, progress: Progress) -> Json:
        valid: Any = validated(operation.request_type, request)
        canonical = formats.canonical(valid)
        run = partial(_run, operation, canonical, progress)
        is_small = operation is SOLUTION and valid.traits.is_optimal and operation.is_quick(valid)
        return linked(operation, without_waiting(run, canonical) if is_small else run())

    def calibrate(
        self, name: str, files: Mapping[str, bytes], fields: Json, progress: Progress
    ) -> Json:
        operation = OPERATIONS[f"{name.replace('-', '_')}_calibration"]
        upload = validated(operation.request_type, fields | encoded(**files))
        return linked(operation, _run(operation, formats.canonical(upload), progress))

    def backtest(self, request: Json, file: bytes, progress: Progress) -> Json:
        upload = with_scenarios(validated(BacktestRequest, request), file)
        return linked(BACKTEST, _run(BACKTEST, formats.canonical(upload), progress))

    def run_batch(self, request: Json, progress: Progress) -> Json:
        return _run_scenarios(scenarios.from_json(validated(BatchRequest, request)), progress)

    def run_table(self, table: bytes, fields: Json, progress: Progress) -> Json:
        form = validated(TableOptions, fields)
        return _run_scenarios(scenarios.from_table(table, form), progress)

    def report(
        self, collection: str, answer: Json, progress: Progress, format: ReportFormat = "html"
    ) -> bytes:
        return report_file(collection, answer, format, progress)

    def grids(self, solution: Json, progress: Progress) -> Json:
        return solver_core.solve(solution["request"], progress).grids()


def _tell_of_compiling() -> None:
    tell("Note:", "Compiling the numerical kernels that this needs. That happens once.")


@before_compiling(_tell_of_compiling)
def _run(operation: Operation, canonical: bytes, progress: Progress) -> str:
    """The result as a worker stores it, from the request as a worker gets it."""
    request = operation.request_type.model_validate_json(canonical)
    if isinstance(operation.compute, Split):
        result = _run_parts(operation.compute, request, progress)
    else:
        output = operation.compute(request, progress)
        result = output.result if isinstance(output, Output) else output
    return operation.write_result(canonical, result)[1]


def _run_parts(split: Split, request: BaseModel, progress: Progress, notes: str = "") -> BaseModel:
    plan = split.plan(request, notes, lambda _: progress(0.0))
    count, of_round = split.count(plan), portion(progress, *split.span(plan))
    parts = (split.run_part(plan, index, stage(of_round, index, count)) for index in range(count))
    found = split.combine(plan, parts)
    if isinstance(found, Unfinished):
        return _run_parts(split, request, progress, found.notes)
    return found


def _run_scenarios(found: scenarios.Scenarios, progress: Progress) -> Json:
    entries = work_items(found, max_items=sys.maxsize)
    distinct = {entry["digest"]: entry for entry in entries if "digest" in entry}
    outcomes = {
        digest: _outcome(entry, stage(progress, index, len(distinct)))
        for index, (digest, entry) in enumerate(distinct.items())
    }
    items = []
    for index, entry in enumerate(entries):
        outcome = outcomes[entry["digest"]] if "digest" in entry else {"status": "failed"}
        item = ItemResult.from_record({**entry, **outcome, "id": f"local-{index}"})
        items.append(item.model_dump(mode="json"))
    statuses = Counter(item["status"] for item in items)
    counts = {status: statuses[status] for status in get_args(Status)}
    return batch_answer(counts, [notice.model_dump() for notice in found.warnings], items)


def _outcome(entry: Json, progress: Progress) -> Json:
    operation = OPERATIONS[entry["kind"]]
    try:
        return {
            "status": "succeeded",
            "result": _run(operation, entry["request"].encode(), progress),
        }
    except Exception as error:
        # As on the service, one item's fault must not cost the others their results.
        if not isinstance(error, solver_core.SurplusError):
            traceback.print_exc()
        return {"status": "failed", "error": orjson.dumps(explain(error)).decode()}
