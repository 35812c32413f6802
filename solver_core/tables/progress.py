"""Ways to report progress from inside a long read, so that it can be cancelled."""

import io
from collections.abc import Iterator, Sequence
from typing import TypeVar

from solver_core.schema import Progress

Item = TypeVar("Item")

_ITEMS_PER_REPORT = 8192
_BYTES_PER_REPORT = 16_384


def watched(items: Sequence[Item], progress: Progress) -> Iterator[Item]:
    for start in range(0, len(items), _ITEMS_PER_REPORT):
        progress(start / len(items))
        yield from items[start : start + _ITEMS_PER_REPORT]


class WatchedBytes(io.BytesIO):
    """A file that reports as a text reader takes its chunks."""

    def __init__(self, data: bytes, progress: Progress) -> None:
        super().__init__(data)
        self._size, self._progress = len(data), progress
        self._served = self._reported = 0

    def read1(self, size: int | None = -1, /) -> bytes:
        chunk = super().read1(size)
        self._served += len(chunk)
        if self._served - self._reported >= _BYTES_PER_REPORT:
            self._reported = self._served
            self._progress(min(self._served / self._size, 1.0))
        return chunk
