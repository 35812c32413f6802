"""The Kolmogorov-Smirnov test, for a law whose parameters were fitted to the same sample.

Fitting pulls the law toward the sample, so the usual table passes far too much. The p-value here
is a parametric bootstrap in which each refit is one scoring step. That is exact for large samples,
and costs the same for any size.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import special

from solver_core.compiled import Array

_BINS, _SAMPLES = 500, 1999
_LEVEL, _LEAST_THAT_MATTERS = 0.01, 0.05
# The largest gap at the bins' edges falls short of the largest anywhere (Siegmund's correction).
_OVERSHOOT = 0.5826

EDGES = np.arange(1, _BINS) / _BINS
_Z = special.ndtri(EDGES)
NORMAL_SLOPES = np.exp(-(_Z**2) / 2) * np.array([np.ones(_Z.size), _Z])


class Goodness(NamedTuple):
    distance: float
    p_value: float

    @property
    def is_poor(self) -> bool:
        """Significant, and large enough to matter however long the sample."""
        return self.p_value < _LEVEL and self.distance > _LEAST_THAT_MATTERS

    def __str__(self) -> str:
        return f"Kolmogorov-Smirnov {self.distance:.2f}, {p_value_text(self.p_value)}"


def p_value_text(p_value: float) -> str:
    return "p < 0.001" if p_value < 0.001 else f"p = {p_value:.2g}"


def ks_statistic(quantiles: Array) -> float:
    """The distance of these values from the uniform law."""
    ranked, steps = np.sort(quantiles), np.arange(quantiles.size + 1) / quantiles.size
    return float(max((steps[1:] - ranked).max(), (ranked - steps[:-1]).max()))


@lru_cache(maxsize=1)
def _sampled_excess(count: int) -> Array:
    """Each sample's share in each of the law's equally likely bins, less the expected share."""
    chances = np.full(_BINS, 1 / _BINS)
    counts = np.random.default_rng(0).multinomial(count, chances, _SAMPLES)
    return np.asarray(counts / count - chances)


def judge(distance: float, count: int, slopes: Array) -> Goodness:
    """`slopes` has a row a parameter: the distribution function's slope in it, at `EDGES`."""
    shifts = np.pad(slopes, ((0, 0), (1, 1)))
    excess, bin_slopes = _sampled_excess(count), np.diff(shifts)
    left = excess - excess @ np.linalg.pinv(bin_slopes) @ bin_slopes
    # Where few bins hold a value, the shortfall is only the half bin from a value to an edge.
    shortfall = min(_OVERSHOOT / math.sqrt(_BINS * count), 0.5 / _BINS)
    distances = abs(left.cumsum(axis=1)).max(axis=1) + shortfall
    return Goodness(distance, (1 + int((distances >= distance).sum())) / (1 + _SAMPLES))
