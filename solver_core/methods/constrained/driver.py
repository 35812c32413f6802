"""From a request to its solved surface."""

from collections.abc import Iterator

import numpy as np

from solver_core import notices
from solver_core.errors import InadmissibleError, SolverError
from solver_core.methods.constrained import slopes
from solver_core.methods.constrained.accuracy import ACCEPTABLE, Measured, refine
from solver_core.methods.constrained.scheme import Scheme
from solver_core.methods.exact import driver as exact
from solver_core.methods.surface import ROW_A, ROW_F, Solved, Surface
from solver_core.model.problem import Problem
from solver_core.request import Numerics, SolveRequest
from solver_core.results import Admissibility, LimitsCost
from solver_core.schema import Notice, Progress, portion


def _r_max_choices(request: SolveRequest, problem: Problem) -> list[float]:
    given = request.numerics.r_max
    return slopes.r_max_choices(problem) if given is None else [given]


def assess(request: SolveRequest, problem: Problem, progress: Progress) -> Admissibility:
    return slopes.finding(problem, _r_max_choices(request, problem)[0])


def _measured(
    request: SolveRequest, problem: Problem, progress: Progress
) -> tuple[Admissibility, Measured]:
    """Solve at the first r_max that works."""
    *earlier, last = _r_max_choices(request, problem)

    def attempt(r_max: float, progress: Progress) -> tuple[Admissibility, Measured]:
        finding = slopes.finding(problem, r_max)
        if not finding.admissible:
            raise InadmissibleError(finding)
        scheme = Scheme(problem, request.numerics, r_max - problem.rates.shift)
        return finding, refine(scheme, request.numerics, progress)

    for r_max in earlier:
        try:
            return attempt(r_max, portion(progress, 0.0, 0.7))
        except SolverError:
            progress = portion(progress, 0.7, 1.0)
    return attempt(last, progress)


def _worth_today(surface: Surface) -> float:
    problem = surface.problem
    surplus = problem.model.initial_surplus
    today = surface.evaluate(np.zeros(1), np.array([problem.rates.y0]), np.array([surplus]))[:, 0]
    return float(today[ROW_A] * surplus + today[ROW_F]) / problem.market.gamma


def _worth_without_limits(
    resolved: SolveRequest, measured: Measured, progress: Progress
) -> float | None:
    """Today's certainty equivalent: by `exact` with a hedging bond, else on the same grid."""
    free = resolved.model.model_copy(update={"limits": None})
    numerics, steps = resolved.numerics, measured.steps
    try:
        if free.has_hedging_bond:
            request = SolveRequest(model=free, numerics=Numerics(r_max=numerics.r_max))
            return _worth_today(exact.solve(request, Problem(free), progress).surface)
        scheme = Scheme(Problem(free), numerics, float(measured.surface.z[-1] ** 2))
        return _worth_today(scheme.solve(steps, 4, progress))
    except SolverError:
        return None


def _cost_of_limits(
    resolved: SolveRequest, measured: Measured, progress: Progress
) -> LimitsCost | None:
    worth = _worth_today(measured.surface)
    unlimited = np.isinf(measured.surface.problem.polytope.bounds).all()
    free = worth if unlimited else _worth_without_limits(resolved, measured, progress)
    if free is None:
        return None
    # Limits that never bind cost nothing, whichever way the grid errs.
    cost = max(free - worth, 0.0)
    return LimitsCost(unconstrained_certainty_equivalent=free, certainty_equivalent=cost)


def _about_accuracy(measured: Measured) -> Iterator[Notice]:
    """A higher r_max does nothing for remote paths, so they get a warning of their own."""
    estimate, remote = measured.estimate, measured.by_remote_paths
    if remote > ACCEPTABLE.max() / 2:
        yield notices.remote_paths_matter(remote, slopes.DEVIATIONS)
        estimate = estimate.model_copy(update={"truncation": 0.0})
    yield from notices.about_accuracy(estimate, ACCEPTABLE.tolist())


def solve(request: SolveRequest, problem: Problem, progress: Progress) -> Solved:
    finding, measured = _measured(request, problem, portion(progress, 0.0, 0.9))
    surface, steps, estimate = measured.surface, measured.steps, measured.estimate
    x_min, x_max = surface.surplus_range
    resolved = request.with_numerics(
        time_steps=steps.time,
        rate_steps=steps.rate,
        surplus_steps=steps.surplus,
        r_max=finding.r_max,
        x_min=x_min,
        x_max=x_max,
    )
    cost = _cost_of_limits(resolved, measured, portion(progress, 0.9, 1.0))
    warnings = [*_about_accuracy(measured), *([] if cost else [notices.COST_OF_LIMITS_UNKNOWN])]
    return Solved(resolved, surface, finding, estimate, warnings, cost)
