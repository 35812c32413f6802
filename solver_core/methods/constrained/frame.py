"""The frame in which the equation is solved: money discounted at the expected rate.

With ȳ the mean of y over the whole term and g(t) = exp(ȳ t + ∫ψ), the grid is fixed in ξ = x / g.
It then grows with the surplus, and the slope of W in ξ hardly changes with time.
"""

import math

from solver_core.compiled import kernel
from solver_core.model.rates import RateModel, shift_at


@kernel
def average_level(rates: RateModel, term: float) -> float:
    """The mean of y from time 0 to `term`."""
    decay = max(rates.kappa * term, 1e-300)
    return rates.theta - (rates.y0 - rates.theta) * math.expm1(-decay) / decay


@kernel
def growth_at(rates: RateModel, horizon: float, t: float) -> float:
    """g(t)."""
    return math.exp(average_level(rates, horizon) * t + shift_at(rates, t)[1])
