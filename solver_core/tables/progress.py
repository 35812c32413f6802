"""A way to report progress from inside a long read, so that it can be cancelled."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from solver_core.schema import Progress

Item = TypeVar("Item")

_ITEMS_PER_REPORT = 8192


def watched(items: Sequence[Item], progress: Progress) -> Iterator[Item]:
    for start in range(0, len(items), _ITEMS_PER_REPORT):
        progress(start / len(items))
        yield from items[start : start + _ITEMS_PER_REPORT]
