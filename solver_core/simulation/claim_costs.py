"""What the kept claims cost on a market path: λ E[exp(a · kept claim) − 1] a year, with a = γG.

This is J without the reinsurance premium, and with the treaty's terms given rather than chosen
for a: they follow A(t, y), which equals γG only under the optimal strategy.
"""

import math
from typing import Protocol

import numpy as np

from solver_core.compiled import Array, kernel
from solver_core.model.claim_moments import tilted_mean
from solver_core.model.claims import Claims, CostCurve, KeptClaims, fill_claim_costs
from solver_core.model.problem import Problem
from solver_core.schema import Progress
from solver_core.simulation.treaty import TreatyTerms

_CAP_CELLS = 64
_TILT_CELLS = 32
# The table of a moving retention reaches this many times the tilt a · cap that is best.
_TILT_REACH = 4.0


class ClaimCosts(Protocol):
    bound: float
    """The cost is truly infinite where share · a reaches this."""

    def __call__(self, a: Array, share: Array, cap: Array) -> Array:
        """The cost at each a. It is also infinite where it is past floating point's range."""


@kernel
def _read_curve(curve: CostCurve, tilts: Array) -> Array:
    costs = np.empty(tilts.size)
    fill_claim_costs(curve, tilts, costs)
    for i in range(tilts.size):
        costs[i] = math.inf if math.isnan(costs[i]) else costs[i]
    return costs


class _FixedCap:
    """J of the claims capped and with no treaty, at share · a."""

    def __init__(self, problem: Problem, cap: float, lowest: float, highest: float) -> None:
        bare = problem.sheet.lines[0].model_copy(update={"claim_limit": cap, "reinsurance": None})
        self._claims = Claims([bare])
        self._curve, self._highest = self._claims.curve(lowest, highest), highest
        self.bound = self._claims.bound

    def __call__(self, a: Array, share: Array, cap: Array) -> Array:
        tilts = (share * a).ravel()
        costs = _read_curve(self._curve, tilts)
        if self._curve.table.size and (beyond := tilts > self._highest).any():
            costs[beyond] = self._claims.cost(tilts[beyond])
        return costs.reshape(a.shape)


@kernel
def _read_surface(table: Array, rows: Array, columns: Array) -> Array:
    """Bilinear interpolation at fractional indices, continued linearly past the edges."""
    values = np.empty(rows.size)
    for n in range(rows.size):
        i = int(min(rows[n], _CAP_CELLS - 1)) if rows[n] > 0 else 0
        j = int(min(columns[n], _TILT_CELLS - 1)) if columns[n] > 0 else 0
        down, across = rows[n] - i, columns[n] - j
        near = table[i, j] + across * (table[i, j + 1] - table[i, j])
        far = table[i + 1, j] + across * (table[i + 1, j + 1] - table[i + 1, j])
        values[n] = near + down * (far - near)
    return values


class _MovingCap:
    """log(cost / a), tabulated over log cap and the tilt a · cap, where it is nearly linear."""

    bound = math.inf

    def __init__(self, claims: KeptClaims, caps: Array, progress: Progress) -> None:
        self._log_first = math.log(caps.min())
        self._cap_step = math.log(caps.max() / caps.min()) / _CAP_CELLS
        self._tilt_step = _TILT_REACH * claims.rule.retention_scale / _TILT_CELLS
        self._table = np.empty((_CAP_CELLS + 1, _TILT_CELLS + 1))
        nodes = np.geomspace(caps.min(), caps.max(), _CAP_CELLS + 1)
        for j in range(_TILT_CELLS + 1):
            progress(j / _TILT_CELLS)
            means = tilted_mean(claims.law, j * self._tilt_step / nodes, nodes)
            self._table[:, j] = np.log(claims.intensity * means)

    def __call__(self, a: Array, share: Array, cap: Array) -> Array:
        caps = np.broadcast_to(cap, a.shape)
        rows = (np.log(caps) - self._log_first) / self._cap_step
        logs = _read_surface(self._table, rows.ravel(), (a * caps / self._tilt_step).ravel())
        return np.asarray(a * np.exp(logs).reshape(a.shape))


class _NothingKept:
    bound = math.inf

    def __call__(self, a: Array, share: Array, cap: Array) -> Array:
        return np.zeros(a.shape)


def claim_costs(
    problem: Problem, treaty: TreatyTerms, lowest: float, highest: float, progress: Progress
) -> ClaimCosts:
    """The costs under this treaty, tabulated for a from `lowest` to `highest`."""
    share, cap, _ = treaty.opening
    if share * min(cap, 1.0) == 0:
        return _NothingKept()
    if treaty.table.size == 0:
        return _FixedCap(problem, cap, share * lowest, share * highest)
    shares, caps = treaty.table[:, 0], treaty.table[:, 1]
    if caps.min() < caps.max():
        return _MovingCap(problem.claims.lines["liabilities"], caps, progress)
    return _FixedCap(problem, cap, shares.min() * lowest, shares.max() * highest)
