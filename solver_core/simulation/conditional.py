"""Expected utility given the market path, for strategies that are affine in the surplus.

Let G(s) be what a unit of surplus at s grows to by the horizon, and a = γG. The claims and the
lines' own noise enter X_T linearly and are independent of the market, so

    E[exp(−γ X_T) | market] = exp(−γ X_T° + ∫ (cost(a) + ½ β_own² a²) ds)

where X_T° is the terminal surplus without those charges. Their mean is accrued step by
step with the surplus, so only the small remainder is integrated on the coarser knots.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array
from solver_core.model.problem import Problem
from solver_core.schema import Progress
from solver_core.simulation.claim_costs import ClaimCosts
from solver_core.simulation.claims import LineClaims
from solver_core.simulation.growth import Growth
from solver_core.simulation.insurance import Insurance
from solver_core.simulation.timeline import Indices, Timeline

RARE = 1e-6
"""The rate is unbounded, so some market path is always ruinous. Rarer ones than this are ignored,
as the solver ignores rates above r_max."""

_WIDEST_TABLE = 10.0
_NEAREST_TO_BOUND = 0.9


class Outlook(NamedTuple):
    """What the model says about the paths that a run is unlikely to draw."""

    infinite_chance: float
    """Of a market path on which expected utility is minus infinity."""
    infinite_variance: bool
    """Of the plain sample mean."""
    ruled_by_rare_paths: bool
    """Whether market paths with a chance of `RARE` outweigh all the others."""


class Conditional:
    """The charges' factor in expected utility, path by path."""

    def __init__(
        self,
        problem: Problem,
        timeline: Timeline,
        claims: list[LineClaims],
        insurance: Insurance,
        own_variance: Array,
        progress: Progress,
    ) -> None:
        self._problem, self._timeline, self._insurance = problem, timeline, insurance
        self._gamma, self._own_variance = problem.market.gamma, own_variance
        self._growth = growth = Growth(problem, timeline.knot_times[:-1])
        hedged = math.log(problem.max_hedged_A(insurance.levels[-1]) / self._gamma)
        highest = min(max(hedged, *growth.unhedged_path(RARE / 100), 0) + 0.1, _WIDEST_TABLE)
        lowest = min(growth.floor.min(), 0) - 0.25
        reach = self._gamma * math.exp(lowest), self._gamma * math.exp(highest)
        self._costs = ClaimCosts([each.line for each in claims], insurance.terms, *reach, progress)
        self.has_heavy_tail = self._costs.has_heavy_tail

        rows = timeline.steps["row"]
        before, after = (rows[(timeline.knots - n).clip(0, rows.size - 1)] for n in (1, 0))
        self._rows = before[:, None]
        self._half_variance = (own_variance[before] + own_variance[after]) / 4
        self.opening_node = np.abs(insurance.levels - problem.rates.y0).argmin(0, keepdims=True)

    def control_tables(self) -> Array:
        """The rows of `STATE.local` that the control variates read, as [time, level, row]."""
        timeline, levels = self._timeline, self._insurance.levels
        rows, nodes = np.ix_(np.arange(timeline.rows.size), np.arange(levels.size))
        A = self._problem.hedged_A(timeline.middles[timeline.rows], levels)
        tables = [np.minimum(A, _NEAREST_TO_BOUND * self._costs.bound(rows, nodes))]
        with np.errstate(all="ignore"):
            for a in tables[0], tables[0] * timeline.steps["lower_tilt"][timeline.rows, None]:
                tables.append(self._costs(a, rows, nodes) + self._own_variance / 2 * a * a)
        return np.stack(tables, axis=2)

    def log_factor(self, growth: Array, nodes: Indices) -> Array:
        """The integral of the remainder on each path.

        `growth` is [knot, path] from time 0, and `nodes` has the nearest levels in that shape.
        """
        half_variance = self._half_variance[:, :1]
        if self._problem.market.payments.amounts.size:
            half_variance = np.take_along_axis(self._half_variance, nodes, axis=1)
        a = self._gamma * growth[-1] / growth
        rates = self._costs(a, self._rows, nodes)
        rates += a * (half_variance * a - self._insurance.mean_charge)
        return np.asarray(np.einsum("k,kp->p", self._timeline.knot_weights, rates))

    def is_infinite(self, growth: Array, nodes: Indices) -> NDArray[np.bool_]:
        """Whether that integral is truly infinite, and not just past floating point."""
        bound = self._costs.bound(self._rows, nodes)
        return np.asarray((self._gamma * growth[-1] >= bound * growth).any(axis=0))

    def outlook(self, hedged: bool) -> Outlook:
        return Outlook(
            infinite_chance=self._chance_of_tilt(1.0, hedged),
            infinite_variance=self._chance_of_tilt(0.5, hedged) > RARE,
            ruled_by_rare_paths=not hedged and self._ruled_by_rare_paths(),
        )

    def _chance_of_tilt(self, fraction: float, hedged: bool) -> float:
        """The chance that γG reaches that fraction of the claims' bound."""
        opening = fraction * self._costs.bound(self._rows[0], self.opening_node)[0]
        tilt = self._costs.hedged_bound(fraction) if hedged else opening
        if math.isinf(tilt) or tilt <= self._gamma:
            return float(tilt <= self._gamma)
        return self._growth.chance_of(math.log(tilt / self._gamma), hedged)

    def _ruled_by_rare_paths(self) -> bool:
        """A capped claim's cost is finite, but it can grow as the exponential of G."""
        opening, weights = (self._rows[0], self.opening_node), self._timeline.knot_weights[:-1]
        with np.errstate(all="ignore"):
            usual, rare = (self._gamma * np.exp(self._growth.unhedged_path(c)) for c in (0.5, RARE))
            in_proportion = self._costs(usual, *opening) * rare / usual
            excess = np.sum(weights * (self._costs(rare, *opening) - in_proportion))
        return not excess < -math.log(RARE)
