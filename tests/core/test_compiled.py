import os
import subprocess
import sys

from solver_core.compiled import before_compiling, kernel_with


def test_the_first_compilation_is_announced_once_and_a_later_call_is_not():
    double, told = kernel_with(cache=False)(lambda x: 2 * x), []
    with before_compiling(lambda: told.append("first")):
        assert (double(1), double(1.5)) == (2, 3.0)
    with before_compiling(lambda: told.append("again")):
        double(2)
    assert told == ["first"]


def test_kernels_run_where_no_cache_can_be_written():
    """numba is left one place to look, a folder that the user names, and none is named."""
    environment = os.environ | {"NUMBA_CACHE_LOCATOR_CLASSES": "UserProvidedCacheLocator"}
    environment.pop("NUMBA_CACHE_DIR", None)
    code = "from solver_core.model.cir import duration; print(round(duration(1.0, 1.0, 1e-9), 4))"
    printed = subprocess.check_output([sys.executable, "-c", code], env=environment, text=True)
    assert printed.strip() == "0.6321"
