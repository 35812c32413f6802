"""A sample's distribution as sorted points with weights, which can be thinned and pooled."""

import math

import numpy as np

from solver_core.compiled import Array

FEWEST_TAIL_PATHS = 10
"""With fewer paths beyond a level than this, its standard error would be a guess."""

_THINNED_POINTS = 2048
_BAND = 2.0


def thin(values: Array) -> tuple[Array, Array]:
    """Replace runs of each sorted row by their means, in runs that shrink to one in the tails.

    The longest run is under 0.08% of the row, so what is lost is far below the sampling error.
    """
    count = values.shape[-1]
    shares = np.sin(np.linspace(0, math.pi / 2, _THINNED_POINTS + 1)) ** 2
    edges = np.unique((count * shares).round().astype(np.intp))
    weights = np.diff(edges).astype(float)
    return np.add.reduceat(values, edges[:-1], axis=-1) / weights, weights


class Distribution:
    """Each point stands for as many paths as its weight."""

    def __init__(self, points: Array, weights: Array) -> None:
        order = np.argsort(points, kind="stable")
        self._points, weights = points[order], weights[order]
        self._ranks = np.append(0, np.cumsum(weights))
        self._middles = self._ranks[1:] - weights / 2
        self._paths = float(self._ranks[-1])

    def quantile(self, level: float) -> float:
        return float(np.interp(level * self._paths, self._middles, self._points))

    def resolves(self, level: float) -> bool:
        return min(level, 1 - level) * self._paths >= FEWEST_TAIL_PATHS - 1e-6

    def quantile_error(self, level: float) -> float | None:
        """From the spacing of the order statistics on either side."""
        if not self.resolves(level):
            return None
        band = _BAND * math.sqrt(level * (1 - level) / self._paths)
        return (self.quantile(level + band) - self.quantile(level - band)) / (2 * _BAND)

    def tail_mean(self, level: float) -> tuple[float, float | None]:
        """The mean of the lowest `level` of the paths, and its standard error."""
        quantile = self.quantile(level)
        weights = np.diff(np.minimum(self._ranks, level * self._paths)) / self._paths
        shortfalls = np.where(weights > 0, quantile - self._points, 0)
        first, second = np.sum(weights * shortfalls), np.sum(weights * shortfalls**2)
        error = math.sqrt(max(second - first**2, 0) / self._paths) / level
        return quantile - float(first) / level, error if self.resolves(level) else None

    def counts_below(self, edges: Array) -> list[int]:
        return [round(rank) for rank in self._ranks[np.searchsorted(self._points, edges)]]
