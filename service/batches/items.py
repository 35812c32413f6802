"""From scenarios to work items. An invalid one becomes a failed item."""

from typing import Any

import orjson
import pydantic_core

from service.batches.scenarios import Scenario, Scenarios
from service.batches.schemas import MAX_NAME_LENGTH, BatchItem
from service.http.validation import validated
from service.results import work_item
from solver_core.operations.table import OPERATIONS
from worker.failures import Refusal, failure

MAX_BATCH_BYTES = 128 * 2**20
_ERRORS_AN_ITEM = 20


def work_items(scenarios: Scenarios, max_items: int) -> list[dict[str, Any]]:
    if scenarios.total > max_items:
        detail = (
            f"The batch has {scenarios.total:,} items, past the limit of {max_items:,}. "
            "Split it, or raise SURPLUS_MAX_BATCH_ITEMS."
        )
        raise Refusal(failure("too-large", detail))
    items, size = [], 0
    for scenario in scenarios.each:
        size += len(pydantic_core.to_json(scenario))
        if size > MAX_BATCH_BYTES:
            detail = f"Written out, the batch's requests pass {MAX_BATCH_BYTES:,} bytes. Split it."
            raise Refusal(failure("too-large", detail))
        items.append({**_work(scenario.item, scenarios.kind), "label": _label(scenario)})
    return items


def _work(given: Any, kind: str) -> dict[str, Any]:
    try:
        item = validated(BatchItem, given, _ERRORS_AN_ITEM)
        operation = OPERATIONS[kind := item.kind or kind]
        request = validated(operation.request_type, item.request, _ERRORS_AN_ITEM)
    except Refusal as refusal:
        return {"kind": kind, "error": orjson.dumps(refusal.problem).decode()}
    return work_item(operation, request)


def _label(scenario: Scenario) -> str:
    """An item keeps its name even if something else about it is wrong."""
    name = scenario.item.get("name") if isinstance(scenario.item, dict) else None
    label = {
        "name": None if name is None else str(name)[:MAX_NAME_LENGTH],
        "parameters": scenario.parameters,
    }
    return pydantic_core.to_json(label, inf_nan_mode="null").decode()
