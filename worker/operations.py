"""The table of operations. Hashing, caching, jobs and batches work for every row."""

import solver_core
from solver_core import SolveRequest, solver
from solver_core.results import AdmissibilityReport, SolutionSummary
from solver_core.schema import Progress
from worker import formats
from worker.operation import Operation, Output

_QUICK_GRID_CELLS = 400_000


def _solve(request: SolveRequest, progress: Progress) -> Output:
    solution = solver_core.solve(request, progress)
    return Output(solution.summary(), lambda: formats.pack(solution.arrays()))


def _has_small_grid(request: SolveRequest) -> bool:
    cells = (request.numerics.time_steps or 500) * (request.numerics.rate_steps or 100)
    return request.method != "constrained" and cells <= _QUICK_GRID_CELLS


SOLUTION = Operation(
    "solution", SolveRequest, SolutionSummary, _solve, "solutions", _has_small_grid
)
ADMISSIBILITY = Operation(
    "admissibility",
    SolveRequest,
    AdmissibilityReport,
    solver_core.assess,
    "admissibility",
    _has_small_grid,
)

OPERATIONS = {operation.kind: operation for operation in (SOLUTION, ADMISSIBILITY)}


def warm_up() -> None:
    """Compile or load every kernel, so that no request pays for it."""
    solver.warm_up()
