"""How high W's slope A can climb when the rate cannot be hedged, and what follows from that.

A hedged insurer's A is γ over a bond price. Without the hedge, A is an average of γ exp(∫r) that
leans toward the paths that hurt, so it can approach γ exp(r_max T). The cost of claims grows at
least exponentially in A, so some path that is remote enough always outweighs all the rest.
Growth is therefore followed to `DEVIATIONS` standard deviations above its mean, as the rate is
followed to r_max: the claims' moment must be finite that far, and the integral sees no higher
slope unless the cost of claims is still nearly linear there.
"""

import math

import numpy as np

from solver_core import admissibility
from solver_core.compiled import Array
from solver_core.methods.domain import choose_r_max, lowest_r_max
from solver_core.model.cir import duration
from solver_core.model.forms import AnyModel
from solver_core.model.polytope import fill_bounds
from solver_core.model.problem import Problem
from solver_core.model.rates import shifts
from solver_core.model.reach import interest_excess, mean_interest
from solver_core.results import Admissibility

DEVIATIONS = 5.0
# A short position that hedges a deficit of this many times 1/γ is as good as no limit.
_REMOTE_DEFICIT = 100.0
# Keeps the grid's own error in a hedged slope under the ceiling.
_HEADROOM = 1.05
_LINEAR_COST_RATIO = 2.0
_SAMPLES = np.linspace(0, 1, 65)
_UNHEDGED = (
    "Without an ample short position in a bond the rate cannot be hedged, so A is taken on paths "
    f"whose interest is up to {DEVIATIONS:g} standard deviations above its mean. "
    "Close to the bound those paths dominate the answer, so leave ample room."
)


def can_hedge(problem: Problem) -> bool:
    """Whether the hedging bond can be sold short enough to hedge any deficit that matters."""
    market, rates, polytope = problem.market, problem.rates, problem.polytope
    if market.hedging < 0:
        return False
    k, life = rates.kappa + rates.phi, market.life[0, market.hedging]
    ratio = duration(market.horizon, k, rates.sigma) / duration(life, k, rates.sigma)
    deficit, (lower, upper) = -_REMOTE_DEFICIT / market.gamma, np.empty((2, len(polytope.bounds)))
    fill_bounds(polytope, deficit, lower, upper)
    sale = polytope.members[:, market.hedging]
    return bool((np.where(sale > 0, lower, -upper)[sale != 0] <= deficit * ratio).all())


def _remote_slopes(problem: Problem, times: Array, deviations: float) -> Array:
    """γ times the growth from each time to the horizon, which is the last of them."""
    rates, horizon = problem.rates, problem.market.horizon
    accrued = mean_interest(rates, times)
    return problem.A_after(accrued[-1] - accrued + interest_excess(rates, horizon, deviations))


def _pinned_slope(problem: Problem, y_max: float) -> float:
    """The largest slope if the rate stayed at the top of the grid until the horizon."""
    times = problem.market.horizon * _SAMPLES
    accrued = shifts(problem.rates, times)[1] + y_max * times
    return float(problem.A_after(accrued[-1] - accrued).max())


def max_slope(problem: Problem, y_max: float) -> float:
    """The largest A at which the claims' moment must be finite."""
    hedged = problem.max_hedged_A(y_max)
    if can_hedge(problem):
        return hedged
    remote = _remote_slopes(problem, problem.market.horizon * _SAMPLES, DEVIATIONS).max()
    return max(hedged, min(max(float(remote), _HEADROOM * hedged), _pinned_slope(problem, y_max)))


def linear_cost_slope(problem: Problem, y_max: float) -> float:
    """The A, up to the pinned slope, at which J(A)/A is twice what it is for today's hedged A."""
    today = problem.max_hedged_A(problem.rates.y0)
    highest = min(_HEADROOM * max(_pinned_slope(problem, y_max), today), 20 * today)
    A = np.geomspace(today, min(highest, today + 0.99 * (problem.claims.bound - today)), 17)
    unit_cost = problem.claims.cost(A) / A
    if not 0 < unit_cost[0] < math.inf:
        return float(A[-1])
    linearity = unit_cost[0] / unit_cost
    return float(np.interp(-1 / _LINEAR_COST_RATIO, -linearity, A))


def ceilings(
    problem: Problem, times: Array, y_max: float, linear: float, deviations: float
) -> Array:
    """At each time, the highest slope that the claims integral sees, given `linear_cost_slope`."""
    hedged = _HEADROOM * problem.hedged_A(times, np.array([y_max]))[:, 0]
    remote = _remote_slopes(problem, times, deviations)
    wanted = np.maximum(hedged, remote * max(1.0, linear / remote.max()))
    needed = max_slope(problem, y_max)
    return np.minimum(wanted, max(linear, (needed + problem.claims.bound) / 2))


def r_max_choices(problem: Problem) -> list[float]:
    """The automatic r_max, then a lower one to fall back on."""
    widest, lowest = choose_r_max(problem), lowest_r_max(problem)
    admissible = max_slope(problem, widest - problem.rates.shift) < problem.claims.bound
    return [widest, lowest] if admissible and widest > lowest else [lowest]


def finding(problem: Problem, r_max: float) -> Admissibility:
    """Whether the claims' moment is finite up to `max_slope`, and how much room there is."""
    if can_hedge(problem):
        return admissibility.hedged_report(problem, r_max)

    def admits(model: AnyModel, y_max: float) -> bool:
        trial = Problem(model)
        trial.polytope = problem.polytope
        return max_slope(trial, y_max) < problem.claims.bound

    max_A = max_slope(problem, r_max - problem.rates.shift)
    room = admissibility.search_room(problem, r_max, admits)
    found = admissibility.report(problem, r_max, max_A, room)
    if math.isinf(problem.claims.bound):
        return found
    return found.model_copy(update={"message": f"{found.message} {_UNHEDGED}"})
