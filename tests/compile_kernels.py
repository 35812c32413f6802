"""Fill numba's cache before the tests start: `python -m tests.compile_kernels`."""

from solver_core.operations.table import warm_up

if __name__ == "__main__":
    warm_up()
