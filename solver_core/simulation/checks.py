"""The simulation's checks against what is known without it."""

import math

from solver_core.model.cir import duration, duration_integral
from solver_core.model.problem import Problem
from solver_core.model.rates import shift_at
from solver_core.simulation.results import Check, Estimate
from solver_core.solution import Solution

STANDARD_ERRORS = 4.0
# When the paths hardly differ, a relative gap under this is no sign of a fault.
_RESOLUTION = 1e-5


def _check(simulated: Estimate, expected: float | None, slack: float) -> Check:
    value, error = simulated.value, simulated.standard_error
    if value is None or error is None or expected is None:
        return Check(simulated=simulated, expected=expected, tolerance=None, passed=None)
    tolerance = STANDARD_ERRORS * error + slack + _RESOLUTION * abs(expected)
    passed = abs(value - expected) <= tolerance
    return Check(simulated=simulated, expected=expected, tolerance=tolerance, passed=passed)


def against_value_function(simulated: Estimate, solution: Solution) -> Check:
    grid_error = solution.error_estimate.initial.certainty_equivalent
    return _check(simulated, solution.initial.certainty_equivalent, grid_error)


def against_mean_discount(simulated: Estimate, problem: Problem) -> Check:
    """E[exp(−∫r)] is the zero bond's formula with no price of risk, and the same shift."""
    rates, horizon = problem.rates, problem.market.horizon
    exponent = (
        shift_at(rates, horizon)[1]
        + rates.y0 * duration(horizon, rates.kappa, rates.sigma)
        + rates.kappa * rates.theta * duration_integral(horizon, rates.kappa, rates.sigma)
    )
    return _check(simulated, math.exp(-exponent), 0.0)
