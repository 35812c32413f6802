"""Drawing claims, and charging the part that the insurer keeps to each lane."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array
from solver_core.model.claim_sizes import (
    ClaimSize,
    EmpiricalClaims,
    ExponentialClaims,
    GammaClaims,
    LognormalClaims,
)
from solver_core.simulation.lanes import LANES, Row, lane_kernel
from solver_core.simulation.market import Dynamics
from solver_core.simulation.timeline import Indices

SizeSampler = Callable[[np.random.Generator, int], Array]


class Claims(NamedTuple):
    """A batch's claims over a run of steps. Step n has those from `starts[n]` to the next start."""

    starts: Indices
    lanes: NDArray[np.uint16]
    sizes: Array
    """`settle` replaces each by the part that is kept."""
    earlier: Indices
    """`settle` chains each claim to the one before it in its lane and step."""


def size_sampler(law: ClaimSize) -> SizeSampler:
    if isinstance(law, ExponentialClaims):
        return lambda rng, count: rng.exponential(1 / law.rate, count)
    if isinstance(law, GammaClaims):
        return lambda rng, count: rng.gamma(law.shape, 1 / law.rate, count)
    if isinstance(law, LognormalClaims):
        return lambda rng, count: np.exp(rng.normal(law.log_mean, law.log_sd, count))
    if isinstance(law, EmpiricalClaims):
        amounts = np.sort(law.amounts)
        return lambda rng, count: rng.choice(amounts, count)
    return lambda rng, count: law.size_exceeded_with(1 - rng.random(count))


def draw_claims(rng: np.random.Generator, expected: Array, sampler: SizeSampler) -> Claims:
    """One Poisson process for the whole batch, each claim falling on a lane at random.

    `expected` is the mean number on one path in each step.
    """
    starts = np.append(0, np.cumsum(rng.poisson(LANES * expected)))
    count = int(starts[-1])
    lanes = rng.integers(LANES, size=count, dtype=np.uint16)
    return Claims(starts, lanes, sampler(rng, count), np.empty(count, np.int64))


@lane_kernel
def settle(model: Dynamics, step: Row, noise: Row, claims: Claims, n: int, ledger: Row) -> None:
    """Total the charges of the run's step n that are independent of the market."""
    for i in range(LANES):
        ledger.paid[i], ledger.count[i] = 0.0, 0
    for claim in range(claims.starts[n], claims.starts[n + 1]):
        lane = claims.lanes[claim]
        kept = ledger.share[lane] * min(claims.sizes[claim], ledger.cap[lane])
        claims.sizes[claim], claims.earlier[claim] = kept, ledger.latest[lane]
        ledger.paid[lane] += kept
        ledger.count[lane] += 1
        ledger.latest[lane] = claim
    dt, deviation = step.dt, model.beta_own * math.sqrt(step.dt)
    for i in range(LANES):
        ledger.charges[i] = ledger.paid[i] + ledger.premium[i] * dt + deviation * noise.liability[i]
