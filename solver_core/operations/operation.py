"""What the service needs to know about a kind of computation."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import BaseModel

from solver_core import ENGINE_VERSION
from solver_core.operations.formats import Arrays, canonical, digest, write_result
from solver_core.schema import Progress


class Output(NamedTuple):
    """A small record that is kept, and something bulky beside it that may be evicted."""

    result: BaseModel
    attachment: Callable[[], bytes]


class Unfinished(NamedTuple):
    """What a round of parts has found, when another round must follow."""

    notes: str


class Split(NamedTuple):
    """A computation in parts that workers can share, perhaps in several rounds."""

    prepare: Callable[[Any, Progress], Any]
    """Gives the same plan in every worker."""
    count: Callable[[Any], int]
    """The plan's number of parts."""
    run_part: Callable[[Any, int, Progress], Arrays]
    combine: Callable[[Any, Iterable[Arrays]], BaseModel | Unfinished]
    resume: Callable[[Any, str], Any] | None = None
    """The next round's plan, from the request and the last round's notes."""
    span: Callable[[Any], tuple[float, float]] = lambda plan: (0.0, 1.0)
    """The shares of the whole that are done before and after the plan's round."""

    def plan(self, request: BaseModel, notes: str, progress: Progress) -> Any:
        if notes and self.resume:
            return self.resume(request, notes)
        return self.prepare(request, progress)


@dataclass(frozen=True)
class Operation:
    """A row of the table of operations."""

    kind: str
    """Part of every id and stored record, so it never changes."""
    request_type: type[BaseModel]
    result_type: type[BaseModel]
    compute: Callable[[Any, Progress], BaseModel | Output] | Split
    collection: str
    """Results are served at /v1/{collection}/{id}."""
    is_quick: Callable[[Any], bool] = lambda request: False
    """Whether a request should take milliseconds, and so may use the quick queue."""
    resolves: bool = True
    """Whether the result's `request` is the request with its automatic choices filled in."""
    version: str = ENGINE_VERSION
    """Part of every id of this kind, and shown as a result's `engine_version`."""
    by_product: "Callable[[Any], tuple[Operation, BaseModel]] | None" = None
    """A result of another kind that the result names by its id, and that is stored with it."""

    def digest(self, request: bytes) -> str:
        return digest(self.kind, request, self.version)

    def result_id(self, request: bytes, result: Any) -> str:
        """`request` is the canonical form of the one that gave `result`."""
        return self.digest(canonical(result.request) if self.resolves else request)

    def write_result(self, request: bytes, result: BaseModel) -> tuple[str, str]:
        """The result's id, and its JSON as it is stored."""
        result_id = self.result_id(request, result)
        return result_id, write_result(result_id, result, self.version)
