"""A command's first `exact` solve does not wait for the compiler.

Such a solve is small enough for the kernels' own Python to finish long before they would compile.
So that is run, while a process in the background fills the cache for the next command.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, TypeVar

import numpy as np
from numba.extending import is_jitted

from solver_core.compiled import before_compiling
from solver_core.model.cir import duration

Result = TypeVar("Result")

# Of the processor. A solve that needs more than this is better compiled.
_MOST_SECONDS = 6.0
# The lock keeps commands that follow each other closely from all compiling the same.
_COMPILE = """
import fcntl, gc, json, os, sys
fcntl.flock(os.open(sys.argv[1], os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)
gc.disable()
request = json.load(sys.stdin)
from solver_core import solve
solve(request).summary()
"""


class _NotCompiled(BaseException):
    """It has to pass through numba, which rewords any `Exception`."""


def _stop_compiler() -> None:
    raise _NotCompiled


@contextmanager
def interpreted(seconds: float) -> Iterator[None]:
    """Every kernel is plain Python, on all threads, and raises `TimeoutError` after so long."""
    deadline = time.process_time() + seconds

    def call(function: Callable[..., Any], *arguments: Any) -> Any:
        if time.process_time() > deadline:
            raise TimeoutError
        return function(*arguments)

    modules = [vars(m) for name, m in sys.modules.items() if name.startswith("solver_core.")]
    kernels = [(m, name, value) for m in modules for name, value in m.items() if is_jitted(value)]
    for module, name, kernel in kernels:
        module[name] = partial(call, kernel.py_func)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        for module, name, kernel in kernels:
            module[name] = kernel


def _compile_in_background(request: bytes) -> None:
    any_kernel: Any = duration
    quiet, cache = subprocess.DEVNULL, any_kernel.stats.cache_path
    if cache:
        with suppress(OSError), tempfile.TemporaryFile() as given:
            given.write(request)
            given.seek(0)
            command = [sys.executable, "-P", "-c", _COMPILE, cache]
            subprocess.Popen(
                command, stdin=given, stdout=quiet, stderr=quiet, start_new_session=True
            )


def without_waiting(solve: Callable[[], Result], request: bytes) -> Result:
    """`solve()`, which solves that request. Uncompiled, it differs only by rounding."""
    with suppress(_NotCompiled), before_compiling(_stop_compiler):
        return solve()
    _compile_in_background(request)
    # Python raises where machine code gives infinity, so any fault is left to the compiled solve.
    with suppress(Exception), interpreted(_MOST_SECONDS):
        return solve()
    return solve()
