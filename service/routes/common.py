"""The routes that every operation has, and their example bodies. A test posts every example."""

from typing import Annotated, Any

from fastapi import APIRouter, Body, Response

from service.caller import Id, Reader, Submitter
from service.http.routing import computes, shows
from solver_core.operations.operation import Operation


def examples(**bodies: Any) -> Any:
    """`Body` with those examples, by name."""
    return Body(openapi_examples={name: {"value": body} for name, body in bodies.items()})


def add_computation(
    router: APIRouter, operation: Operation, name: str, gives: str, bodies: dict[str, Any]
) -> None:
    """The POST called `name`, which `gives` describes, and the GET of its results."""
    path, request_type = f"/v1/{operation.collection}", operation.request_type

    @router.post(path, name=name, description=gives, responses=computes(operation))
    async def compute(
        request: Annotated[request_type, examples(**bodies)],  # type: ignore[valid-type]
        caller: Submitter,
    ) -> Response:
        return await caller.compute(operation, request)

    add_results(router, f"get_{operation.kind}", operation)


def add_results(router: APIRouter, name: str, *operations: Operation) -> None:
    """The GET of a stored result, for operations that share a collection."""
    collection = operations[0].collection

    @router.get(f"/v1/{collection}/{{id}}", name=name, responses=shows(*operations))
    async def show(id: Id, caller: Reader) -> Response:
        """A result that was computed before."""
        return await caller.show(collection, id)
