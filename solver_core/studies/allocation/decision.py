"""Today's shares beside the proposal, and the answer that all the rounds add up to."""

from collections.abc import Iterator, Sequence

from solver_core.model.forms import as_balance_sheet
from solver_core.model.names import CASH, listed
from solver_core.request import SolveRequest
from solver_core.results import SheetPoint, SolutionSummary
from solver_core.schema import Notice, Progress, Record, portion
from solver_core.simulation import simulate
from solver_core.simulation.plan import ON_THE_FLOOR
from solver_core.simulation.results import Estimate
from solver_core.solver import solve
from solver_core.studies.allocation import gains, positions
from solver_core.studies.allocation.request import AllocationRequest, Appetite, SameRisk
from solver_core.studies.allocation.results import (
    AllocationResult,
    AppetiteFinding,
    DecisionGain,
    FrontierPoint,
    GainSource,
    Position,
    PremiumShift,
    ProposedSolution,
    Robustness,
    Rung,
)
from solver_core.studies.allocation.robustness import premiums_of
from solver_core.studies.allocation.search import Choice, Outcome, Search
from solver_core.studies.allocation.trials import frontier_point

FLOOR = "solvency_ratio"
_LIMITS_NAMED = 4
_ALREADY_OPTIMAL = "The proposal is the optimum nearest to today's shares, and trades no further."
_UNMET = {
    "slack": "is kept, but not used up",
    "out_of_reach": "is out of reach",
    "already_optimal": "differs from the rule's risk",
}


class Comparison(Record):
    """What comes from the chosen risk aversion alone. Most of it is the answer's, by name."""

    total_assets: float
    current: Position
    proposed: Position
    proposed_held_constant: Position
    trades: dict[str, float]
    mandate_breaches: dict[str, float]
    gain: DecisionGain
    ladder: list[Rung]
    solution: ProposedSolution
    at_half_premiums: tuple[Estimate, GainSource]
    warnings: list[Notice]


def compare(
    request: AllocationRequest, resolved: SolveRequest, threads: int | None, progress: Progress
) -> Comparison:
    solution = solve(resolved, portion(progress, 0, 0.3))
    problem, shares = solution.problem, positions.optimal_shares(solution)
    del shares[CASH]
    asked = request.simulation_of(problem.model, shares)
    simulated = simulate(asked, portion(progress, 0.3, 0.6), threads, solution)
    held, proposed = positions.current_amounts(problem), positions.optimal_amounts(solution)
    both = dict(zip(shares, (held / problem.total_assets).tolist(), strict=True)), shares
    fared = simulated.strategies
    gain, worths = gains.gain(request, solution, both, fared, portion(progress, 0.6, 0.7))
    current, constant, optimal = (
        each.model_copy(update={"certainty_equivalent": worth})
        for each, worth in zip(fared.values(), worths, strict=True)
    )
    halved = gains.at_half_premiums(request, solution, both, threads, portion(progress, 0.7, 1))
    return Comparison(
        total_assets=problem.total_assets,
        current=positions.position(solution, held, current),
        proposed=positions.position(solution, proposed, optimal),
        proposed_held_constant=positions.position(solution, proposed, constant),
        trades=dict(zip(shares, (proposed - held).tolist(), strict=True)),
        mandate_breaches=positions.mandate_breaches(problem, held),
        gain=gain,
        ladder=positions.ladder(solution, optimal.std.value or 0.0),
        solution=ProposedSolution(**dict(solution.summary())),
        at_half_premiums=halved,
        warnings=list(dict.fromkeys([*solution.warnings, *simulated.warnings])),
    )


def _binding(solution: SolutionSummary) -> list[str]:
    today = solution.initial
    names = [name for name, side in dict(today.binding or {}).items() if side != "none"]
    floor = today.floor if isinstance(today, SheetPoint) else None
    # A floor that is out of reach decides the whole portfolio, and other limits only follow.
    return [FLOOR] if floor == "out_of_reach" else [*[FLOOR] * (floor == "binds"), *names]


def _limits_in_words(names: list[str]) -> str:
    words = ["the solvency ratio" if name == FLOOR else f'"{name}"' for name in names]
    if len(words) > _LIMITS_NAMED:
        words[_LIMITS_NAMED - 1 :] = [f"{len(words) - _LIMITS_NAMED + 1} others"]
    return listed(words)


