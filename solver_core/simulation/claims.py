"""Drawing claims: the large ones singly, and the small ones as a normal sum for each step.

The sum has the small claims' mean and variance, and lacks only their higher cumulants. So a claim
is small only while the third cumulant that is lost moves neither the tail nor the chance of ruin.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array, inner_kernel
from solver_core.model.balance_sheet import BalanceSheet, Line
from solver_core.model.claim_moments import tilted_mean
from solver_core.model.claim_sizes import (
    ClaimSize,
    EmpiricalClaims,
    GammaClaims,
    LognormalClaims,
)
from solver_core.model.reinsurance import ExcessOfLoss, QuotaShare
from solver_core.simulation.batch import BATCH_PATHS, Row
from solver_core.simulation.timeline import Indices

SizeSampler = Callable[[np.random.Generator, int], Array]

# The third cumulant that is lost, over the line's variance, is at most these shares of a year's
# standard deviation and of the initial surplus. The first moves a 99.5% quantile by that share of
# the deviation, and the second a chance of ruin by about 0.001.
_SKEWNESS, _OVERSHOOT = 0.01, 0.004
_FEWEST_LARGE_A_YEAR = 10.0
_MOST_LARGE_SHARE = 0.25
_NODES = 2048


class LineClaims(NamedTuple):
    """One line's claims, split by size."""

    line: Line
    law: ClaimSize
    large_share: float
    """The largest claims, this share of all, are drawn singly."""

    @property
    def large_intensity(self) -> float:
        return self.line.claim_intensity * self.large_share

    def small_moments(self, caps: Array) -> tuple[Array, Array]:
        """The mean and the variance a year of the sum of the small claims, under each cap."""
        if self.large_share == 1:
            return np.zeros(caps.shape), np.zeros(caps.shape)
        caps = np.minimum(caps, self.law.size_exceeded_with(np.array(self.large_share)))
        mean = tilted_mean(self.law, np.zeros(caps.shape), caps) - self.large_share * caps
        sizes, edges = _quantiles(self.law, self.large_share)
        second = np.sum(np.minimum(sizes, caps[:, None]) ** 2 * -np.diff(edges), axis=1)
        return self.line.claim_intensity * mean, self.line.claim_intensity * second


class Claims(NamedTuple):
    """A batch's large claims over a run of steps. Step n has `starts[n]` to the next start."""

    starts: Indices
    paths: NDArray[np.uint16]
    lines: NDArray[np.uint8]
    sizes: Array
    """Line by line. `settle` replaces each by the part that is kept."""
    upcoming: Indices
    """Each line's first claim in `sizes` that is not yet settled."""
    earlier: Indices
    """`settle` chains each claim to the one before it in its path and step."""


def _quantiles(law: ClaimSize, rarest: float) -> tuple[Array, Array]:
    """Rising sizes, and the falling chances of a larger claim between which each one lies."""
    if isinstance(law, EmpiricalClaims):
        return np.sort(law.amounts), np.linspace(1, 0, len(law.amounts) + 1).clip(rarest)
    edges = np.geomspace(1, rarest, _NODES + 1)
    return law.size_exceeded_with((edges[1:] + edges[:-1]) / 2), edges


def _large_share(sheet: BalanceSheet, line: Line, law: ClaimSize) -> float:
    intensity, treaty, years = line.claim_intensity, line.reinsurance, min(sheet.horizon, 1.0)
    if intensity * _MOST_LARGE_SHARE <= _FEWEST_LARGE_A_YEAR:
        return 1.0
    # One claim in a century is as far as the variance is counted.
    sizes, edges = _quantiles(law, 0.01 / intensity)
    sizes, own_variance = np.minimum(sizes, line.claim_limit or math.inf), line.volatility**2
    if isinstance(treaty, ExcessOfLoss) and treaty.retention != "optimal":
        sizes = np.minimum(sizes, treaty.retention)
    if isinstance(treaty, QuotaShare) and treaty.retained_share != "optimal":
        sizes = sizes * treaty.retained_share
    with np.errstate(over="ignore", invalid="ignore"):
        second, third = (intensity * np.cumsum(sizes**k * -np.diff(edges)) for k in (2, 3))
        # An optimal retention may cut off any of the large claims.
        is_open = isinstance(treaty, ExcessOfLoss) and treaty.retention == "optimal"
        variance = own_variance + (second if is_open else second[-1])
        lengths = _SKEWNESS * np.sqrt(variance * years), _OVERSHOOT * abs(sheet.initial_surplus)
        harmless = third <= variance * np.minimum(*lengths)
    share = max(edges[1:][harmless].min(initial=1.0), _FEWEST_LARGE_A_YEAR / intensity)
    return float(share) if share <= _MOST_LARGE_SHARE else 1.0


