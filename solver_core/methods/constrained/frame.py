"""The frame in which the equation is solved: money discounted along the rate's mean path.

With g(t) = exp(∫ E[r]), the grid is fixed in ξ = x / g. It then grows with the surplus, and the
slope of W in ξ hardly changes with time.
"""

import math

import numpy as np

from solver_core.compiled import Array, kernel
from solver_core.model.rates import RateModel, shift_at


@kernel
def mean_level(rates: RateModel, t: float) -> float:
    """E[y] at time t."""
    return rates.theta + (rates.y0 - rates.theta) * math.exp(-rates.kappa * t)


@kernel
def growth_at(rates: RateModel, t: float) -> float:
    """g(t)."""
    memory = -math.expm1(-rates.kappa * t) / rates.kappa
    return math.exp(shift_at(rates, t)[1] + rates.theta * t + (rates.y0 - rates.theta) * memory)


@kernel
def mean_path(rates: RateModel, times: Array) -> tuple[Array, Array]:
    """E[y] and g at each time."""
    levels, growth = np.empty(times.size), np.empty(times.size)
    for i in range(times.size):
        levels[i], growth[i] = mean_level(rates, times[i]), growth_at(rates, times[i])
    return levels, growth


def interest_excess(rates: RateModel, horizon: float, deviations: float) -> float:
    """How far ∫y up to the horizon lies above its mean, that many standard deviations out.

    The deviations are those of its square root, which allows for the long upper tail.
    """
    left = horizon * np.linspace(0, 1, 65) ** 2
    levels = mean_path(rates, horizon - left)[0]
    memory = -np.expm1(-rates.kappa * left) / rates.kappa
    spread = deviations * rates.sigma * math.sqrt(np.trapezoid(levels * memory**2, left))
    return spread + spread**2 / (4 * float(np.trapezoid(levels, left)))
