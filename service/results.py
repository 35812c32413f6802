"""A stored result as the API shows it."""

from typing import Any

import orjson

from worker.operation import Operation

_MADE_FROM = {
    "solutions": ("strategy", "grids", "report"),
    "simulations": ("report",),
    "calibrations": ("report",),
}


def linked(operation: Operation, body: str) -> dict[str, Any]:
    """Links are added on the way out, so that what is stored knows nothing of URLs."""
    result: dict[str, Any] = orjson.loads(body)
    path = f"/v1/{operation.collection}/{result['id']}"
    related = {name: f"{path}/{name}" for name in _MADE_FROM.get(operation.collection, ())}
    return {**result, "links": {"self": path, **related}}
