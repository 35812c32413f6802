"""The search for the risk aversion that meets an appetite.

Every trial is simulated on the same paths, so risk is a nearly smooth function of the risk
aversion. It need not fall all the way: a cautious portfolio earns less, which in the end makes a
loss or a breach likelier. The answer is the least risk aversion that keeps within the target.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq

from solver_core.request import Numerics
from solver_core.schema import Record
from solver_core.simulation.results import Estimate
from solver_core.studies.allocation.results import AppetiteStatus, FrontierPoint

# The dearest come first, so that workers finish together.
_SURVEY = (4.0, 2.0, 1.0, 0.5, 0.25)
_RANGE = 1 / 64, 32.0
_STRIDE = 4.0
# Trials nearer than these ratios are not split again: round an extreme, and round the target.
_COARSE, _FINE = 1.15, 1.002
MOST_TRIALS = 18
# Of the risk's standard error: to come closer would only fit these paths.
_TOLERANCE = 0.5


class Outcome(Record):
    point: FrontierPoint
    grid: Numerics
    trades: list[float]
    """From today's holdings, in shares of total assets."""
    risk: Estimate
    target: float

    @property
    def excess(self) -> float:
        return (self.risk.value or 0.0) - self.target

    @property
    def is_certain(self) -> bool:
        """Whether the risk is a breach that every path meets."""
        return self.risk.value == 1

    @property
    def tolerance(self) -> float:
        return max(_TOLERANCE * (self.risk.standard_error or 0.0), 1e-4 * abs(self.target))


class Trial(Record):
    risk_aversion: float
    outcome: Outcome | None = None
    refusal: str | None = None
    """Why it has no outcome."""


class Choice(NamedTuple):
    risk_aversion: float
    status: AppetiteStatus
    refusal: str | None = None
    """Why the next trial towards the target has no outcome, if so."""
    is_boldest: bool = False
    """Whether it ends the range that is searched, with risk still rising."""


def rounded(risk_aversion: float) -> float:
    return float(f"{risk_aversion:.4g}")


def _are_near(one: Estimate, other: Estimate) -> bool:
    distance = abs((one.value or 0.0) - (other.value or 0.0))
    return distance <= _TOLERANCE * (other.standard_error or 0.0)


def survey(usual: float) -> list[float]:
    """The first trials, which also draw the frontier."""
    return [usual if multiple == 1 else rounded(multiple * usual) for multiple in _SURVEY]


class Search:
    def __init__(self, trials: Sequence[Trial], usual: float) -> None:
        self._usual = usual
        self._trials = {t.risk_aversion: t for t in sorted(trials, key=lambda t: t.risk_aversion)}
        self.outcomes = {gamma: t.outcome for gamma, t in self._trials.items() if t.outcome}
        self._within = next((g for g, each in self.outcomes.items() if each.excess <= 0), None)

    def next_trials(self) -> list[float]:
        """Empty when the search has ended."""
        if len(self._trials) >= MOST_TRIALS:
            return []
        if not self.outcomes:
            return self._past(min(self._trials), -1)
        if self._within is None:
            return [*self._past(self._safest(), -1), *self._past(self._safest(), 1)]
        if self._is_on_target(self._within):
            return []
        if bolder := [gamma for gamma in self.outcomes if gamma < self._within]:
            return self._between(bolder[-1], self._within)
        return self._past(self._within, -1)

    def choice(self) -> Choice:
        """Where several trials are as near, the least extreme is the best measured."""
        if self._within is None:
            nearest, way = self._safest(), 1
        elif self._is_on_target(self._within) or self._within > min(self.outcomes):
            met = [g for g, each in self.outcomes.items() if -each.tolerance <= each.excess <= 0]
            alike = [gamma for gamma in met if self._are_alike(gamma, self._within)]
            return Choice(self._least_extreme(alike or [self._within]), "met")
        else:
            nearest, way = self._within, -1
        alike = [
            gamma
            for gamma, outcome in self.outcomes.items()
            if self._are_alike(gamma, nearest) and (way > 0 or outcome.excess <= 0)
        ]
        chosen = self._least_extreme(alike)
        neighbour = self._neighbour(nearest, way)
        refusal = neighbour.refusal if neighbour and len(alike) == 1 else None
        is_boldest = chosen <= rounded(self._usual * _RANGE[0])
        return Choice(chosen, "out_of_reach" if way > 0 else "slack", refusal, is_boldest)

    def _least_extreme(self, among: list[float]) -> float:
        return min(among, key=lambda gamma: abs(math.log(gamma / self._usual)))

    def _safest(self) -> float:
        return min(reversed(self.outcomes), key=lambda gamma: self.outcomes[gamma].excess)

    def _is_on_target(self, gamma: float) -> bool:
        return self.outcomes[gamma].excess >= -self.outcomes[gamma].tolerance

    def _are_alike(self, gamma: float, other: float) -> bool:
        one, found = self.outcomes[gamma], self.outcomes[other]
        if abs(one.excess - found.excess) > found.tolerance:
            return False
        # Portfolios that differ can share a chance of a breach that is remote, or certain.
        is_telling = found.excess > 0 and not found.is_certain
        return is_telling or _are_near(one.point.std, found.point.std)

    def _neighbour(self, gamma: float, way: int) -> Trial | None:
        beyond = [trial for other, trial in self._trials.items() if way * (other - gamma) > 0]
        return beyond[0 if way > 0 else -1] if beyond else None

    def _past(self, gamma: float, way: int) -> list[float]:
        """A trial on that side of `gamma`, unless risk has stopped moving there."""
        ahead, behind = self._neighbour(gamma, way), self._neighbour(gamma, -way)
        beside = ahead or behind
        is_comparable = beside and beside.outcome and gamma in self.outcomes
        if beside and is_comparable and self._are_alike(beside.risk_aversion, gamma):
            return []
        if ahead:
            if ahead.outcome and ahead.outcome.is_certain:
                return []
            further = math.sqrt(gamma * ahead.risk_aversion)
        else:
            least, most = (self._usual * end for end in _RANGE)
            further = min(max(gamma * _STRIDE**way, least), most)
        is_new = max(further / gamma, gamma / further) > math.sqrt(_COARSE)
        return [rounded(further)] if is_new else []

    def _between(self, bold: float, cautious: float) -> list[float]:
        """Aims just inside the target, so that a trial that is near enough is also within it."""
        aim = -self.outcomes[cautious].tolerance / 2
        misses = [outcome.excess - aim for outcome in self.outcomes.values()]
        curve = PchipInterpolator([math.log(gamma) for gamma in self.outcomes], misses)
        found = rounded(math.exp(brentq(curve, math.log(bold), math.log(cautious))))
        if found in self._trials:
            found = rounded(math.sqrt(bold * cautious))
        return [found] if cautious / bold > _FINE and found not in self._trials else []
