"""Where the surplus is likely to go: the automatic range of lookups, and the grid around it."""

import math
from typing import NamedTuple

import numpy as np
from scipy.integrate import cumulative_trapezoid

from solver_core.capital.charges import outer_terms, requirement
from solver_core.capital.formula import Formula
from solver_core.compiled import Array
from solver_core.methods.article import forecast
from solver_core.methods.constrained.frame import growth_at
from solver_core.methods.constrained.portfolio import Limits, best_in_states
from solver_core.model.parameters import Model
from solver_core.model.problem import Problem
from solver_core.model.rates import shifts
from solver_core.model.reach import interest_excess, mean_levels
from solver_core.model.reserves import reserves_at
from solver_core.schema import MAX_MONEY

_SAMPLES = 33
# As a share of the own funds at the bend.
_BEND_WIDTH = 0.1
# In standard deviations of the surplus.
_RANGE_DEVIATIONS, _MARGIN_DEVIATIONS = 4.5, 2.5
# In units of 1/A, the scale on which W and the amounts change with the surplus.
_LEAST_BELOW, _MOST_BELOW, _LEAST_ABOVE, _EVEN_SPACING, _LEAST_MARGIN = 6.0, 12.0, 8.0, 5.0, 1.0


def _myopic_business(
    problem: Problem, limits: Limits, times: Array, y: Array, x: Array, A: Array
) -> tuple[Array, Array]:
    """At each time, the income and the variance of the best portfolio that ignores the rate."""
    market, rates = problem.market, problem.rates
    r = y + shifts(rates, times)[0]
    if isinstance(problem.model, Model):
        return forecast.myopic_business(problem.model, rates, times, y, r, A)
    answers = np.empty((limits.answer_rows, times.size))
    states, no_hedge = (times, np.maximum(y, 1e-12), r, x), np.zeros(times.size)
    moments = np.empty((3, times.size))
    best_in_states(market, rates, limits, states, 1 / A, no_hedge, answers, moments)
    return moments[0] - market.alpha, moments[1]


def stretched(low: float, high: float, centre: float, scale: float, steps: int) -> Array:
    """Nodes that are nearly even within `scale` of the centre, and geometric beyond."""
    ends = np.arcsinh((np.array([low, high]) - centre) / scale)
    return np.asarray(centre + scale * np.sinh(np.linspace(ends[0], ends[1], steps + 1)))


class Bend(NamedTuple):
    """Where a floor's budget runs out, in discounted own funds."""

    centre: float
    width: float


def _bend(problem: Problem, formula: Formula, times: Array, y: Array, growth: Array) -> Bend:
    """From the own funds that the floor demands with no market risk at all."""
    reserves = reserves_at(problem.market.payments, problem.rates, times, y)[0]
    outer = (outer_terms(formula, each)[:2] for each in reserves.T.copy())
    needed = formula.floor * np.array([requirement(formula, 0.0, *each) for each in outer]) / growth
    least_width = _BEND_WIDTH * (np.abs(needed).max() + 0.1 / problem.market.gamma)
    return Bend(needed[0], math.hypot(least_width, np.ptp(needed) / 2))


class Extent:
    """A rough forecast of the discounted surplus. It moves smoothly with the parameters."""

    def __init__(self, problem: Problem, limits: Limits) -> None:
        market, rates, claims = problem.market, problem.rates, problem.claims
        self.surplus = problem.model.initial_surplus
        self.times = times = np.linspace(0, market.horizon, _SAMPLES)
        self.growth = np.array([growth_at(rates, market.horizon, t) for t in times])
        self.unit = 1 / (market.gamma * self.growth[-1])

        A = np.minimum(1 / (self.unit * self.growth), 0.9 * claims.bound)
        y = mean_levels(rates, times)
        income, variance = _myopic_business(
            problem, limits, times, y, self.surplus * self.growth, A
        )
        # J(A)/A and J(A/2)/(A/2) differ by a quarter of A times the claims' variance.
        charge, half_charge = claims.cost(A) / A, claims.cost(A / 2) / (A / 2)
        claims_variance = np.maximum(4 * (charge - half_charge) / A, 0.0)
        mean_charge = claims.cost(1e-6 * A[:1]) / (1e-6 * A[0])
        # Paths count in the value by their marginal utility, which moves the weight downward.
        risk_charge = charge + A * (variance + claims_variance / 2)

        self.mean_gain = self._total((income - mean_charge) / self.growth)
        self.risk_adjusted_gain = self._total((income - risk_charge) / self.growth)
        self.spread = np.sqrt(self._total((variance + claims_variance) / self.growth**2))
        self.excess_growth = math.exp(min(interest_excess(rates, market.horizon, 3.0), 1.5))
        self.bend = limits.formula and _bend(problem, limits.formula, times, y, self.growth)

    def _total(self, flow: Array) -> Array:
        return np.asarray(cumulative_trapezoid(flow, self.times, initial=0))

    def likely(self, deviations: float) -> tuple[Array, Array]:
        """The lowest and highest discounted surplus at each of `times`."""
        mean = self.surplus + self.mean_gain
        return mean - deviations * self.spread, mean + deviations * self.spread

    def surplus_range(self) -> tuple[float, float]:
        """The automatic x_min and x_max."""
        low, high = self.likely(_RANGE_DEVIATIONS)
        start, unit = self.surplus, self.unit
        # The range holds at time 0 too, where a deficit is worth far more than at the horizon.
        deepest = min(low.min(), 0.0) - _MOST_BELOW * unit
        x_min = min(max((low * self.growth).min(), deepest), min(start, 0.0) - _LEAST_BELOW * unit)
        x_max = max(
            self.excess_growth * (high * self.growth).max(), max(start, 0.0) + _LEAST_ABOVE * unit
        )
        return max(float(x_min), -MAX_MONEY), min(float(x_max), MAX_MONEY)

    def nodes(self, x_min: float, x_max: float, steps: int) -> Array:
        """Nodes in discounted surplus: they cover the range at every time, with a margin for the
        paths that leave it, and lie closest around the initial surplus and a floor's bend."""
        margin = _MARGIN_DEVIATIONS * self.spread[-1] + _LEAST_MARGIN * self.unit
        low = (x_min / self.growth).min() + min(self.risk_adjusted_gain.min(), 0.0) - margin
        high = (x_max / self.growth).max() + max(self.risk_adjusted_gain.max(), 0.0) + margin
        high += max(high, 0.0) * (math.sqrt(self.excess_growth) - 1)
        scale = math.hypot(_EVEN_SPACING * self.unit, self.surplus)
        if self.bend is None:
            return stretched(low, high, self.surplus, scale, steps)
        centre, width = self.bend
        fine = stretched(low, high, centre, width, 4000)
        counts = np.arcsinh((fine - self.surplus) / scale) + np.arcsinh((fine - centre) / width)
        return np.asarray(np.interp(np.linspace(counts[0], counts[-1], steps + 1), counts, fine))
