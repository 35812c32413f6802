"""The CIR process y's means, and how high it is likely to climb before the horizon."""

import math

import numpy as np
from scipy import optimize

from solver_core.compiled import Array, kernel
from solver_core.model.rates import RateModel, shifts

LIKELY_CHANCE = 1e-3
"""A level is within likely reach when the rate passes it with a greater chance than this."""

_CELLS = 80
_STEPS = 200
_OUT_OF_REACH = 9.0


def memory(rates: RateModel, spans: Array) -> Array:
    """What a unit more of y adds to E[∫y] over each span."""
    return np.asarray(-np.expm1(-rates.kappa * spans) / rates.kappa)


def mean_levels(rates: RateModel, times: Array) -> Array:
    """E[y] at each time."""
    return np.asarray(rates.theta + (rates.y0 - rates.theta) * np.exp(-rates.kappa * times))


def mean_interest(rates: RateModel, times: Array) -> Array:
    """E[∫r] from 0 to each time."""
    accrued = rates.theta * times + (rates.y0 - rates.theta) * memory(rates, times)
    return np.asarray(accrued + shifts(rates, times)[1])


def interest_excess(rates: RateModel, horizon: float, deviations: float) -> float:
    """How far ∫y up to the horizon lies above its mean, that many standard deviations out.

    The deviations are those of its square root, which allows for the long upper tail.
    """
    left = horizon * np.linspace(0, 1, 65) ** 2
    levels = mean_levels(rates, horizon - left)
    variance = np.trapezoid(levels * memory(rates, left) ** 2, left)
    spread = deviations * rates.sigma * math.sqrt(variance)
    return spread + spread**2 / (4 * float(np.trapezoid(levels, left)))


@kernel
def _root_band(rates: RateModel, horizon: float, speed: float) -> tuple[float, float, float]:
    """The lowest and highest √mean, and a bound on the standard deviation of √y."""
    decay = max(speed * horizon, -30.0)
    span = horizon if abs(decay) < 1e-9 else -horizon * math.expm1(-decay) / decay
    final = rates.y0 * math.exp(-decay) + rates.kappa * rates.theta * span
    spread = 0.5 * rates.sigma * math.sqrt(span)
    return math.sqrt(min(rates.y0, final)), math.sqrt(max(rates.y0, final)), spread


def reach(rates: RateModel, horizon: float, deviations: float, speed: float | None = None) -> float:
    """The level that many standard deviations of √y above the mean; `speed` replaces κ."""
    _, high, spread = _root_band(rates, horizon, rates.kappa if speed is None else speed)
    return (high + deviations * spread) ** 2


def likely_range(rates: RateModel, horizon: float) -> tuple[float, float]:
    """Where y spends nearly all of its time: 1.8 standard deviations of √y about the mean."""
    low, high, spread = _root_band(rates, horizon, rates.kappa)
    return max(low - 1.8 * spread, 0.0) ** 2, (high + 1.8 * spread) ** 2


@kernel
def _flux_weight(rise: float) -> float:
    return 1.0 if abs(rise) < 1e-12 else rise / math.expm1(min(rise, 700.0))


@kernel
def passing_chance(rates: RateModel, horizon: float, level: float) -> float:
    """P(y reaches `level` by the horizon), good to about 15% down to chances of 1e-4.

    √y is replaced by a birth-death chain with the same stationary law (Scharfetter-Gummel
    rates), whose backward equation is marched implicitly. Rarer chances are overstated.
    """
    low, high, spread = _root_band(rates, horizon, rates.kappa)
    top = math.sqrt(level)
    if level <= rates.y0:
        return 1.0
    if top > high + _OUT_OF_REACH * spread:
        return 0.0
    bottom = max(low - 4 * spread, 0.0)
    width = (top - bottom) / (_CELLS + 0.5)
    z = bottom + width * (np.arange(_CELLS + 1) + 0.5)
    variance = rates.sigma**2
    dimension = 4 * rates.kappa * rates.theta / variance
    rise = 2 * rates.kappa * width * (z[1:] + z[:-1]) / variance
    rise -= (dimension - 1) * np.log1p(width / z[:-1])

    scale = horizon / _STEPS * variance / (8 * width**2)
    up, down, pivot = np.empty(_CELLS), np.zeros(_CELLS), np.empty(_CELLS)
    for j in range(_CELLS):
        up[j] = scale * _flux_weight(rise[j])
        if j > 0:
            down[j] = scale * _flux_weight(-rise[j - 1])
        elif bottom == 0 and dimension < 1:
            # The density is singular at zero, so the first cell holds more than its midpoint says.
            up[0] *= dimension * 2 ** (1 - dimension)
        fill = down[j] * up[j - 1] * pivot[j - 1] if j > 0 else 0.0
        pivot[j] = 1 / (1 + up[j] + down[j] - fill)
    up *= pivot
    down *= pivot

    chance = np.zeros(_CELLS + 1)
    chance[_CELLS] = 1.0
    for _ in range(_STEPS):
        carried = 0.0
        for j in range(_CELLS):
            carried = chance[j] * pivot[j] + down[j] * carried
            chance[j] = carried
        carried = 1.0
        for j in range(_CELLS - 1, -1, -1):
            carried = chance[j] + up[j] * carried
            chance[j] = carried
    return min(max(float(np.interp(math.sqrt(rates.y0), z, chance)), 0.0), 1.0)


def level_passed_with(rates: RateModel, horizon: float, chance: float) -> float:
    """The level that y passes by the horizon with the given small chance."""
    highest = reach(rates, horizon, _OUT_OF_REACH) * (1 + 1e-9)
    level = optimize.brentq(
        lambda level: passing_chance(rates, horizon, level) - chance,
        rates.y0,
        highest,
        xtol=1e-300,
        rtol=1e-4,
    )
    return float(level)
