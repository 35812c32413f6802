"""Every way a request or a job can fail, as RFC 9457 problem documents."""

from typing import Any

from solver_core import InadmissibleError, InputError, SurplusError

Failure = dict[str, Any]

TYPE_PREFIX = "urn:surplus:problem:"
PROBLEM_TYPES = {
    "malformed-request": (400, "The request cannot be read"),
    "unauthorized": (401, "An API key is needed"),
    "forbidden": (403, "The request comes from another site"),
    "not-found": (404, "Not found"),
    "method-not-allowed": (405, "Method not allowed"),
    "cancelled": (409, "The job was cancelled"),
    "engine-changed": (410, "The result is from another engine version"),
    "too-large": (413, "The request is too large"),
    "invalid-request": (422, "The request is not valid"),
    "inadmissible": (422, "The model is inadmissible"),
    "solver-failed": (422, "The method could not give an answer"),
    "idempotency-conflict": (422, "The Idempotency-Key was used for another request"),
    "time-limit": (422, "The job passed its time limit"),
    "queue-full": (429, "The queue is full"),
    "internal": (500, "Internal error"),
    "worker-lost": (500, "The job kept losing its process"),
    "unavailable": (503, "The service is unavailable"),
}


def failure(name: str, detail: str, **members: Any) -> Failure:
    status, title = PROBLEM_TYPES[name]
    return {
        "type": TYPE_PREFIX + name,
        "title": title,
        "status": status,
        "detail": detail,
        **members,
    }


class Refusal(SurplusError):
    """A failure as an exception, for code that the command runs without the web framework."""

    def __init__(self, problem: Failure) -> None:
        super().__init__(problem["detail"])
        self.problem = problem


def field_error(pointer: str, detail: str) -> dict[str, str]:
    return {"pointer": pointer, "detail": detail}


def explain(error: Exception) -> Failure:
    """Only the solver's own messages are shown: any other may hold what a caller must not see."""
    if isinstance(error, Refusal):
        return error.problem
    if not isinstance(error, SurplusError):
        return failure(
            "internal",
            "The service failed unexpectedly. Its log has the cause, under this request's "
            "X-Request-Id; please report it.",
        )
    if not isinstance(error, InputError):
        return failure("solver-failed", str(error))
    errors = [field_error(error.pointer, str(error))]
    if isinstance(error, InadmissibleError):
        report = error.admissibility.model_dump(mode="json")
        return failure("inadmissible", str(error), errors=errors, admissibility=report)
    return failure("invalid-request", str(error), errors=errors)