def _obstacle(
    goal: Appetite, choice: Choice, solution: SolutionSummary, free: Outcome | None
) -> tuple[list[str], str]:
    """The limits that keep the risk from the target, and the cause in words.

    `free` is the most cautious trial, made again without the limits.
    """
    way, model = "more" if choice.status == "slack" else "less", solution.request.model
    if choice.refusal:
        return [], f"No strategy with {way} risk could be computed. {choice.refusal}"
    if way == "less" and not (free and free.excess <= 0):
        if isinstance(goal, SameRisk):
            return [], "Today's allocation varies less than every optimal one that was tried."
        unlimited = ", even without the limits" if free else ""
        business = " The insurance business has risk of its own, which reinsurance can lower."
        return [], (
            f"The most cautious investing that was tried does not reach it{unlimited}."
            + business * bool(as_balance_sheet(model).lines)
        )
    if way == "more" and not any(premiums_of(model).values()):
        return [], "No asset is assumed to earn more than cash, so more risk would not pay."
    if way == "more" and (choice.is_boldest or not model.limits):
        return [], "More risk was not tried, as it would need an implausibly low risk aversion."
    if names := _binding(solution):
        return names, f"The limits on {_limits_in_words(names)} allow no {way} risk."
    return [], f"No limit binds today, but those that may bind later allow no {way} risk."


def _appetite(
    request: AllocationRequest,
    search: Search,
    choice: Choice,
    compared: Comparison,
    free: Outcome | None,
) -> AppetiteFinding | None:
    if request.goal is None:
        return None
    outcome, status = search.outcomes[choice.risk_aversion], choice.status
    # A miss that the paths cannot measure is none.
    if status == "met" or abs(outcome.excess) <= outcome.tolerance:
        status, names, reason = "met", list[str](), None
    elif status == "already_optimal":
        names, reason = [], _ALREADY_OPTIMAL
    else:
        names, reason = _obstacle(request.goal, choice, compared.solution, free)
        status = "out_of_reach" if isinstance(request.goal, SameRisk) else status
    return AppetiteFinding(
        status=status, target=outcome.target, achieved=outcome.risk, limited_by=names, reason=reason
    )


def _frontier(search: Search, choice: Choice, current: Position) -> list[FrontierPoint]:
    points = {gamma: outcome.point for gamma, outcome in reversed(search.outcomes.items())}
    chosen = choice.risk_aversion
    points[chosen] = points[chosen].model_copy(update={"portfolio": "proposed"})
    return [*points.values(), frontier_point("current", None, current.shares, current)]


def is_under_floor(request: AllocationRequest, position: Position) -> bool:
    floor, ratio = as_balance_sheet(request.model).solvency_floor, position.solvency_ratio
    return bool(floor and ratio is not None and ratio < floor * (1 - ON_THE_FLOOR))


def _notices(
    request: AllocationRequest,
    compared: Comparison,
    appetite: AppetiteFinding | None,
    robustness: Robustness,
) -> Iterator[Notice]:
    if appetite and appetite.status != "met":
        figures = f"{appetite.achieved.value:.4g} against {appetite.target:.4g}"
        message = f"The appetite {_UNMET[appetite.status]}: {figures}. {appetite.reason}"
        yield Notice(code=f"appetite_{appetite.status}", message=message)
    if request.model.current is None:
        message = "The model has no `current`, so today's surplus is taken to be all in cash."
        yield Notice(code="current_taken_as_cash", message=message)
    broken = [
        f'"{name}" is {abs(money):.4g} {"over" if money > 0 else "under"} its limit'
        for name, money in compared.mandate_breaches.items()
    ] + ["the solvency ratio is under its floor"] * is_under_floor(request, compared.current)
    if broken:
        message = f"Today's holdings break the mandate: {'; '.join(broken)}. The proposal may "
        message += "therefore be worth less than they are."
        yield Notice(code="current_breaks_mandate", message=message)
    if gains.is_clear_gain(compared.gain) and not robustness.gain_survives:
        message = "If every risk premium is half of that assumed, no gain can be shown."
        yield Notice(code="gain_not_robust", message=message)


def conclude(
    request: AllocationRequest,
    search: Search,
    choice: Choice,
    compared: Comparison,
    unlimited: Outcome | None,
    shifts: Sequence[PremiumShift],
) -> AllocationResult:
    appetite = _appetite(request, search, choice, compared, unlimited)
    halved, source = compared.at_half_premiums
    survives = gains.is_clear_gain(halved)
    if source == "solver" and not gains.is_clear_gain(compared.gain.from_constant_shares):
        # The gain then lies in the rule, which that figure leaves out.
        survives = survives or None
    robustness = Robustness(
        premiums=list(shifts),
        gain_at_half_premiums=halved,
        source=source,
        gain_survives=survives,
    )
    steps = request.simulation_of(compared.solution.request.model).step_count()
    settings = request.simulation.model_copy(update={"time_steps": steps})
    warnings = [*_notices(request, compared, appetite, robustness), *compared.warnings]
    return AllocationResult(
        **dict(compared.model_copy(update={"warnings": warnings})),
        request=request.model_copy(update={"appetite": request.goal, "simulation": settings}),
        risk_aversion=choice.risk_aversion,
        appetite=appetite,
        frontier=_frontier(search, choice, compared.current),
        robustness=robustness,
    )
