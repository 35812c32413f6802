"""The chain ladder, with the errors of Mack (1993) and of Merz and Wüthrich (2008).

C[i, k] is origin i's cumulative amount at age k, with E[C[i, k+1]] = f_k C[i, k] and variance
σ_k² C[i, k]. S_k is the volume that f_k is estimated from, and G_k the product of the later
factors. Of the amounts that have step k ahead of them, d_k take it within the horizon, and a_k
after it. The estimate of the total ultimate then changes with the mean square

    Σ σ_k² G_k² (d_k + d_k² / S_k) (1 + a_k / (S_k + d_k))²

The last term is the revision of f_k. Over the whole run-off a_k is zero, which gives Mack's error.
"""

import math
from typing import NamedTuple

import numpy as np

from solver_core.calibration.source import Positions
from solver_core.compiled import Array


class Links(NamedTuple):
    """For each step from one age to the next. A factor is NaN where no origin shows that step."""

    factors: Array
    variances: Array
    volumes: Array


def estimate_links(cumulative: Array) -> Links:
    """Weighted by volume. An amount that is not positive has no link ratio."""
    before, after = cumulative[:, :-1], cumulative[:, 1:]
    linked = (before > 0) & ~np.isnan(after)
    volumes, counts = before.sum(axis=0, where=linked), linked.sum(axis=0)
    with np.errstate(all="ignore"):
        factors = after.sum(axis=0, where=linked) / volumes
        variances = ((after - factors * before) ** 2 / before).sum(0, where=linked) / (counts - 1)
    for step in np.flatnonzero(counts < 2):
        # Mack's rule. Before the first variance there is none to go by, and it stays NaN.
        earlier = variances[max(step - 2, 0) : step]
        falling = earlier[-1] ** 2 / earlier[0] if earlier.size and earlier[0] else math.inf
        variances[step] = np.min([*earlier, falling]) if step else math.nan
    return Links(factors, variances, volumes)


def completed(cumulative: Array, ages: Positions, factors: Array) -> Array:
    """The square, forecast from each origin's last amount. `ages` are those at the valuation."""
    square = cumulative.copy()
    for step, factor in enumerate(factors):
        ahead = np.isnan(square[:, step + 1]) | (ages <= step)
        square[ahead, step + 1] = square[ahead, step] * factor
    return square


def standard_error(square: Array, ages: Positions, links: Links, periods: float) -> float:
    """Of the change in the total ultimate over so many periods: infinitely many for Mack's."""
    wait = np.arange(links.factors.size) - ages[:, None]
    amounts = np.maximum(square[:, :-1], 0)
    within = amounts.sum(axis=0, where=(wait >= 0) & (wait < periods))
    after = amounts.sum(axis=0, where=wait >= periods)
    later_factors = np.append(np.cumprod(links.factors[:0:-1])[::-1], 1)
    # A factor with no volume is the user's own, and is taken as known.
    volumes = np.where(links.volumes > 0, links.volumes, math.inf)
    terms = links.variances * later_factors**2 * (within + within**2 / volumes)
    return math.sqrt((terms * (1 + after / (volumes + within)) ** 2).sum(where=within > 0))


def by_year(square: Array, ages: Positions, per_year: int) -> Array:
    """The increments that lie after the valuation, added up by the year in which they fall."""
    wait = np.arange(square.shape[1] - 1) - ages[:, None]
    return np.bincount(wait[wait >= 0] // per_year, np.diff(square)[wait >= 0]).astype(float)
