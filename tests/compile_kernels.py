"""Fill numba's cache on two cores before the tests start: `python -m tests.compile_kernels`."""

import subprocess
import sys

if __name__ == "__main__":
    compilers = [
        subprocess.Popen([sys.executable, "-c", f"from {module} import warm_up; warm_up()"])
        for module in ("solver_core.solver", "solver_core.simulation")
    ]
    sys.exit(max(abs(compiler.wait()) for compiler in compilers))