def split_claims(sheet: BalanceSheet) -> list[LineClaims]:
    """Each line that has claims."""
    return [
        LineClaims(line, line.claim_size, _large_share(sheet, line, line.claim_size))
        for line in sheet.lines
        if line.claim_size and line.claim_intensity
    ]


def size_sampler(law: ClaimSize, share: float) -> SizeSampler:
    """Draws from the largest `share` of the law."""
    if isinstance(law, EmpiricalClaims):
        falling = np.sort(law.amounts)[::-1]
        return lambda rng, count: falling[(rng.random(count) * (share * falling.size)).astype(int)]
    if isinstance(law, LognormalClaims) and share == 1:
        return lambda rng, count: np.exp(rng.normal(law.log_mean, law.log_sd, count))
    if isinstance(law, GammaClaims) and share == 1:
        return lambda rng, count: rng.gamma(law.shape, 1 / law.rate, count)
    if isinstance(law, GammaClaims):
        # Its quantiles are slow to compute, and nearly linear in the log of the chance.
        logs = 40 * np.linspace(0, 1, _NODES) ** 2
        sizes = law.size_exceeded_with(share * np.exp(-logs))
        return lambda rng, count: np.interp(rng.standard_exponential(count), logs, sizes)
    return lambda rng, count: law.size_exceeded_with(share * (1 - rng.random(count)))


def draw_claims(
    rng: np.random.Generator, dt: Array, intensities: Array, samplers: Sequence[SizeSampler]
) -> Claims:
    """One Poisson process for the whole batch, each claim falling on a path and line at random."""
    starts = np.append(0, np.cumsum(rng.poisson(BATCH_PATHS * intensities.sum() * dt)))
    count = int(starts[-1])
    paths = rng.integers(BATCH_PATHS, size=count, dtype=np.uint16)
    lines = np.zeros(count, np.uint8)
    if len(samplers) > 1:
        luck = rng.random(count)
        for edge in np.cumsum(intensities[:-1]) / intensities.sum():
            lines += luck >= edge
    counts = [int(np.count_nonzero(lines == k)) for k in range(len(samplers))]
    sizes = [sampler(rng, own) for sampler, own in zip(samplers, counts, strict=True)]
    upcoming, earlier = np.cumsum([0, *counts]), np.empty(count, np.int64)
    return Claims(starts, paths, lines, np.concatenate([[], *sizes]), upcoming, earlier)


@inner_kernel
def settle(terms: Array, claims: Claims, n: int, state: Row) -> None:
    """Total the large claims of the run's step n. `terms` is [line, share or cap, level]."""
    for p in range(BATCH_PATHS):
        state.paid[p], state.count[p] = 0.0, 0
    for event in range(claims.starts[n], claims.starts[n + 1]):
        p, line = claims.paths[event], claims.lines[event]
        claim = claims.upcoming[line]
        claims.upcoming[line] += 1
        share, cap = terms[line, 0, state.node[p]], terms[line, 1, state.node[p]]
        kept = share * min(claims.sizes[claim], cap)
        claims.sizes[claim], claims.earlier[claim] = kept, state.latest[p]
        state.paid[p] += kept
        state.count[p] += 1
        state.latest[p] = claim
