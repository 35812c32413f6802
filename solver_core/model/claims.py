"""J(A): what claims and their reinsurance cost an insurer whose risk aversion is now A.

With Z the claim after its limit and η the loading on the ceded mean:

    no treaty                    J = λ E[exp(AZ) − 1]
    excess of loss, retention d  J = λ E[exp(A min(Z, d)) − 1] + λA(1+η) E[(Z − d)⁺]
    quota share, share kept p    J = λ E[exp(pAZ) − 1] + λA(1+η)(1−p) E[Z]

The best d is log(1+η)/A. The best p is min(1, a/A), where E[Z exp(aZ)] = (1+η) E[Z].
"""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import optimize

from solver_core.compiled import Array, kernel_with
from solver_core.model.claim_moments import tilted_mean, tilted_size
from solver_core.model.parameters import Model
from solver_core.model.reinsurance import ExcessOfLoss, QuotaShare

_TABLE_SPACING = 1 / 128
_MAX_TABLE_NODES = 4096
_NO_TABLE = np.empty(0)


class TreatyRule(NamedTuple):
    """The retention or share kept is min(ceiling, scale / A). NaN where it does not apply."""

    retention_ceiling: float = math.nan
    retention_scale: float = math.nan
    share_ceiling: float = math.nan
    share_scale: float = math.nan


class CostCurve(NamedTuple):
    """J in the form that kernels take: closed where it has a pole, otherwise a table."""

    intensity: float
    shape: float
    pole: float
    location: float
    premium: float
    log_first: float
    spacing: float
    table: Array
    """log(J / A), evenly spaced in log A; empty for the closed form."""


@kernel_with(inline="always")
def claim_cost(curve: CostCurve, A: float) -> float:
    """J(A), or NaN past the pole or the table's end."""
    count = curve.table.size
    if count == 0:
        if A >= curve.pole:
            return math.nan
        if curve.shape == 1 and curve.location == 0:
            return A * (curve.intensity / (curve.pole - A) + curve.premium)
        log_moment = A * curve.location - curve.shape * math.log1p(-A / curve.pole)
        return curve.intensity * math.expm1(log_moment) + A * curve.premium
    position = (math.log(A) - curve.log_first) / curve.spacing
    if not position <= count - 1:
        return math.nan
    position = max(position, 0.0)
    i = min(max(int(position), 1), count - 3)
    s, table = position - i, curve.table
    outer = s * (s - 1) / 6 * ((s + 1) * table[i + 2] - (s - 2) * table[i - 1])
    inner = (s + 1) * (s - 2) / 2 * ((s - 1) * table[i] - s * table[i + 1])
    return A * math.exp(outer + inner)


class KeptClaims:
    """The claims that the insurer keeps, and the premium for those that it cedes."""

    def __init__(self, model: Model) -> None:
        self.intensity = model.liabilities.claim_intensity
        self.law = model.liabilities.claim_size
        self.limit = min(model.liabilities.claim_limit or math.inf, self.law.largest())
        self.treaty = model.reinsurance

    @cached_property
    def mean(self) -> float:
        """E[Z]: the mean claim after its limit and before reinsurance."""
        return float(tilted_mean(self.law, np.zeros(1), self.limit)[0])

    @cached_property
    def rule(self) -> TreatyRule:
        treaty = self.treaty
        if isinstance(treaty, ExcessOfLoss):
            if treaty.retention == "optimal":
                return TreatyRule(math.inf, math.log1p(treaty.loading))
            return TreatyRule(treaty.retention, math.inf)
        if isinstance(treaty, QuotaShare):
            if treaty.retained_share == "optimal":
                return TreatyRule(share_ceiling=1.0, share_scale=self._best_tilt(treaty.loading))
            return TreatyRule(share_ceiling=treaty.retained_share, share_scale=math.inf)
        return TreatyRule()

    @cached_property
    def bound(self) -> float:
        """The A at which J becomes infinite."""
        form = self.law.gamma_form()
        if self.intensity == 0 or form is None or math.isfinite(self.limit):
            return math.inf
        if self.treaty is None:
            return form.rate
        share = self.treaty.retained_share if isinstance(self.treaty, QuotaShare) else 0.0
        return math.inf if isinstance(share, str) or share == 0 else form.rate / share

    def terms(self, A: Array) -> tuple[Array, Array]:
        """(share, cap) at each A: the insurer keeps share · min(Y, cap) of a claim Y."""
        rule = self.rule
        share = np.fmin(1.0, np.minimum(rule.share_ceiling, rule.share_scale / A))
        cap = np.fmin(self.limit, np.minimum(rule.retention_ceiling, rule.retention_scale / A))
        return share, cap

    def ceded_premium(self, share: Array, cap: Array) -> Array:
        """The reinsurance premium a year under those terms."""
        if self.treaty is None or self.intensity == 0:
            return np.zeros(share.shape)
        kept = share * tilted_mean(self.law, np.zeros(share.shape), cap)
        return self.intensity * (1 + self.treaty.loading) * np.maximum(self.mean - kept, 0)

    def cost(self, A: Array) -> Array:
        """J at each A of a one-dimensional array, computed directly."""
        if self.intensity == 0:
            return np.zeros(A.shape)
        share, cap = self.terms(A)
        with np.errstate(over="ignore"):
            kept = self.intensity * share * tilted_mean(self.law, share * A, cap)
            return A * (kept + self.ceded_premium(share, cap))

    def curve(self, lowest: float, highest: float) -> CostCurve:
        """J for `claim_cost`, good for A from `lowest` to `highest`."""
        form = self.law.gamma_form()
        if self.intensity == 0:
            return CostCurve(0.0, 1.0, math.inf, 0.0, 0.0, 0.0, 0.0, _NO_TABLE)
        if form and math.isfinite(self.bound):
            share = form.rate / self.bound
            loading = self.treaty.loading if self.treaty else 0.0
            premium = self.intensity * (1 + loading) * (1 - share) * self.law.mean()
            location = share * form.location
            return CostCurve(
                self.intensity, form.shape, self.bound, location, premium, 0.0, 0.0, _NO_TABLE
            )
        span = math.log(highest / lowest)
        spacing = max(_TABLE_SPACING, span / _MAX_TABLE_NODES)
        log_A = math.log(lowest) + spacing * np.arange(-1, int(span / spacing) + 3)
        with np.errstate(divide="ignore"):
            table = np.log(self.cost(np.exp(log_A))) - log_A
        return CostCurve(self.intensity, 1.0, math.inf, 0.0, 0.0, float(log_A[0]), spacing, table)

    def _best_tilt(self, loading: float) -> float:
        if self.intensity == 0:
            return math.inf
        fair = tilted_size(self.law, 0.0, self.limit)

        def excess(scaled_tilt: float) -> float:
            slope = tilted_size(self.law, scaled_tilt / fair, self.limit) / fair
            return min(slope, 1e6) - (1 + loading)

        if loading == 0:
            return 0.0
        # By Jensen's inequality the root is at most log(1 + η) over the mean claim.
        upper = math.log1p(loading) * 1.01 + 1e-12
        return float(optimize.brentq(excess, 0.0, upper, xtol=1e-300, maxiter=2000)) / fair
