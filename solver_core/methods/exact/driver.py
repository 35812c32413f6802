"""From a request to its solved surface."""

from functools import partial

import numpy as np

from solver_core import admissibility
from solver_core.errors import InadmissibleError
from solver_core.methods.accuracy import refine, solved
from solver_core.methods.domain import r_max_for
from solver_core.methods.exact import scheme
from solver_core.methods.exact.surface import ExactSurface, hedges_of
from solver_core.methods.refinement import Standard
from solver_core.methods.surface import Grid, Solved
from solver_core.model.problem import Problem
from solver_core.request import SolveRequest
from solver_core.results import Admissibility
from solver_core.schema import Progress

STANDARD = Standard(
    scheme.ORDER,
    (160, 60),
    aim=np.array([1e-9, 1e-5, 2e-5]),
    acceptable=np.array([1e-9, 1e-4, 5e-4]),
)


def assess(request: SolveRequest, problem: Problem, progress: Progress) -> Admissibility:
    return admissibility.hedged_report(problem, r_max_for(request, problem))


def solve(request: SolveRequest, problem: Problem, progress: Progress) -> Solved:
    finding = assess(request, problem, progress)
    if not finding.admissible:
        raise InadmissibleError(finding)
    y_max = finding.r_max - problem.rates.shift
    hedges = hedges_of(problem.market)
    march_F = partial(scheme.march, problem, hedges, problem.cost_curve(y_max))

    def march(grid: Grid) -> ExactSurface:
        return ExactSurface(problem, *march_F(grid), hedges)

    measured = refine(march, problem, request.numerics, y_max, STANDARD)
    return solved(request, measured, finding, STANDARD)
