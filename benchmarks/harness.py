"""What every benchmark shares: interleaved timing, an agreement check, and a row of the table."""

import re
import subprocess
import sys
import time
from collections.abc import Callable
from typing import NamedTuple


class Row(NamedTuple):
    """A ratio of two measurements that were taken in the same run."""

    work: str
    ratio: float
    target: float | None
    """None for a figure that is only reported."""
    detail: str
    """The two measurements, with their units."""
    at_most: bool = False
    """Whether the target is a ceiling rather than a floor."""

    @property
    def met(self) -> bool:
        if self.target is None:
            return True
        return self.ratio <= self.target if self.at_most else self.ratio >= self.target


class Disagreement(RuntimeError):
    """Two compared computations gave different answers, so their times mean nothing."""


def require(agrees: bool, what: str) -> None:
    if not agrees:
        raise Disagreement(what)


def best_times(
    *works: Callable[[], object], rounds: int = 5, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """Each work's shortest time in seconds. They take turns, so drift hits all alike."""
    best = [float("inf")] * len(works)
    for _ in range(rounds):
        for index, work in enumerate(works):
            start = clock()
            work()
            best[index] = min(best[index], clock() - start)
    return best


def peak_megabytes(module: str, function: str, request_json: str) -> float:
    """The most resident memory of a new Linux process that computes one request."""
    # getrusage would also count the memory that this process had when it forked.
    code = (
        f"import json, sys; from {module} import {function}; "
        f"{function}(json.loads(sys.argv[1])); print(open('/proc/self/status').read())"
    )
    status = subprocess.check_output([sys.executable, "-c", code, request_json], text=True)
    return int(re.findall(r"VmHWM:\s+(\d+) kB", status)[0]) * 1024 / 1e6


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1e3:.3g} ms"
