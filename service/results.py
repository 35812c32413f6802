"""A request as it is stored, and a stored result as the API shows it."""

from typing import Any

import orjson
from pydantic import BaseModel

from solver_core.operations import formats
from solver_core.operations.operation import Operation
from solver_core.operations.table import REPORT

MADE_FROM = {
    "solutions": ("strategy", "grids", "report"),
    "simulations": ("report", "scenarios"),
    "calibrations": ("report",),
    "allocations": ("report", "tables"),
}
_PATHS = {"tables": "report?format=xlsx"}


def work_item(operation: Operation, request: BaseModel) -> dict[str, Any]:
    """A request in the form that the records take."""
    text = formats.canonical(request)
    return {
        "kind": operation.kind,
        "digest": operation.digest(text),
        "request": text.decode(),
        "quick": operation.is_quick(request),
    }


def linked(operation: Operation, body: str) -> dict[str, Any]:
    """Links are added on the way out, so that what is stored knows nothing of URLs."""
    result: dict[str, Any] = orjson.loads(body)
    if operation is REPORT:
        return {**result, "links": {"self": "/v1/{collection}/{result_id}/report".format(**result)}}
    path = f"/v1/{operation.collection}/{result['id']}"
    names = MADE_FROM.get(operation.collection, ())
    related = {name: f"{path}/{_PATHS.get(name, name)}" for name in names}
    return {**result, "links": {"self": path, **related}}


def with_version_warning(operation: Operation, body: str, stored_version: str) -> str:
    """`body` stands in for a result that another version stored, or is that result."""
    result = orjson.loads(body)
    remedy = (
        f"These numbers were computed again from its request, as result {result['id']}, and may "
        "differ from the stored ones. Use that id from now on."
        if operation.resolves
        else "These are the stored numbers, and today's may differ. Upload the file again."
    )
    message = (
        f"Version {stored_version} computed the stored result, and the service now runs "
        f"version {operation.version}. {remedy}"
    )
    result["warnings"].insert(0, {"code": "engine_changed", "message": message})
    return orjson.dumps(result).decode()
