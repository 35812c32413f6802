"""J(A): what claims and their reinsurance cost an insurer whose risk aversion is now A.

With Z the claim after its limit and η the loading on the ceded mean:

    no treaty                    J = λ E[exp(AZ) − 1]
    excess of loss, retention d  J = λ E[exp(A min(Z, d)) − 1] + λA(1+η) E[(Z − d)⁺]
    quota share, share kept p    J = λ E[exp(pAZ) − 1] + λA(1+η)(1−p) E[Z]

J is the sum of these over the lines. The best d is log(1+η)/A.
The best p is min(1, a/A), where E[Z exp(aZ)] = (1+η) E[Z].
"""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import optimize

from solver_core.compiled import Array, kernel_with
from solver_core.model.balance_sheet import Line
from solver_core.model.claim_moments import tilted_mean, tilted_size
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
    """J in the form that kernels take: closed for each line with a pole, a table for the rest."""

    poles: Array
    """[line; intensity, shape, pole or location] of the kept claims' gamma laws."""
    premium: float
    """A year, for those lines' reinsurance."""
    log_first: float
    spacing: float
    table: Array
    """log(J / A), evenly spaced in log A; empty when every line has a closed form."""


@kernel_with(inline="always")
def _tabulated_cost(curve: CostCurve, A: float) -> float:
    count, table = curve.table.size, curve.table
    position = (math.log(A) - curve.log_first) / curve.spacing
    if not position <= count - 1:
        return math.nan
    position = max(position, 0.0)
    i = min(max(int(position), 1), count - 3)
    s = position - i
    outer = s * (s - 1) / 6 * ((s + 1) * table[i + 2] - (s - 2) * table[i - 1])
    inner = (s + 1) * (s - 2) / 2 * ((s - 1) * table[i] - s * table[i + 1])
    return A * math.exp(outer + inner)


@kernel_with(fastmath={"contract"}, _nrt=False)
def fill_claim_costs(curve: CostCurve, A: Array, costs: Array) -> None:
    """J at each A, or NaN past a pole or the table's end."""
    for j in range(A.size):
        costs[j] = A[j] * curve.premium
    for law in curve.poles:
        intensity, shape, pole, location = law[0], law[1], law[2], law[3]
        if shape == 1 and location == 0:
            for j in range(A.size):
                costs[j] += A[j] * intensity / (pole - A[j]) if A[j] < pole else math.nan
        else:
            for j in range(A.size):
                log_moment = A[j] * location - shape * math.log1p(-A[j] / pole)
                costs[j] += intensity * math.expm1(log_moment) if A[j] < pole else math.nan
    if curve.table.size:
        for j in range(A.size):
            costs[j] += _tabulated_cost(curve, A[j])


class KeptClaims:
    """The claims that one line keeps, and the premium for those that it cedes."""

    def __init__(self, line: Line) -> None:
        assert line.claim_size is not None
        self.intensity, self.law = line.claim_intensity, line.claim_size
        self.limit = min(line.claim_limit or math.inf, self.law.largest())
        self.treaty = line.reinsurance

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


class Claims:
    """The kept claims of every line that has a claim law, by the line's name."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self.lines = {line.name: KeptClaims(line) for line in lines if line.claim_size}
        self.bound = min((kept.bound for kept in self.lines.values()), default=math.inf)

    def cost(self, A: Array) -> Array:
        """J at each A of a one-dimensional array, computed directly."""
        return sum((kept.cost(A) for kept in self.lines.values()), np.zeros(A.shape))

    def curve(self, lowest: float, highest: float) -> CostCurve:
        """J for `fill_claim_costs`, good for A from `lowest` to `highest`."""
        poles, premium, others = [], 0.0, []
        for kept in self.lines.values():
            if math.isfinite(kept.bound) and (form := kept.law.gamma_form()):
                share = form.rate / kept.bound
                poles.append((kept.intensity, form.shape, kept.bound, share * form.location))
                loading = kept.treaty.loading if kept.treaty else 0.0
                premium += kept.intensity * (1 + loading) * (1 - share) * kept.law.mean()
            elif kept.intensity:
                others.append(kept)
        closed = CostCurve(np.array(poles).reshape(-1, 4), premium, 0.0, 0.0, _NO_TABLE)
        if not others:
            return closed
        span = math.log(highest / lowest)
        spacing = max(_TABLE_SPACING, span / _MAX_TABLE_NODES)
        log_A = math.log(lowest) + spacing * np.arange(-1, int(span / spacing) + 3)
        with np.errstate(divide="ignore"):
            table = np.log(sum(kept.cost(np.exp(log_A)) for kept in others)) - log_A
        return closed._replace(log_first=float(log_A[0]), spacing=spacing, table=table)
