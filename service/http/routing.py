"""The router that every resource uses, and the responses that its routes document."""

from collections.abc import Callable, Coroutine
from functools import reduce
from operator import or_
from typing import Any

from fastapi import APIRouter, Request, Response, params
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.routing import APIRoute

from service.http.json_body import parse_json
from service.http.problems import ProblemError
from service.http.validation import invalid
from service.schemas import Job, Problem, stored
from solver_core.operations.operation import Operation
from worker.failures import Refusal

Documented = dict[int | str, dict[str, Any]]

MULTIPART = "multipart/form-data"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
TEXT = {"schema": {"type": "string"}}
BINARY = {"schema": {"type": "string", "format": "binary"}}

_PARSED_IN_A_THREAD_FROM_BYTES = 2**18


class _JsonRequest(Request):
    """Read as JSON whatever its Content-Type says: `curl -d` calls everything a form."""

    def __init__(self, request: Request) -> None:
        headers = [pair for pair in request.scope["headers"] if pair[0] != b"content-type"]
        request.scope["headers"] = [*headers, (b"content-type", b"application/json")]
        super().__init__(request.scope, request.receive)

    async def json(self) -> Any:
        body = await self.body()
        try:
            if len(body) < _PARSED_IN_A_THREAD_FROM_BYTES:
                return parse_json(body)
            return await run_in_threadpool(parse_json, body)
        except Refusal as refusal:
            raise ProblemError(refusal.problem) from None


class _FormRequest(Request):
    """A field may be as large as a body. Starlette's own limit is 1 MiB."""

    def form(self, **limits: Any) -> Any:
        return super().form(**limits | {"max_part_size": self.app.state.settings.max_body_size})


class _Route(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()
        body, query = self.body_field, self.dependant.query_params
        takes_json = body is not None and not isinstance(body.field_info, params.Form)
        roots = {
            "body": body.field_info.annotation if body else None,
            "query": query[0].field_info.annotation if query else None,
        }

        async def handle(request: Request) -> Response:
            try:
                if takes_json:
                    return await handler(_JsonRequest(request))
                return await handler(_FormRequest(request.scope, request.receive))
            except RequestValidationError as error:
                found = [
                    (roots.get(e["loc"][0]), {**e, "loc": e["loc"][1:]}) for e in error.errors()
                ]
                raise ProblemError(invalid(found, error.body)) from None

        return handle


def resource(tag: str) -> APIRouter:
    """A route's function name is its operation id, and so the name of a client's method."""
    return APIRouter(
        tags=[tag], route_class=_Route, generate_unique_id_function=lambda route: route.name
    )


def _header(description: str) -> dict[str, Any]:
    return {"description": description, **TEXT}


def problems(*statuses: int) -> Documented:
    """Those statuses, and the ones that any route behind a key can give."""
    return {status: {"model": Problem} for status in sorted({*statuses, 401, 403, 422, 500, 503})}


STILL_RUNNING: Documented = {
    202: {
        "model": Job,
        "description": "Not ready yet. Follow the job.",
        "headers": {"Location": _header("The job's path.")},
    }
}
MAY_COMPUTE: Documented = STILL_RUNNING | problems(404, 409, 410, 429)
"""For a GET whose answer may have to be computed first."""


def computes(operation: Operation) -> Documented:
    headers = {
        "X-Cache": _header("`hit` or `miss`."),
        "X-Job-Id": _header("The job, if one was needed."),
    }
    result = {"model": stored(operation.result_type), "description": "The result."}
    return {
        200: {**result, "headers": headers},
        **STILL_RUNNING,
        **problems(400, 409, 410, 413, 429),
    }


def shows(*operations: Operation) -> Documented:
    model = reduce(or_, (stored(operation.result_type) for operation in operations))
    return {200: {"model": model, "description": "The result."}, **problems(404)}
