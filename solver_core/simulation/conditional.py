"""Expected utility given the market path, for strategies that are affine in the surplus.

Let G(s) be what a unit of surplus at s grows to by the horizon, and a = γG. The claims and the
liability's own noise enter X_T linearly and are independent of the market, so

    E[exp(−γ X_T) | market] = exp(−γ X_T° + ∫ (cost(a) + a · premium + ½ β_own² a²) ds)

where X_T° is the terminal surplus without those charges. Their usual level is accrued step by
step with the surplus, so only the small remainder is integrated on the coarser knots.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array
from solver_core.model.problem import Problem
from solver_core.schema import Progress
from solver_core.simulation.claim_costs import claim_costs
from solver_core.simulation.growth import Growth
from solver_core.simulation.timeline import Timeline
from solver_core.simulation.treaty import TreatyTerms

RARE = 1e-6
"""The rate is unbounded, so some market path is always ruinous. Rarer ones than this are ignored,
as the solver ignores rates above r_max."""

_WIDEST_TABLE = 10.0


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
        treaty: TreatyTerms,
        timeline: Timeline,
        beta_own: float,
        y_max: float,
        progress: Progress,
    ) -> None:
        self._gamma, self._treaty, self._beta_own = problem.market.gamma, treaty, beta_own
        self._weights = timeline.knot_weights
        self._growth = growth = Growth(problem, timeline.knot_times[:-1])
        hedged = math.log(problem.max_hedged_A(y_max) / self._gamma)
        highest = min(max(hedged, *growth.unhedged_path(RARE / 100), 0) + 0.1, _WIDEST_TABLE)
        lowest = min(growth.floor.min(), 0) - 0.1
        reach = self._gamma * math.exp(lowest), self._gamma * math.exp(highest)
        self._costs = claim_costs(problem, treaty, *reach, progress)
        self._best_tilt = problem.claims.lines["liabilities"].rule.share_scale

    def log_factor(self, growth: Array, terms: Array) -> tuple[Array, NDArray[np.bool_]]:
        """The integral of the remainder on each path, and whether it is truly infinite.

        `growth` is [knot, path] from time 0, and `terms` is as a batch records it.
        """
        share, cap, premium = terms if terms.size else self._treaty.opening
        with np.errstate(all="ignore"):
            a = self._gamma * growth[-1] / growth
            rates = self._costs(a, share, cap)
            rates += a * (premium - self._treaty.usual_charge + self._beta_own**2 / 2 * a)
            factors = np.einsum("k,kp->p", self._weights, rates)
            infinite = ~np.isfinite(factors)
            if infinite.any():
                infinite &= self._costs.bound - (share * a).max(axis=0) <= 0
        return factors, infinite

    def outlook(self, hedged: bool) -> Outlook:
        bound = self._costs.bound
        return Outlook(
            infinite_chance=self._chance_of_tilt(bound, hedged),
            infinite_variance=self._chance_of_tilt(bound / 2, hedged) > RARE,
            ruled_by_rare_paths=not hedged and self._ruled_by_rare_paths(),
        )

    def _chance_of_tilt(self, tilt: float, hedged: bool) -> float:
        """The chance that share · γG reaches `tilt`."""
        if math.isinf(tilt):
            return 0.0
        share = self._treaty.opening[0]
        if hedged and math.isfinite(self._best_tilt):
            # Here γG is A, and the best quota share holds share · A at or below its best tilt.
            if self._best_tilt < tilt:
                return 0.0
            share = 1.0
        log_growth = math.log(tilt / (share * self._gamma))
        return 1.0 if log_growth <= 0 else self._growth.chance_of(log_growth, hedged)

    def _ruled_by_rare_paths(self) -> bool:
        """A capped claim's cost is finite, but it can grow as the exponential of G."""
        share, cap, _ = self._treaty.opening
        with np.errstate(all="ignore"):
            usual, rare = (self._gamma * np.exp(self._growth.unhedged_path(c)) for c in (0.5, RARE))
            in_proportion = self._costs(usual, share, cap) * rare / usual
            excess = np.sum(self._weights[:-1] * (self._costs(rare, share, cap) - in_proportion))
        return not excess < -math.log(RARE)
