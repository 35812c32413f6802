"""From a request to its solved surface."""

from functools import partial

import numpy as np

from solver_core import admissibility
from solver_core.errors import InadmissibleError, SolverError
from solver_core.methods.accuracy import Measured, refine, solved
from solver_core.methods.article import scheme
from solver_core.methods.article.scheme import ArticleSurface, BoundReached
from solver_core.methods.domain import lowest_r_max, r_max_for
from solver_core.methods.refinement import Standard
from solver_core.methods.surface import Grid, Solved
from solver_core.model.forms import AnyModel
from solver_core.model.problem import Problem
from solver_core.request import SolveRequest
from solver_core.results import Admissibility
from solver_core.schema import Progress

STANDARD = Standard(scheme.ORDER, (200, 100), aim=np.full(3, 5e-3), acceptable=np.full(3, 1e-2))
_MAX_SEARCH_GRID = 500, 100


def _search_room(
    request: SolveRequest, problem: Problem, r_max: float, progress: Progress
) -> admissibility.Room:
    most_time, most_rate = _MAX_SEARCH_GRID
    time_steps = min(request.numerics.time_steps or most_time, most_time)
    rate_steps = min(request.numerics.rate_steps or most_rate, most_rate)

    def admits(model: AnyModel, y_max: float) -> bool:
        progress(0.9)
        trial = Problem(model)
        try:
            cost = scheme.cost_curve(trial, y_max)
            scheme.march(request, trial, cost, Grid(time_steps, rate_steps, y_max))
        except SolverError:
            return False
        return True

    return admissibility.search_room(problem, r_max, admits)


def solve(request: SolveRequest, problem: Problem, progress: Progress) -> Solved:
    def attempt(r_max: float) -> Measured[ArticleSurface]:
        y_max = r_max - problem.rates.shift
        cost = scheme.cost_curve(problem, y_max)
        march = partial(scheme.march, request, problem, cost, progress=progress)
        return refine(march, problem, request.numerics, y_max, STANDARD)

    r_max = r_max_for(request, problem)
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
    return solved(request, measured, finding, STANDARD)


def assess(request: SolveRequest, problem: Problem, progress: Progress) -> Admissibility:
    try:
        finding = solve(request, problem, progress).admissibility
    except InadmissibleError as refusal:
        return refusal.admissibility
    room = _search_room(request, problem, finding.r_max, progress)
    return admissibility.report(problem, finding.r_max, finding.max_A, room)
