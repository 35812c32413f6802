"""The entry points: solve a request, judge its admissibility, or restore a stored solution."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from solver_core import notices
from solver_core.capital import figure as capital
from solver_core.compiled import Array
from solver_core.implied import implied_by
from solver_core.methods.article import driver as article
from solver_core.methods.article.scheme import ArticleSurface
from solver_core.methods.constrained import driver as constrained
from solver_core.methods.constrained.surface import ConstrainedSurface
from solver_core.methods.exact import driver as exact
from solver_core.methods.exact.surface import ExactSurface
from solver_core.methods.surface import Solved, Surface, rows_of, today
from solver_core.model.problem import Problem
from solver_core.presets import preset
from solver_core.request import Method, Numerics, SolveRequest
from solver_core.results import Admissibility, AdmissibilityReport, SolutionSummary
from solver_core.schema import Progress, no_progress
from solver_core.solution import Solution

ENGINE_VERSION = "1"
"""Part of every result's id. Raise it with any change to the numbers that a request gives."""


class _Driver(NamedTuple):
    solve: Callable[[SolveRequest, Problem, Progress], Solved]
    assess: Callable[[SolveRequest, Problem, Progress], Admissibility]
    surface: Callable[..., Surface]
    """Called with the problem and, as keywords, the surface's own `arrays()`."""
    on_grid: Callable[[SolveRequest, Problem, Progress], Surface] | None = None
    """Solves without the error estimate, where that is dear."""


_ARTICLE = _Driver(article.solve, article.assess, ArticleSurface)
_DRIVERS: dict[Method, _Driver] = {
    "exact": _Driver(exact.solve, exact.assess, ExactSurface),
    "projected": _ARTICLE,
    "published": _ARTICLE,
    "constrained": _Driver(
        constrained.solve, constrained.assess, ConstrainedSurface, constrained.on_grid
    ),
}


def _plain(request: SolveRequest | Mapping[str, Any]) -> SolveRequest:
    if not isinstance(request, SolveRequest):
        return SolveRequest.model_validate(request)
    return request if type(request) is SolveRequest else request.solve_request()


def solve(request: SolveRequest | Mapping[str, Any], progress: Progress = no_progress) -> Solution:
    """Solve the control problem.

    Raises `InadmissibleError` where expected utility is minus infinity, and `SolverError` where
    the method fails. Solving `solution.request` again gives the same numbers.
    """
    request = _plain(request)
    problem = Problem(request.model)
    solved = _DRIVERS[request.method].solve(request, problem, progress)
    implied = implied_by(problem)
    warnings = [
        *notices.about_method(request),
        *notices.about_floor(solved.solvency_floor),
        *solved.warnings,
        *notices.about_model(problem, solved.admissibility, implied),
    ]
    return Solution(
        problem=problem, implied=implied, **solved._replace(warnings=warnings)._asdict()
    )


def holdings_today(resolved: SolveRequest, progress: Progress = no_progress) -> Array:
    """What to hold, with no error estimate: for a model near one whose grid was found sound."""
    problem, driver = Problem(resolved.model), _DRIVERS[resolved.method]
    if driver.on_grid:
        surface = driver.on_grid(resolved, problem, progress)
    else:
        surface = driver.solve(resolved, problem, progress).surface
    return surface.evaluate(*today(problem))[rows_of(surface, resolved.traits.strategy), 0]


def assess(
    request: SolveRequest | Mapping[str, Any], progress: Progress = no_progress
) -> AdmissibilityReport:
    """Say whether the request is admissible, how much room it has, and what to change."""
    request = _plain(request)
    problem = Problem(request.model)
    finding = _DRIVERS[request.method].assess(request, problem, progress)
    resolved = request.with_numerics(r_max=finding.r_max)
    about_model = notices.about_model(problem, finding, implied_by(problem))
    warnings = [*notices.about_method(resolved), *about_model]
    return AdmissibilityReport(**dict(finding), request=resolved, warnings=warnings)


def restore(summary: SolutionSummary, arrays: Mapping[str, Array]) -> Solution:
    """Rebuild a solution from its `summary()` and `arrays()`, without solving."""
    problem = Problem(summary.request.model)
    # A read-only or strided array would make numba compile every kernel again.
    owned = {
        name: np.require(array, requirements=["C", "A", "W"]) for name, array in arrays.items()
    }
    return Solution(
        summary.request,
        problem,
        _DRIVERS[summary.request.method].surface(problem, **owned),
        summary.admissibility,
        summary.error_estimate,
        summary.warnings,
        summary.cost_of_limits,
        summary.implied,
        summary.solvency_floor,
    )


def warm_up() -> None:
    """Compile every method's solve and lookups, or load them from numba's cache."""
    numerics = Numerics(time_steps=40, rate_steps=20, r_max=0.2)
    for method in _DRIVERS:
        request = SolveRequest(model=preset("profitable").model, method=method, numerics=numerics)
        solve(request).grids(time_steps=1, rate_steps=1)
    capital.warm_up()


def warm_up_floor() -> None:
    """The same for a solvency floor, which has kernels of its own."""
    model = preset("general-insurer").model.model_dump()
    model["limits"]["solvency_ratio"] = {"min": 1.6}
    solve({"model": model, "numerics": {"time_steps": 8, "rate_steps": 10, "surplus_steps": 24}})
