"""The decision as rounds of parts. The parts of a round are independent, so workers share them.

The first round surveys risk aversions, the next ones close in on the appetite, and the last
measures the proposal. A part gives JSON, and so do the notes that lead from one round to the next.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from solver_core.schema import Progress, Record, no_progress, portion, stage
from solver_core.studies.allocation import already_optimal, decision, robustness, trials
from solver_core.studies.allocation.request import AllocationRequest, SameRisk
from solver_core.studies.allocation.results import AllocationResult, PremiumShift
from solver_core.studies.allocation.search import MOST_TRIALS, Choice, Search, Trial, survey

# Shares of the whole: after the survey, and before the last round.
_SURVEYED, _SEARCHED = 0.4, 0.6
_NARROWING = 0.6


class _Notes(Record):
    rounds_done: int
    trials: list[Trial]
    to_try: list[float]
    choice: Choice | None = None


class Round:
    """Planning one takes no time, and gives the same parts in every worker."""

    def __init__(self, request: AllocationRequest, notes: str = "", threads: int | None = None):
        self._request, self._threads = request, threads
        first = _Notes(rounds_done=0, trials=[], to_try=survey(request.usual_risk_aversion))
        self._notes = _Notes.model_validate_json(notes) if notes else first
        self._parts: list[Callable[[Progress], Record]] = [
            partial(trials.trial, request, gamma, threads) for gamma in self._notes.to_try
        ]
        if choice := self._notes.choice:
            self._parts = self._last_parts(choice)

    def _last_parts(self, choice: Choice) -> list[Callable[[Progress], Record]]:
        request, threads = self._request, self._threads
        outcomes = Search(self._notes.trials, request.usual_risk_aversion).outcomes
        chosen = outcomes[choice.risk_aversion]
        resolved = request.at(choice.risk_aversion).model_copy(update={"numerics": chosen.grid})
        shares = {name: share or 0.0 for name, share in chosen.point.shares.items()}
        doubts = robustness.doubtful_premiums(request.model)
        without_limits = partial(trials.without_limits, request, max(outcomes), threads)
        return [
            partial(decision.compare, request, resolved, threads),
            *([without_limits] if self._may_blame_limits(choice) else []),
            *(partial(robustness.moved, resolved, doubt, shares) for doubt in doubts),
        ]

    def _may_blame_limits(self, choice: Choice) -> bool:
        return choice.status == "out_of_reach" and self._request.model.limits is not None

    @property
    def count(self) -> int:
        return len(self._parts)

    @property
    def span(self) -> tuple[float, float]:
        """The shares of the whole that are done before and after this round."""

        def after(rounds: int) -> float:
            return rounds and _SEARCHED - (_SEARCHED - _SURVEYED) * _NARROWING ** (rounds - 1)

        done = self._notes.rounds_done
        return after(done), 1.0 if self._notes.choice else after(done + 1)

    def run_part(self, index: int, progress: Progress) -> str:
        return self._parts[index](progress).model_dump_json()

    def combine(self, parts: Sequence[str]) -> AllocationResult | str:
        """The answer, or the notes for the next round."""
        request, notes = self._request, self._notes
        if notes.choice:
            compared, *shifts = parts
            unlimited = shifts.pop(0) if self._may_blame_limits(notes.choice) else None
            return decision.conclude(
                request,
                Search(notes.trials, request.usual_risk_aversion),
                notes.choice,
                decision.Comparison.model_validate_json(compared),
                Trial.model_validate_json(unlimited).outcome if unlimited else None,
                [PremiumShift.model_validate_json(shift) for shift in shifts],
            )
        tried = [*notes.trials, *map(Trial.model_validate_json, parts)]
        search, choice = Search(tried, request.usual_risk_aversion), None
        to_try = search.next_trials() if request.goal else []
        if not to_try and self._may_keep(search) and len(tried) < MOST_TRIALS:
            nearer = already_optimal.next_trials(search.outcomes, search.choice())
            to_try = [g for g in nearer if all(g != trial.risk_aversion for trial in tried)]
        if not to_try:
            choice = self._choose(search)
        done = notes.rounds_done + 1
        return _Notes(
            rounds_done=done, trials=tried, to_try=to_try, choice=choice
        ).model_dump_json()

    def _may_keep(self, search: Search) -> bool:
        return isinstance(self._request.goal, SameRisk) and bool(search.outcomes)

    def _choose(self, search: Search) -> Choice:
        request, usual = self._request, self._request.usual_risk_aversion
        if self._may_keep(search):
            return already_optimal.kept(search.outcomes, search.choice())
        if request.goal and search.outcomes:
            return search.choice()
        if usual not in search.outcomes:
            # Notes keep only a refusal's words, and the caller needs the error itself.
            trials.outcome(request, usual, self._threads, no_progress)
        return Choice(usual, "met")


def allocate(
    request: AllocationRequest | Mapping[str, Any], progress: Progress = no_progress
) -> AllocationResult:
    """How to change today's allocation within the appetite, and what that gains."""
    request = AllocationRequest.model_validate(request)
    found: AllocationResult | str = ""
    while isinstance(found, str):
        now = Round(request, found)
        of_round, parts = portion(progress, *now.span), range(now.count)
        found = now.combine([now.run_part(n, stage(of_round, n, now.count)) for n in parts])
    return found
