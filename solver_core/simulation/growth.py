"""How large G(s), the growth of a unit of surplus from s to the horizon, can get.

A rare market path can make expected utility minus infinity, and a run may well not draw it. So
these chances come from the model and not from the paths.

Unhedged, log G(s) is ∫ r from s to T, and ∫ y is close to the inverse Gaussian law with its mean
and variance. Hedged, G(s) is one over a zero bond's price, and y(s) is non-central chi-square.
"""

import math

import numpy as np
from scipy import special

from solver_core.compiled import Array
from solver_core.model.problem import Problem
from solver_core.model.rates import discount_exponents, shifts
from solver_core.model.reach import mean_levels, memory

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(48)


class Growth:
    """The law of log G(s) at each of the given times before the horizon."""

    def __init__(self, problem: Problem, times: Array) -> None:
        self._rates = rates = problem.rates
        self._times, horizon = times, problem.market.horizon
        accrued = shifts(rates, np.append(times, horizon))[1]
        self.floor = accrued[-1] - accrued[:-1]
        self._hedged_floor, self._duration = discount_exponents(rates, times, horizon)

        level, level_variance = self._level_moments(times)
        left = horizon - times
        self._mean = rates.theta * left + (level - rates.theta) * memory(rates, left)
        later = times[:, None] + left[:, None] * (1 + _NODES) / 2
        shocks = self._level_moments(later)[0] * memory(rates, horizon - later) ** 2
        self._variance = rates.sigma**2 * left / 2 * (shocks * _WEIGHTS).sum(axis=1)
        self._variance += level_variance * memory(rates, left) ** 2

    def _level_moments(self, times: Array) -> tuple[Array, Array]:
        rates, span = self._rates, memory(self._rates, times)
        mean = mean_levels(rates, times)
        return mean, rates.sigma**2 * span * (mean - rates.kappa * rates.theta * span / 2)

    def chance_of(self, log_growth: Array | float, hedged: bool) -> float:
        """The chance of reaching that growth, at the time when it is likeliest."""
        with np.errstate(all="ignore"):
            chances = self._hedged(log_growth) if hedged else self._unhedged(log_growth)
        return float(np.clip(np.nan_to_num(chances).max(), 0, 1))

    def _unhedged(self, log_growth: Array | float) -> Array:
        needed, mean = log_growth - self.floor, self._mean
        spread = np.sqrt(self._variance * needed / mean)
        near, far = (needed - mean) / spread, (needed + mean) / spread
        mirrored = np.exp(-(near**2) / 2) * special.erfcx(far / math.sqrt(2)) / 2
        return np.where(needed <= 0, 1.0, special.ndtr(-near) - mirrored)

    def _hedged(self, log_growth: Array | float) -> Array:
        """The gamma law with y's mean and variance stands in for it, and overstates the tail."""
        needed = (log_growth - self._hedged_floor) / self._duration
        mean, variance = self._level_moments(self._times)
        tail = special.gammaincc(mean**2 / variance, needed * mean / variance)
        return np.where((needed <= 0) | (variance == 0), needed <= mean, tail)

    def unhedged_path(self, chance: float) -> Array:
        """log G along a typical path among those whose G(0) is exceeded with that chance."""
        mean, z = self._mean[0], -special.ndtri(chance)
        # The inverse Gaussian tail is close to that of the normal variable `near`.
        half = z * math.sqrt(self._variance[0]) / (2 * mean) if mean > 0 else 0.0
        return np.asarray(self.floor + self._mean * (half + math.hypot(half, 1)) ** 2)
