"""Errors as application/problem+json."""

from collections.abc import Mapping
from typing import Self

import orjson
from starlette.exceptions import HTTPException
from starlette.responses import Response

from worker.failures import Failure, explain, failure

MEDIA_TYPE = "application/problem+json"

_FRAMEWORK_ERRORS = {
    404: ("not-found", "There is nothing at this path. /docs lists the routes."),
    405: ("method-not-allowed", "This path does not take that method. /docs lists the routes."),
}


class ProblemError(HTTPException):
    """An HTTPException, because FastAPI hides any other that is raised while it reads a body."""

    def __init__(self, problem: Failure, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(problem["status"], problem["detail"], headers)
        self.problem = problem

    @classmethod
    def of(cls, name: str, detail: str, retry_after: int | None = None) -> Self:
        headers = None if retry_after is None else {"Retry-After": str(retry_after)}
        return cls(failure(name, detail), headers)

    @property
    def response(self) -> Response:
        return Response(orjson.dumps(self.problem), self.status_code, self.headers, MEDIA_TYPE)


def as_problem(error: Exception) -> ProblemError:
    if isinstance(error, ProblemError):
        return error
    if isinstance(error, HTTPException):
        unreadable = f"{error.detail.rstrip('.')}. Check the body and its Content-Type."
        name, detail = _FRAMEWORK_ERRORS.get(error.status_code, ("malformed-request", unreadable))
        return ProblemError(failure(name, detail), error.headers)
    return ProblemError(explain(error))
