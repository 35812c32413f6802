"""The simulation's checks against what is known without it."""

import math

import numpy as np

from solver_core.model.cir import duration, duration_integral
from solver_core.model.market import durations
from solver_core.model.rates import shift_at
from solver_core.model.reach import likely_range
from solver_core.simulation.plan import Plan
from solver_core.simulation.results import Check, Estimate, StrategyResult
from solver_core.simulation.strategies import look_up
from solver_core.solution import Solution

STANDARD_ERRORS = 4.0
# The cost of the steps is known only to within this factor.
_STEP_COSTS = 2.0
# When the paths hardly differ, a relative gap under this is no sign of a fault.
_RESOLUTION = 1e-5


def _check(simulated: Estimate, expected: float | None, slack: float) -> Check:
    value, error = simulated.value, simulated.standard_error
    if value is None or error is None or expected is None:
        return Check(simulated=simulated, expected=expected, tolerance=None, passed=None)
    tolerance = STANDARD_ERRORS * error + slack + _RESOLUTION * abs(expected)
    passed = abs(value - expected) <= tolerance
    return Check(simulated=simulated, expected=expected, tolerance=tolerance, passed=passed)


def _cost_of_steps(plan: Plan, solution: Solution, fared: StrategyResult) -> float:
    """Roughly what it costs to keep a step's exposures while the rate and the surplus move on.

    They are then off by half a step's variance on average, and the loss is quadratic in that.
    """
    problem, model, fan = plan.problem, plan.dynamics, np.array(fared.fan.quantiles)
    times, rates = plan.timeline.fan_times, problem.rates
    horizon, dt = times[-1], times[-1] / plan.timeline.steps.size
    levels = np.linspace(*likely_range(rates, horizon), 7)[1:-1].clip(max=plan.y_max)
    root, surplus_move = np.sqrt(levels), (fared.std.value or 0.0) * math.sqrt(dt / horizon)
    root_move = rates.sigma * math.sqrt(dt) / 2
    rises = np.array([(0, 0), (root_move, 0), (0, surplus_move * (not plan.is_affine("optimal")))])
    # The axes are time, rise, level and surplus.
    z = (root + rises[:, :1]).clip(model.least_root, math.sqrt(plan.y_max))[..., None]
    x = fan[2:-2].T[:, None, None] + rises[:, 1:, None]
    t, y, x = (
        a.reshape(-1, x.shape[-1]) for a in np.broadcast_arrays(times[:, None, None, None], z**2, x)
    )
    held = look_up(solution, "optimal", t[:, 0], y[:, 0], x).reshape(
        times.size, *z.shape[:2], x.shape[1], -1
    )
    exposures, B = held @ model.loadings, durations(problem.market, rates, times)
    exposures[..., 0] -= rates.sigma * z * np.einsum("trlxi,ti->trlx", held, B)
    moves = np.sum((exposures[:, 1:] - exposures[:, :1]) ** 2, axis=(1, 4)).mean(axis=2)
    losses = np.mean(problem.hedged_A(times, levels) ** 2 * moves, axis=1) / 4
    return float(np.trapezoid(losses, times)) / problem.market.gamma


def against_value_function(plan: Plan, solution: Solution, fared: StrategyResult) -> Check:
    slack = solution.error_estimate.initial.certainty_equivalent
    slack += _STEP_COSTS * _cost_of_steps(plan, solution, fared)
    return _check(fared.certainty_equivalent, solution.initial.certainty_equivalent, slack)


def against_mean_discount(simulated: Estimate, plan: Plan) -> Check:
    """E[exp(−∫r)] is the zero bond's formula with no price of risk, and the same shift."""
    rates, horizon = plan.problem.rates, plan.problem.market.horizon
    exponent = (
        shift_at(rates, horizon)[1]
        + rates.y0 * duration(horizon, rates.kappa, rates.sigma)
        + rates.kappa * rates.theta * duration_integral(horizon, rates.kappa, rates.sigma)
    )
    return _check(simulated, None if plan.replay else math.exp(-exponent), 0.0)
