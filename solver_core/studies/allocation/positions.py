"""Portfolios: what a solution holds, today's figures for any holdings, and the ladder."""

import math

import numpy as np

from solver_core.capital.figure import Figure
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.implied import asset_moments, portfolio_of
from solver_core.methods.surface import rows_of
from solver_core.model.polytope import rule_names
from solver_core.model.problem import Problem
from solver_core.results import Portfolio, SheetPoint
from solver_core.simulation.results import StrategyResult
from solver_core.solution import Solution
from solver_core.studies.allocation.results import Position, Rung

_RUNGS_EACH_WAY = 3
_RATE_MOVE = 0.01
# Of total assets. Holdings that were copied from an answer are rounded.
_BREACH_TOLERANCE = 1e-4


def portfolio(problem: Problem, amounts: Array, total: float) -> Portfolio:
    names = (asset.name for asset in problem.sheet.assets)
    return portfolio_of(dict(zip(names, amounts.tolist(), strict=True)), total)


def current_amounts(problem: Problem) -> Array:
    return np.array([*problem.sheet.current_holdings.values()])


def _optimal(solution: Solution, r: float, x: float) -> Array:
    return solution.column(0.0, r, x)[rows_of(solution.surface, "optimal")]


def optimal_amounts(solution: Solution) -> Array:
    amounts = _optimal(solution, solution.initial.r, solution.initial.x)
    if np.isnan(amounts).any():
        raise InputError(
            "The rate starts at its floor, where no bond amount is best. Set short_rate.shift "
            "below short_rate.initial.",
            "/model/short_rate/shift",
        )
    return amounts


def optimal_shares(solution: Solution) -> dict[str, float]:
    """Today's, with cash."""
    amounts, problem = optimal_amounts(solution), solution.problem
    shares = portfolio(problem, amounts, problem.total_assets).shares
    return {name: share or 0.0 for name, share in shares.items()}


def position(solution: Solution, amounts: Array, fared: StrategyResult) -> Position:
    problem, implied = solution.problem, solution.implied
    sheet, total, r = problem.sheet, problem.total_assets, solution.initial.r
    premiums = [asset.expected_return - r for asset in asset_moments(problem, r, problem.rates.y0)]
    owed = implied.reserves * (implied.reserves_duration or 0.0) if implied else 0.0
    settings = sheet.capital_settings
    capital = Figure(problem, settings, amounts).requirement() if settings else None
    as_simulated = Position.model_fields.keys() & StrategyResult.model_fields.keys()
    return Position.model_validate(
        {
            **dict(portfolio(problem, amounts, total)),
            **{name: getattr(fared, name) for name in as_simulated},
            "value_at_risk": fared.value_at_risk[0],
            "tail_value_at_risk": fared.tail_value_at_risk[0],
            "expected_return": r + amounts @ premiums / total,
            "duration_gap": (amounts @ [asset.life for asset in sheet.assets] - owed) / total,
            "scr": capital and capital.scr,
            "solvency_ratio": capital and capital.solvency_ratio,
            "breaches": fared.solvency.breaches() if fared.solvency else [],
        }
    )


def mandate_breaches(problem: Problem, amounts: Array) -> dict[str, float]:
    rules, total = problem.polytope, problem.total_assets
    held, bounds = rules.members @ amounts + rules.cash * total, rules.bounds * [1, 1, total, total]
    beyond = held - held.clip(bounds[:, ::2].max(axis=1), bounds[:, 1::2].min(axis=1))
    named = zip(rule_names(problem.sheet), beyond.tolist(), strict=True)
    return {name: money for name, money in named if abs(money) > _BREACH_TOLERANCE * total}


def _rung(solution: Solution, r: float, x: float) -> Rung | None:
    point, amounts = solution.point(0.0, r, x), _optimal(solution, r, x)
    total, ratio = x, None
    if isinstance(point, SheetPoint):
        total, ratio = point.total_assets or 0.0, point.solvency_ratio
    if total <= 0 or np.isnan(amounts).any():
        return None
    held = portfolio(solution.problem, amounts, total)
    return Rung(**dict(held), own_funds=x, short_rate=r, solvency_ratio=ratio)


def ladder(solution: Solution, std: float) -> list[Rung]:
    """Rungs lie about a year's standard deviation apart, as far as the solution is trusted."""
    today, trusted, shift = solution.initial, solution.trusted, solution.problem.rates.shift
    step = float(f"{std / math.sqrt(solution.request.model.horizon):.1g}")
    own_funds = {today.x + k * step for k in range(-_RUNGS_EACH_WAY, _RUNGS_EACH_WAY + 1)}
    rates = [round(today.r + way * _RATE_MOVE, 12) if way else today.r for way in (-1, 0, 1)]
    rungs = (
        _rung(solution, r, x)
        for r in rates
        if r == today.r or shift < r <= shift + trusted.y_max
        for x in sorted(own_funds)
        if x == today.x or trusted.x_min <= x <= trusted.x_max
    )
    return [rung for rung in rungs if rung]
