"""Choose r_max: far out of the rate's reach, but short of where claims become ruinously dear."""

import math

import numpy as np

from solver_core.model.problem import Problem
from solver_core.model.reach import LIKELY_CHANCE, level_passed_with, reach
from solver_core.request import SolveRequest

_HIGHEST_CHOICE = 4.0
# Wide enough for the usual stress scenarios, even when the rate can hardly move.
_USUAL_RANGE = 0.2
_MAX_COST_RATIO = 4.0
_MAX_A_RATIO = 20.0


def _round_up(level: float, shift: float) -> float:
    """The observed rate for `level`, on three significant digits of the level."""
    digits = 2 - math.floor(math.log10(level))
    return round(math.ceil((level + shift) * 10.0**digits - 1e-6) / 10.0**digits, digits)


def lowest_r_max(problem: Problem) -> float:
    """The lowest r_max that is out of likely reach. Admissibility is judged here."""
    rates, horizon = problem.rates, problem.market.horizon
    level = level_passed_with(rates, horizon, 0.9 * LIKELY_CHANCE)
    level = max(level, 1.3 * reach(rates, horizon, 0.0), 1e-3)
    return _round_up(min(level, _HIGHEST_CHOICE), rates.shift)


def choose_r_max(problem: Problem) -> float:
    """The widest useful r_max that the claims allow, and never less than `lowest_r_max`."""
    rates, horizon = problem.rates, problem.market.horizon
    lowest = lowest_r_max(problem)
    floor = lowest - rates.shift
    # The equations drift at the pricing speed κ + φ, which may be the slower one.
    speed = rates.kappa + min(rates.phi, 0.0)
    wanted = max(reach(rates, horizon, 6.0, speed), 2 * reach(rates, horizon, 0.0), floor)
    wanted = min(max(wanted, _USUAL_RANGE - rates.shift), _HIGHEST_CHOICE)

    levels = np.linspace(floor, wanted, 25)
    A = np.array([problem.max_hedged_A(level) for level in levels])
    if not A[0] < problem.claims.bound:
        return lowest
    A = A[min(_MAX_A_RATIO * A[0], problem.claims.bound) > A]
    unit_cost = problem.claims.cost(A) / A
    level = levels[: A.size][unit_cost <= _MAX_COST_RATIO * unit_cost[0]].max(initial=floor)
    chosen = _round_up(float(level), rates.shift)
    admissible = problem.max_hedged_A(chosen - rates.shift) < problem.claims.bound
    return chosen if admissible else lowest


def r_max_for(request: SolveRequest, problem: Problem) -> float:
    given = request.numerics.r_max
    return choose_r_max(problem) if given is None else given
