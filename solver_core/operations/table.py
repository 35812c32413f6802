"""The table of operations. Hashing, caching, jobs and batches work for every row."""

import subprocess
import sys
from collections.abc import Callable, Iterable
from typing import Any, get_type_hints

import numpy as np
from pydantic import BaseModel

import solver_core
from solver_core import (
    ENGINE_VERSION,
    SolveRequest,
    calibration,
    capital,
    simulation,
    solver,
    studies,
)
from solver_core.compiled import before_compiling
from solver_core.fields import alternatives
from solver_core.operations import formats, reporting, uploads
from solver_core.operations.operation import Operation, Output, Split, Unfinished
from solver_core.results import SolutionSummary
from solver_core.schema import Progress
from solver_core.simulation.run import usable_cores
from solver_core.studies.allocation.rounds import Round

# Raise a kind's version with any change to what its requests give. A kind that solves on the way
# has the solver's version, then a dot and its own count of changes: f"{ENGINE_VERSION}.1".
_REPORT_VERSION = f"{ENGINE_VERSION}.1"

_QUICK_GRID_CELLS = 400_000
_THREADS = min(usable_cores(), 4)


def _solve(request: SolveRequest, progress: Progress) -> Output:
    solution = solver_core.solve(request, progress)
    return Output(solution.summary(), lambda: formats.pack(solution.arrays()))


def _has_small_grid(request: SolveRequest) -> bool:
    cells = (request.numerics.time_steps or 500) * (request.numerics.rate_steps or 100)
    return not request.traits.honours_limits and cells <= _QUICK_GRID_CELLS


def _simulate_chunk(plan: simulation.Plan, index: int, progress: Progress) -> formats.Arrays:
    """Chunks run side by side in processes. A lone one has the cores to itself."""
    threads = _THREADS if plan.chunk_count == 1 else 1
    return simulation.run_chunk(plan, index, progress, threads)


def _decide_part(plan: Round, index: int, progress: Progress) -> formats.Arrays:
    return {"json": np.frombuffer(plan.run_part(index, progress).encode(), np.uint8)}


def _decide(plan: Round, parts: Iterable[formats.Arrays]) -> BaseModel | Unfinished:
    found = plan.combine([part["json"].tobytes().decode() for part in parts])
    if isinstance(found, str):
        return Unfinished(found)
    return found.model_copy(update={"solution_id": SOLUTION.result_id(b"", found.solution)})


def _row(
    kind: str, compute: Callable[..., BaseModel], collection: str, **options: Any
) -> Operation:
    """The row of a function whose annotations are the two types. It may take a mapping too."""
    types = get_type_hints(compute)
    request_type = alternatives(types["request"])[0]
    return Operation(kind, request_type, types["return"], compute, collection, **options)


def _calibration(name: str, upload: type[BaseModel], fit: Callable[..., BaseModel]) -> Operation:
    result = get_type_hints(fit)["return"]
    options = result.model_fields["request"].annotation
    return Operation(
        f"{name}_calibration",
        upload,
        result,
        uploads.fitting(fit, options),
        "calibrations",
        resolves=False,
        version=calibration.CALIBRATION_VERSION,
    )


SOLUTION = Operation(
    "solution", SolveRequest, SolutionSummary, _solve, "solutions", _has_small_grid
)
ADMISSIBILITY = _row("admissibility", solver_core.assess, "admissibility", is_quick=_has_small_grid)
SIMULATION = Operation(
    "simulation",
    simulation.SimulationRequest,
    simulation.SimulationResult,
    Split(simulation.prepare, lambda plan: plan.chunk_count, _simulate_chunk, simulation.combine),
    "simulations",
    version=simulation.SIMULATION_VERSION,
)
ALLOCATION = Operation(
    "allocation",
    studies.AllocationRequest,
    studies.AllocationResult,
    Split(
        lambda request, _: Round(request, threads=_THREADS),
        lambda plan: plan.count,
        _decide_part,
        _decide,
        resume=lambda request, notes: Round(request, notes, _THREADS),
        span=lambda plan: plan.span,
    ),
    "allocations",
    version=studies.ALLOCATION_VERSION,
    by_product=lambda result: (SOLUTION, result.solution),
)
BACKTEST = Operation(
    "backtest",
    uploads.BacktestUpload,
    simulation.BacktestResult,
    uploads.backtesting,
    "backtests",
    resolves=False,
    version=simulation.SIMULATION_VERSION,
)
SENSITIVITIES = _row("sensitivities", studies.sensitivities, "sensitivities")
CONVERGENCE = _row("convergence", studies.convergence, "convergence")
RESIDUALS = _row("residuals", studies.residuals, "residuals")
FRONTIER = _row("frontier", studies.frontier, "frontiers", version=simulation.SIMULATION_VERSION)
CAPITAL = _row("capital", capital.capital, "capital", is_quick=lambda request: True)
SHORT_RATE = _calibration("short_rate", uploads.ShortRateUpload, calibration.calibrate_short_rate)
STOCK = _calibration("stock", uploads.StockUpload, calibration.calibrate_stock)
CURVE = _calibration("curve", uploads.CurveUpload, calibration.calibrate_curve)
CLAIMS = _calibration("claims", uploads.ClaimsUpload, calibration.calibrate_claims)
TRIANGLE = _calibration("triangle", uploads.TriangleUpload, calibration.calibrate_triangle)
ASSETS = _calibration("assets", uploads.AssetsUpload, calibration.calibrate_assets)
REPORT = Operation(
    "report",
    reporting.ReportRequest,
    reporting.Report,
    reporting.report,
    "reports",
    resolves=False,
    version=_REPORT_VERSION,
)

STUDIES = SENSITIVITIES, CONVERGENCE, RESIDUALS, FRONTIER
CALIBRATIONS = SHORT_RATE, STOCK, CURVE, CLAIMS, TRIANGLE, ASSETS
OPERATIONS = {
    operation.kind: operation
    for operation in (
        SOLUTION,
        ADMISSIBILITY,
        CAPITAL,
        ALLOCATION,
        SIMULATION,
        BACKTEST,
        *STUDIES,
        *CALIBRATIONS,
        REPORT,
    )
}
BATCH_KINDS = tuple(kind for kind in OPERATIONS if kind != REPORT.kind)


def warm_up(first: Callable[[], object] = lambda: None) -> None:
    """Compile or load every kernel, so that no request pays for it. `first` need not wait.

    When there is compiling to do, up to two more cores each take a part in a process.
    """
    parts = simulation.warm_up, solver.warm_up_floor, solver.warm_up
    shared = parts[: min(usable_cores() - 1, 2)]
    helpers = []

    def start_helpers() -> None:
        quiet, module = subprocess.DEVNULL, f"{__package__}.precompile"
        for n, part in enumerate(shared):
            names = [f"{module}.around_the_programme"] * (n == 0)
            names.append(f"{part.__module__}.{part.__name__}")
            command = [sys.executable, "-P", "-m", module, *names]
            helpers.append(subprocess.Popen(command, stdout=quiet, stderr=quiet))

    try:
        with before_compiling(start_helpers):
            first()
            for part in parts[len(shared) :]:
                part()
        for helper in helpers:
            helper.wait()
    finally:
        for helper in helpers:
            helper.kill()
    for part in shared:
        part()
