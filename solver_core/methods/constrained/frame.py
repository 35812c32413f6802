"""The frame in which the equation is solved: money discounted at the expected rate.

With ȳ the mean of y over the whole term and g(t) = exp(ȳ t + ∫ψ), the grid is fixed in ξ = x / g.
It then grows with the surplus, and the slope of W in ξ hardly changes with time.
"""

import math

import numpy as np

from solver_core.compiled import Array, kernel
from solver_core.model.rates import RateModel, shift_at, shifts


@kernel
def average_level(rates: RateModel, term: float) -> float:
    """The mean of y from time 0 to `term`."""
    decay = max(rates.kappa * term, 1e-300)
    return rates.theta - (rates.y0 - rates.theta) * math.expm1(-decay) / decay


@kernel
def growth_at(rates: RateModel, horizon: float, t: float) -> float:
    """g(t)."""
    return math.exp(average_level(rates, horizon) * t + shift_at(rates, t)[1])


def mean_levels(rates: RateModel, times: Array) -> Array:
    """E[y] at each time."""
    return np.asarray(rates.theta + (rates.y0 - rates.theta) * np.exp(-rates.kappa * times))


def mean_interest(rates: RateModel, times: Array) -> Array:
    """E[∫r] from 0 to each time."""
    memory = -np.expm1(-rates.kappa * times) / rates.kappa
    accrued = rates.theta * times + (rates.y0 - rates.theta) * memory
    return np.asarray(accrued + shifts(rates, times)[1])


def interest_excess(rates: RateModel, horizon: float, deviations: float) -> float:
    """How far ∫y up to the horizon lies above its mean, that many standard deviations out.

    The deviations are those of its square root, which allows for the long upper tail.
    """
    left = horizon * np.linspace(0, 1, 65) ** 2
    levels = mean_levels(rates, horizon - left)
    memory = -np.expm1(-rates.kappa * left) / rates.kappa
    spread = deviations * rates.sigma * math.sqrt(np.trapezoid(levels * memory**2, left))
    return spread + spread**2 / (4 * float(np.trapezoid(levels, left)))
