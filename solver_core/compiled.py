"""The one way a hot loop is compiled: cached on disk, and without the GIL."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event
from numpy.typing import NDArray

Array = NDArray[np.float64]
Function = TypeVar("Function", bound=Callable[..., Any])

_module_digests: dict[str, str] = {}


def _module_digest(function: Callable[..., Any]) -> str:
    """Hash the function's module with the kernels and constants that the module imports."""
    if function.__module__ not in _module_digests:
        digest = hashlib.sha256(Path(function.__code__.co_filename).read_bytes())
        for name, value in sorted(function.__globals__.items()):
            if isinstance(value, int | float):
                digest.update(f"{name}={value}".encode())
            elif hasattr(value, "py_func"):
                digest.update(_module_digests.get(value.py_func.__module__, "").encode())
        _module_digests[function.__module__] = digest.hexdigest()[:8]
    return _module_digests[function.__module__]


def kernel_with(**options: Any) -> Callable[[Function], Function]:
    """Like `kernel`, with further numba options such as `inline` or `fastmath`."""

    def compile_lazily(function: Function) -> Function:
        # numba's cache misses a change to a callee in another file. The cache file is named
        # after the function, so a digest in the name keeps stale machine code from loading.
        function.__qualname__ += f"_{_module_digest(function)}"
        # Left unset, fastmath is inherited from whichever caller happens to compile first.
        settings = {"cache": True, "nogil": True, "error_model": "numpy", "fastmath": False}
        settings["no_cfunc_wrapper"] = True
        try:
            return cast(Function, numba.njit(**settings | options)(function))
        except RuntimeError:
            # No folder can be written, so each process compiles for itself.
            return cast(Function, numba.njit(**settings | options | {"cache": False})(function))

    return compile_lazily


def kernel(function: Function) -> Function:
    """Compile on first use. Never `parallel=True`: its threads do not survive a fork."""
    return kernel_with()(function)


def inner_kernel(function: Function) -> Function:
    """For a kernel that allocates nothing and that only kernels call: Python cannot.

    It counts no references to arrays, and compiles faster for having no way in from Python.
    """
    return kernel_with(fastmath={"contract"}, _nrt=False, no_cpython_wrapper=True)(function)


class _FirstCompilation(event.Listener):  # type: ignore[misc]
    def __init__(self, action: Callable[[], object]) -> None:
        self._waiting = [action]

    def on_start(self, _: object) -> None:
        while self._waiting:
            self._waiting.pop()()

    def on_end(self, _: object) -> None:
        pass


@contextmanager
def before_compiling(action: Callable[[], object]) -> Iterator[None]:
    """Act once, when a kernel is first found to be missing from the cache."""
    with event.install_listener("numba:compile", _FirstCompilation(action)):
        yield
