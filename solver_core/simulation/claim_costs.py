"""What claims and their reinsurance cost on a market path: log E[exp(a · charges)] a year.

Under a fixed treaty this is J(a). An optimal treaty's terms are given rather than chosen for a:
they follow A(t, y), which equals a = γG only under the optimal strategy.
"""

import math
from collections.abc import Sequence

import numpy as np

from solver_core.compiled import Array, kernel
from solver_core.model.balance_sheet import Line
from solver_core.model.claim_moments import tilted_mean
from solver_core.model.claim_sizes import has_heavy_tail
from solver_core.model.claims import Claims, KeptClaims, fill_claim_costs
from solver_core.model.reinsurance import is_optimised
from solver_core.schema import Progress, stage
from solver_core.simulation.timeline import Indices

_CAP_CELLS = 64
_TILT_CELLS = 32
_PREMIUM_NODES = 257
# The table of a moving retention reaches this many times the tilt a · cap that is best.
_TILT_REACH = 4.0


class _FixedTerms:
    """J of these lines, tabulated from `lowest` to `highest`."""

    def __init__(self, lines: Sequence[Line], lowest: float, highest: float) -> None:
        self._claims = Claims(lines)
        self._curve, self._highest = self._claims.curve(lowest, highest), highest
        self.bound = self._claims.bound

    def __call__(self, a: Array) -> Array:
        tilts, costs = a.ravel(), np.empty(a.size)
        fill_claim_costs(self._curve, tilts, costs)
        costs[np.isnan(costs)] = math.inf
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

    def __call__(self, a: Array, cap: Array) -> Array:
        caps = np.broadcast_to(cap, a.shape)
        rows = (np.log(caps) - self._log_first) / self._cap_step
        logs = _read_surface(self._table, rows.ravel(), (a * caps / self._tilt_step).ravel())
        return np.asarray(a * np.exp(logs).reshape(a.shape))


class _OptimalTreaty:
    """One line whose terms are given as [time, share or cap, level]."""

    def __init__(
        self, line: Line, terms: Array, lowest: float, highest: float, progress: Progress
    ) -> None:
        kept, self.shares, self._caps = KeptClaims(line), terms[:, 0], terms[:, 1]
        self.best_tilt, self.bound = kept.rule.share_scale, math.inf
        self._moving_cap = self._fixed_cap = None
        shares, caps = (np.linspace(0, 1, _PREMIUM_NODES), np.full(_PREMIUM_NODES, terms[0, 1, 0]))
        if self._caps.min() < self._caps.max():
            self._moving_cap = _MovingCap(kept, self._caps, progress)
            caps = np.geomspace(self._caps.min(), self._caps.max(), _PREMIUM_NODES)
            self._premiums = np.interp(self._caps, caps, kept.ceded_premium(caps**0, caps))
            return
        self._premiums = np.interp(self.shares, shares, kept.ceded_premium(shares, caps))
        if self.shares.min() > 0 and caps[0] > 0:
            bare = line.model_copy(update={"claim_limit": caps[0], "reinsurance": None})
            reach = self.shares.min() * lowest, self.shares.max() * highest
            self._fixed_cap = _FixedTerms([bare], *reach)
            self.bound = self._fixed_cap.bound

    def __call__(self, a: Array, rows: Indices, nodes: Indices) -> Array:
        costs: Array = a * self._premiums[rows, nodes]
        if self._moving_cap:
            costs += self._moving_cap(a, self._caps[rows, nodes])
        if self._fixed_cap:
            costs += self._fixed_cap(a * self.shares[rows, nodes])
        return costs


class ClaimCosts:
    """The cost of all lines together, tabulated for a from `lowest` to `highest`."""

    def __init__(
        self, lines: Sequence[Line], terms: Array, lowest: float, highest: float, progress: Progress
    ) -> None:
        """`terms` is that of `Insurance`, for these lines."""
        heavy = any(
            share and line.claim_size and has_heavy_tail(line.claim_size, cap)
            for line, (share, cap) in zip(lines, terms[0, :, :, 0], strict=True)
        )
        fixed = [line for line in lines if not (is_optimised(line.reinsurance) or heavy)]
        self._fixed = _FixedTerms(fixed, lowest, highest)
        self._optimal = [
            _OptimalTreaty(line, terms[:, n], lowest, highest, stage(progress, n, len(lines)))
            for n, line in enumerate(lines)
            if is_optimised(line.reinsurance)
        ]
        self.has_heavy_tail, self._fixed_bound = heavy, 0.0 if heavy else self._fixed.bound

    def __call__(self, a: Array, rows: Indices, nodes: Indices) -> Array:
        """At each a, on the terms of those times and levels. Infinite past floating point too."""
        costs = self._fixed(a) if self._fixed_bound else np.full(a.shape, np.inf)
        return sum((treaty(a, rows, nodes) for treaty in self._optimal), costs)

    def bound(self, rows: Indices, nodes: Indices) -> Array:
        """The a from which the cost is truly infinite."""
        bound = np.full(np.broadcast(rows, nodes).shape, self._fixed_bound)
        for treaty in self._optimal:
            with np.errstate(divide="ignore"):
                bound = np.minimum(bound, treaty.bound / treaty.shares[rows, nodes])
        return bound

    def hedged_bound(self, fraction: float) -> float:
        """The A that reaches that fraction of the bound, when the treaties are chosen for it."""
        # The best quota share holds share · A at or below its best tilt.
        reached = (t.bound for t in self._optimal if not t.best_tilt < fraction * t.bound)
        return fraction * min([self._fixed_bound, *reached])
