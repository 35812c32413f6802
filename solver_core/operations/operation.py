"""What the service needs to know about a kind of computation."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import BaseModel

from solver_core.operations.formats import Arrays, canonical, digest
from solver_core.schema import Progress


class Output(NamedTuple):
    """A small record that is kept, and something bulky beside it that may be evicted."""

    result: BaseModel
    attachment: Callable[[], bytes]


class Split(NamedTuple):
    """A computation in parts that workers can share."""

    prepare: Callable[[Any, Progress], Any]
    """Gives the same plan in every worker."""
    count: Callable[[Any], int]
    """The plan's number of parts."""
    run_part: Callable[[Any, int, Progress], Arrays]
    combine: Callable[[Any, Iterable[Arrays]], BaseModel]


def _never(request: Any) -> bool:
    return False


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
    is_quick: Callable[[Any], bool] = _never
    """Whether a request should take milliseconds, and so may use the reserved lane."""
    resolves: bool = True
    """Whether the result's `request` is the request with its automatic choices filled in."""

    def result_id(self, request: bytes, result: Any) -> str:
        """`request` is the canonical form of the one that gave `result`."""
        return digest(self.kind, canonical(result.request) if self.resolves else request)
