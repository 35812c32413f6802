"""From a request to a `Solution`, for the methods whose value is −exp(−A x − F)."""

from functools import partial
from typing import Any

import numpy as np

from solver_core import admissibility, notices
from solver_core.errors import InadmissibleError, SolverError
from solver_core.methods import article_scheme, exact
from solver_core.methods.accuracy import Measured, Standard, refine
from solver_core.methods.article_scheme import ArticleSurface, BoundReached
from solver_core.methods.domain import choose_r_max, lowest_r_max
from solver_core.methods.surface import Grid
from solver_core.model.parameters import Model
from solver_core.model.problem import Problem
from solver_core.request import SolveRequest
from solver_core.results import Admissibility
from solver_core.schema import Progress
from solver_core.solution import Solution

EXACT_STANDARD = Standard(
    exact.ORDER, 160, 60, aim=np.array([1e-9, 1e-5, 2e-5]), acceptable=np.array([1e-9, 1e-4, 5e-4])
)
ARTICLE_STANDARD = Standard(
    article_scheme.ORDER, 200, 100, aim=np.full(3, 5e-3), acceptable=np.full(3, 1e-2)
)
_MAX_SEARCH_GRID = 500, 100


def _solution(
    request: SolveRequest,
    problem: Problem,
    measured: Measured[Any],
    finding: Admissibility,
    standard: Standard,
) -> Solution:
    grid = measured.grid
    resolved = request.with_numerics(
        time_steps=grid.time_steps, rate_steps=grid.rate_steps, r_max=finding.r_max
    )
    warnings = [
        *notices.about_method(resolved),
        *notices.about_accuracy(measured.estimate, standard.acceptable.tolist()),
        *notices.about_model(resolved, finding),
    ]
    return Solution(resolved, problem, measured.surface, finding, measured.estimate, warnings)


def _r_max(request: SolveRequest, problem: Problem) -> float:
    given = request.numerics.r_max
    return choose_r_max(problem) if given is None else given


def assess_exact(request: SolveRequest, progress: Progress) -> Admissibility:
    problem = Problem(request.model)
    return admissibility.hedged_report(problem, _r_max(request, problem))


def solve_exact(request: SolveRequest, progress: Progress) -> Solution:
    problem = Problem(request.model)
    finding = admissibility.hedged_report(problem, _r_max(request, problem))
    if not finding.admissible:
        raise InadmissibleError(finding)
    y_max = finding.r_max - problem.rates.shift
    march = partial(exact.march, problem, problem.cost_curve(y_max))
    measured = refine(march, problem, request.numerics, y_max, EXACT_STANDARD)
    return _solution(request, problem, measured, finding, EXACT_STANDARD)


def _search_room(
    request: SolveRequest, problem: Problem, r_max: float, progress: Progress
) -> admissibility.Room:
    most_time, most_rate = _MAX_SEARCH_GRID
    time_steps = min(request.numerics.time_steps or most_time, most_time)
    rate_steps = min(request.numerics.rate_steps or most_rate, most_rate)

    def admits(model: Model, y_max: float) -> bool:
        progress(0.9)
        trial = Problem(model)
        try:
            cost = article_scheme.cost_curve(trial, y_max)
            article_scheme.march(request, trial, cost, Grid(time_steps, rate_steps, y_max))
        except SolverError:
            return False
        return True

    return admissibility.search_room(problem, r_max, admits)


def solve_by_article_scheme(request: SolveRequest, progress: Progress) -> Solution:
    problem = Problem(request.model)

    def attempt(r_max: float) -> Measured[ArticleSurface]:
        y_max = r_max - problem.rates.shift
        cost = article_scheme.cost_curve(problem, y_max)
        march = partial(article_scheme.march, request, problem, cost, progress=progress)
        return refine(march, problem, request.numerics, y_max, ARTICLE_STANDARD)

    r_max = _r_max(request, problem)
    try:
        try:
            measured = attempt(r_max)
        except SolverError:
            if request.numerics.r_max is not None or r_max == lowest_r_max(problem):
                raise
            r_max = lowest_r_max(problem)
            measured = attempt(r_max)
    except BoundReached:
        room = _search_room(request, problem, r_max, progress)
        raise InadmissibleError(admissibility.report(problem, r_max, None, room)) from None
    finding = admissibility.report(problem, r_max, measured.surface.max_A, admissibility.Room())
    return _solution(request, problem, measured, finding, ARTICLE_STANDARD)


def assess_by_article_scheme(request: SolveRequest, progress: Progress) -> Admissibility:
    try:
        solution = solve_by_article_scheme(request, progress)
    except InadmissibleError as refusal:
        return refusal.admissibility
    problem, finding = solution.problem, solution.admissibility
    room = _search_room(request, problem, finding.r_max, progress)
    return admissibility.report(problem, finding.r_max, finding.max_A, room)
