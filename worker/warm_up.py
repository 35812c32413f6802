"""Readies a process for computing, before it forks."""

import gc
import os
import time
from collections.abc import Callable

from worker.logs import log


def use_one_thread() -> None:
    """Processes are the unit of parallelism. This must come before NumPy is imported."""
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ[f"{library}_NUM_THREADS"] = "1"
    os.environ["VECLIB_MAXIMUM_THREADS"] = "1"


def load_kernels(first: Callable[[], object] = lambda: None) -> None:
    log("warming up; the first start compiles the kernels, which takes a minute or two")
    started = time.monotonic()
    # Little of what is loaded now is garbage. Frozen, it is never scanned, and forks share it.
    gc.disable()
    from solver_core.operations.table import warm_up

    warm_up(first)
    # After freeing a block this large, glibc keeps freed arrays for reuse. Otherwise each solve
    # asks the system for its memory anew, which is a tenth of its time over HTTP.
    bytes(16 * 2**20)
    gc.freeze()
    gc.enable()
    log("warmed up", seconds=round(time.monotonic() - started, 2))
