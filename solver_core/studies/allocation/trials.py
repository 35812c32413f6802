"""Solving at one risk aversion, and simulating that beside today's shares."""

from typing import Literal

from solver_core.errors import SurplusError
from solver_core.model.balance_sheet import BalanceSheet
from solver_core.request import Numerics
from solver_core.schema import Progress, stage
from solver_core.simulation import simulate
from solver_core.simulation.results import StrategyResult
from solver_core.solver import solve
from solver_core.studies.allocation.positions import (
    current_amounts,
    optimal_amounts,
    optimal_shares,
)
from solver_core.studies.allocation.request import (
    AllocationRequest,
    BreachProbability,
    OneYearLoss,
)
from solver_core.studies.allocation.results import FrontierPoint, Position
from solver_core.studies.allocation.search import Outcome, Trial


def frontier_point(
    portfolio: Literal["current", "optimal"],
    risk_aversion: float | None,
    shares: object,
    fared: StrategyResult | Position,
) -> FrontierPoint:
    figures = {name: getattr(fared, name) for name in ("mean", "std", "one_year_value_at_risk")}
    named = {"portfolio": portfolio, "risk_aversion": risk_aversion, "shares": shares}
    return FrontierPoint.model_validate(named | figures)


def outcome(
    request: AllocationRequest, gamma: float, threads: int | None, progress: Progress
) -> Outcome:
    solution = solve(request.at(gamma), stage(progress, 0, 2))
    asked = request.simulation_of(solution.request.model)
    simulated = simulate(asked, stage(progress, 1, 2), threads, solution)
    # An optimal treaty moves with γ, and with it the risk of today's shares.
    current, fared = simulated.strategies["current"], simulated.strategies["optimal"]
    risk, target, goal = fared.std, current.std.value, request.goal
    if isinstance(goal, OneYearLoss) and fared.one_year_value_at_risk:
        risk, target = fared.one_year_value_at_risk, goal.at_most
    if isinstance(goal, BreachProbability) and fared.solvency:
        risk, target = getattr(fared.solvency.under_levels[0], goal.period), goal.at_most
    assert risk.value is not None and target is not None
    point = frontier_point("optimal", gamma, optimal_shares(solution), fared)
    problem = solution.problem
    trades = (optimal_amounts(solution) - current_amounts(problem)) / problem.total_assets
    grid = solution.request.numerics
    return Outcome(point=point, grid=grid, trades=trades.tolist(), risk=risk, target=target)


def trial(
    request: AllocationRequest, gamma: float, threads: int | None, progress: Progress
) -> Trial:
    try:
        return Trial(risk_aversion=gamma, outcome=outcome(request, gamma, threads, progress))
    except SurplusError as error:
        return Trial(risk_aversion=gamma, refusal=str(error))


def without_limits(
    request: AllocationRequest, gamma: float, threads: int | None, progress: Progress
) -> Trial:
    """Shows whether it is the limits that keep the risk too high."""
    model = request.model
    capital = {"capital": model.capital_settings} if isinstance(model, BalanceSheet) else {}
    free = {
        "model": model.model_copy(update={"limits": None, **capital}),
        "method": "exact" if model.has_hedging_bond else request.method,
        "numerics": Numerics(),
    }
    return trial(request.model_copy(update=free), gamma, threads, progress)
