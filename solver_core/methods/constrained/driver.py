"""From a request to its solved surface."""

from collections.abc import Iterator

import numpy as np

from solver_core import notices
from solver_core.capital.charges import solvency_capital
from solver_core.capital.formula import formula_of
from solver_core.errors import InadmissibleError, SolverError
from solver_core.methods.constrained import slopes
from solver_core.methods.constrained.accuracy import Measured, refine, standard_for
from solver_core.methods.constrained.march import Breakdown
from solver_core.methods.constrained.scheme import Scheme, Steps
from solver_core.methods.constrained.surface import ConstrainedSurface
from solver_core.methods.exact import driver as exact
from solver_core.methods.surface import ROW_A, ROW_F, Solved, Surface, rows_of, today
from solver_core.model.mandate import Mandate
from solver_core.model.problem import Problem
from solver_core.request import Numerics, SolveRequest
from solver_core.results import Admissibility, FloorFinding, LimitsCost
from solver_core.schema import Notice, Progress, portion, stage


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
    try:
        return attempt(last, progress)
    except Breakdown:
        if not problem.sheet.solvency_floor or problem.polytope.is_bounded:
            raise
    raise SolverError(
        "With no bound on short sales or borrowing, the holdings that need least capital are vast "
        "offsetting positions, and the solution is too steep for the grid. Bound them, as with "
        "limits.each.min_share of 0."
    )


def on_grid(resolved: SolveRequest, problem: Problem, progress: Progress) -> Surface:
    """One march on the request's grid. Only time 0 is fit to look up."""
    numerics = resolved.numerics
    assert numerics.time_steps and numerics.rate_steps and numerics.surplus_steps
    assert numerics.r_max is not None
    steps = Steps(numerics.time_steps, numerics.rate_steps, numerics.surplus_steps)
    return Scheme(problem, numerics, numerics.r_max - problem.rates.shift).solve(steps, 4, progress)


def _worth_today(surface: Surface) -> float:
    problem = surface.problem
    A, F = surface.evaluate(*today(problem))[[ROW_A, ROW_F], 0]
    return float(A * problem.model.initial_surplus + F) / problem.market.gamma


def _worth_under(
    limits: Mandate | None, resolved: SolveRequest, progress: Progress
) -> float | None:
    """Today's certainty equivalent under other limits: by `exact` if it can, else on this grid."""
    model = resolved.model.model_copy(update={"limits": limits})
    try:
        if model.has_hedging_bond and limits is None:
            request = SolveRequest(model=model, numerics=Numerics(r_max=resolved.numerics.r_max))
            return _worth_today(exact.solve(request, Problem(model), progress).surface)
        return _worth_today(on_grid(resolved, Problem(model), progress))
    except SolverError:
        return None


def _costs(
    resolved: SolveRequest, surface: Surface, progress: Progress
) -> tuple[LimitsCost | None, FloorFinding | None]:
    """What all the limits cost, and what the floor does if there is one."""
    worth, sheet = _worth_today(surface), surface.problem.sheet
    has_rules = np.isfinite(surface.problem.polytope.bounds).any()
    free: float | None = worth
    if has_rules or sheet.solvency_floor:
        free = _worth_under(None, resolved, stage(progress, 0, 2))
    without_floor = free
    if sheet.limits and sheet.solvency_floor and has_rules:
        rules = sheet.limits.model_copy(update={"solvency_ratio": None})
        without_floor = _worth_under(rules, resolved, stage(progress, 1, 2))
    floor = _floor(surface, without_floor)
    if free is None:
        return None, floor
    # Limits that never bind cost nothing, whichever way the grid errs.
    cost = max(free - worth, 0.0)
    return LimitsCost(unconstrained_certainty_equivalent=free, certainty_equivalent=cost), floor


def _floor(surface: Surface, without_floor: float | None) -> FloorFinding | None:
    problem = surface.problem
    formula = formula_of(problem)
    if not (formula and (floor := formula.floor)):
        return None
    t, y, x = today(problem)
    holdings = surface.evaluate(t, y, x)[rows_of(surface, "optimal")]
    scr = solvency_capital(formula, problem.market, problem.rates, t, y, holdings)[0]
    return FloorFinding(
        min=floor,
        certainty_equivalent_without=without_floor,
        cost=None if without_floor is None else max(without_floor - _worth_today(surface), 0.0),
        shortfall=max(floor * scr - x[0], 0.0),
    )


def _about_accuracy(measured: Measured) -> Iterator[Notice]:
    """A higher r_max does nothing for remote paths, so they get a warning of their own."""
    estimate, remote = measured.estimate, measured.by_remote_paths
    acceptable = standard_for(measured.surface.problem).acceptable
    if remote > acceptable.max() / 2:
        yield notices.remote_paths_matter(remote, slopes.DEVIATIONS)
        estimate = estimate.model_copy(update={"truncation": 0.0})
    worst = int((measured.by_axis / acceptable).max(axis=1).argmax())
    axis, count = measured.steps._fields[worst], measured.steps[worst]
    remedy = f"Give more steps in numerics, above all {axis}_steps, which is {count}."
    yield from notices.about_accuracy(estimate, acceptable.tolist(), remedy)


def _about_gambling(surface: ConstrainedSurface) -> Iterator[Notice]:
    problem, curvature = surface.problem, surface.limits.curvature
    step, y = 0.01 / problem.market.gamma, np.full(2, problem.rates.y0)
    x = problem.model.initial_surplus + np.array([-step, step])
    below, above = surface.evaluate(np.zeros(2), y, x)[ROW_A]
    aversion = 1 - (above - below) / (2 * step * below * above)
    if aversion < curvature.least_aversion and not curvature.is_concave:
        yield notices.GAMBLING_EXCLUDED


def _about_zero_assets(surface: ConstrainedSurface) -> Iterator[Notice]:
    """Shares are of max(total assets, 0). At that corner the grid's order falls to 1."""
    problem, xi = surface.problem, surface.xi
    step = np.interp(problem.model.initial_surplus, xi[1:], np.diff(xi))
    if abs(problem.total_assets) < step and not surface.limits.curvature.is_concave:
        yield notices.NEAR_ZERO_ASSETS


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
    cost, floor = _costs(resolved, surface, portion(progress, 0.9, 1.0))
    warnings = [
        *_about_accuracy(measured),
        *_about_gambling(surface),
        *_about_zero_assets(surface),
        *([] if cost else [notices.COST_OF_LIMITS_UNKNOWN]),
    ]
    return Solved(resolved, surface, finding, estimate, warnings, cost, floor)
