"""A stored result as the API shows it."""

from typing import Any

import orjson

from service.http.problems import ProblemError
from solver_core import ENGINE_VERSION
from solver_core.operations.operation import Operation
from solver_core.operations.table import REPORT

_MADE_FROM = {
    "solutions": ("strategy", "grids", "report"),
    "simulations": ("report",),
    "calibrations": ("report",),
}


def linked(operation: Operation, body: str) -> dict[str, Any]:
    """Links are added on the way out, so that what is stored knows nothing of URLs."""
    result: dict[str, Any] = orjson.loads(body)
    if operation is REPORT:
        return {**result, "links": {"self": "/v1/{collection}/{result_id}/report".format(**result)}}
    path = f"/v1/{operation.collection}/{result['id']}"
    related = {name: f"{path}/{name}" for name in _MADE_FROM.get(operation.collection, ())}
    return {**result, "links": {"self": path, **related}}


def require_this_engine(body: str) -> None:
    """Lookups and reports compute with a stored result, and must not mix two engines' numbers."""
    if (engine := orjson.loads(body)["engine_version"]) != ENGINE_VERSION:
        detail = (
            f"Engine {engine} computed this result, and the service now runs "
            f"engine {ENGINE_VERSION}. Post its request again, and use the new id."
        )
        raise ProblemError.of("engine-changed", detail)
