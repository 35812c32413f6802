"""What a solution holds, as lines. They are plain data, so the page draws them too."""

from typing import Any

import numpy as np

from solver_core import Solution
from solver_core.compiled import Array
from solver_core.model.reach import likely_range
from solver_core.reports.assets import asset_label, by_asset, held_today, largest
from solver_core.reports.document import Figure, LineChart
from solver_core.reports.numbers import RATE_AXIS, Money
from solver_core.schema import MAX_MONEY

NODES = 41
_MOST_LINES = 6
# The bond amount grows without limit at the rate's floor, and would flatten everything else.
_LOWEST_SHARE_OF_RANGE = 0.05


def held_at(solution: Solution, points: dict[str, Any]) -> dict[str, Array]:
    return by_asset(solution.request.model, points[solution.request.traits.strategy])


def risk_tolerance(solution: Solution) -> float:
    """1/A: the change of surplus over which utility bends."""
    slope = solution.initial.A
    return 1 / (slope if slope and slope > 0 else solution.request.model.risk_aversion)


def surpluses_around(solution: Solution, least_reach: float = 0.0) -> Array:
    """Surpluses near today's, as far as the solution can be trusted."""
    today, reach = solution.initial.x, max(risk_tolerance(solution), least_reach)
    solved_low, solved_high = solution.surface.surplus_range
    lows = today - reach, solved_low, solution.trusted.x_min, -MAX_MONEY
    highs = today + reach, solved_high, solution.trusted.x_max, MAX_MONEY
    low = max(bound for bound in lows if bound <= today)
    return np.linspace(low, min(bound for bound in highs if bound >= today), NODES)


def likely_rates(solution: Solution) -> Array:
    rates, trusted = solution.problem.rates, solution.trusted.y_max
    low, high = likely_range(rates, solution.request.model.horizon)
    high = min(max(min(max(high, 1.25 * rates.y0), trusted), rates.y0) or high, solution.y_max)
    low = max(min(low, 0.75 * rates.y0), min(_LOWEST_SHARE_OF_RANGE * high, rates.y0 or high))
    return rates.shift + np.linspace(min(low, 0.75 * high), high, NODES)


def policy_today(solution: Solution, money: Money) -> Figure:
    model, today, held = solution.request.model, solution.initial, held_today(solution.summary())
    names = largest(held, _MOST_LINES)

    def lines(r: Array | float, x: Array | float) -> dict[str, Array]:
        amounts = held_at(solution, solution.points(0.0, r, x))
        return {asset_label(model, name): amounts[name] / money.unit for name in names}

    rates, surpluses = likely_rates(solution), surpluses_around(solution, abs(today.x))
    amount, surplus, unit = money.axis("Held"), money.axis("Surplus"), money.unit
    by_rate, by_surplus = lines(rates, today.x), lines(today.r, surpluses)
    charts = [
        LineChart("By the rate", RATE_AXIS, amount, 100 * rates, by_rate, 100 * today.r),
        LineChart("By the surplus", surplus, amount, surpluses / unit, by_surplus, today.x / unit),
    ]
    caption = "What to hold if today's rate or surplus were different."
    if len(names) < len(held):
        caption += f" The {len(names)} largest holdings are drawn."
    return Figure("The policy today", caption, charts)
