"""The solvency ratio along the paths, at every month's end.

The standard formula's terms are tabulated over the rate's level, and applied to each path's own
holdings: those that the strategy wants at that instant or, with rebalancing dates, those it has.
"""

import math
from typing import NamedTuple

import numpy as np

from solver_core.capital.charges import (
    fill_losses,
    market_charge,
    outer_terms,
    requirement,
    unit_charges,
)
from solver_core.capital.formula import DOWN, LOSSES, UP, Formula
from solver_core.compiled import Array, kernel
from solver_core.model.market import Market, durations
from solver_core.model.problem import Problem
from solver_core.model.rates import RateModel
from solver_core.simulation.batch import BATCH_PATHS, HEDGED_ACCOUNT, Row, Rows, Single
from solver_core.simulation.holdings import LEAST_ROOT, LEVEL_CELLS, Policies, hold, locate
from solver_core.simulation.timeline import STEP, Timeline, slots, spread

LARGEST_RATIO = 1000.0
"""Stands for the ratio of a balance sheet that needs next to no capital."""

_DATES_A_YEAR = 12
_FAN_INTERVALS = 20
_CROSS, _REST, _RESERVES, _OUTER = range(4)


class Solvency(NamedTuple):
    """The dates' tables, in the form that kernels take."""

    formula: Formula
    dates: Rows
    """Of `STEP`. `hedge_duration` is here an amount of the hedging bond, and `dt` the time."""
    hedging: int
    levels: Array
    charges: Array
    """[date, level, row of losses, asset then reserves]"""
    outer: Array
    """[date, level, cross or rest or L]"""


class Ratios(NamedTuple):
    """What a batch records of the ratio."""

    fan: Rows
    """[strategy, time, path], in single precision."""
    lowest: Array
    """[within a year or so far, strategy, path]"""


@kernel
def _tabulate(
    formula: Formula, market: Market, rates: RateModel, times: Array, levels: Array
) -> tuple[Array, Array]:
    charges = np.empty((times.size, levels.size, LOSSES, market.volatility.size + 1))
    outer = np.zeros((times.size, levels.size, _OUTER))
    for n in range(times.size):
        for j in range(levels.size):
            found, by_line = unit_charges(formula, market, rates, times[n], levels[j])
            for row in range(LOSSES):
                for i in range(found.shape[1]):
                    charges[n, j, row, i] = found[row, i]
            outer[n, j, _CROSS], outer[n, j, _REST], _ = outer_terms(formula, by_line[2])
            for value in by_line[2]:
                outer[n, j, _RESERVES] += value
    return charges, outer


def solvency_of(problem: Problem, formula: Formula, timeline: Timeline, levels: Array) -> Solvency:
    market, rates, chosen = problem.market, problem.rates, timeline.dates(_DATES_A_YEAR)
    times, dates = timeline.times[chosen], np.zeros(chosen.size, STEP)
    dates["dt"], dates["row"] = times, chosen
    dates["policy_row"], dates["later"] = timeline.policy_position(problem, times)
    dates["fan"] = np.append(0, slots(spread(chosen.size - 1, _FAN_INTERVALS), chosen.size - 1))
    if market.hedging >= 0:
        hedge = np.append(timeline.steps["hedge_duration"], 0.0)
        hedge = np.interp(times, np.append(timeline.middles, times[-1]), hedge)
        dates["hedge_duration"] = hedge / durations(market, rates, times)[:, market.hedging]
    tables = _tabulate(formula, market, rates, times, levels)
    return Solvency(formula, dates, market.hedging, levels, *tables)


def blank_ratios(solvency: Solvency | None, strategies: int) -> Ratios:
    shape = (strategies, solvency.dates["fan"].max() + 1) if solvency else (0, 0)
    return Ratios(
        np.empty((*shape, BATCH_PATHS), Single), np.full((2, shape[0], BATCH_PATHS), np.inf)
    )


@kernel
def observe(
    solvency: Solvency,
    policies: Policies,
    state: Row,
    books: Rows,
    ratios: Ratios,
    held: Array,
    n: int,
) -> None:
    """Record date n. `held` is [strategy, asset, path], or empty for what the strategies want."""
    date, formula, levels = solvency.dates[n], solvency.formula, solvency.levels
    table, outer, count = solvency.charges[n], solvency.outer[n], solvency.charges.shape[3] - 1
    for p in range(BATCH_PATHS):
        state.root[p] = math.sqrt(max(state.level[p], 0.0))
    locate(policies.root_max, LEAST_ROOT * LEVEL_CELLS, state)
    up, crosses, rests = np.empty(BATCH_PATHS), np.empty(BATCH_PATHS), np.empty(BATCH_PATHS)
    for p in range(BATCH_PATHS):
        j = state.cell[p]
        up[p] = (state.level[p] - levels[j]) / (levels[j + 1] - levels[j])
        low, high = outer[j], outer[j + 1]
        crosses[p] = low[_CROSS] + up[p] * (high[_CROSS] - low[_CROSS])
        rests[p] = max(low[_REST] + up[p] * (high[_REST] - low[_REST]), 0.0)
        state.reserves[p] = max(low[_RESERVES] + up[p] * (high[_RESERVES] - low[_RESERVES]), 0.0)

    wanted, charges = np.empty((count, BATCH_PATHS)), table[0].copy()
    holdings, losses, slopes = np.empty(count), np.empty(LOSSES), np.empty(6)
    for k in range(books.size):
        book, amounts = books[k], held[k] if held.size else wanted
        if not held.size:
            hold(date, policies, k, state, book, wanted)
        hedge = date.hedge_duration if policies.each[k].account == HEDGED_ACCOUNT else 0.0
        for p in range(BATCH_PATHS):
            j, x = state.cell[p], book.surplus[p]
            for row in range(DOWN + 1):
                for i in range(count + 1):
                    rise = table[j + 1, row, i] - table[j, row, i]
                    charges[row, i] = table[j, row, i] + up[p] * rise
            for i in range(count):
                holdings[i] = amounts[i, p] + (hedge * x if i == solvency.hedging else 0.0)
            fill_losses(charges, holdings, losses)
            market = market_charge(
                formula, losses, UP if losses[UP] >= losses[DOWN] else DOWN, slopes
            )
            capital = max(
                requirement(formula, market, crosses[p], rests[p]), abs(x) / LARGEST_RATIO
            )
            ratio = x / capital if x else 0.0
            ratios.lowest[1, k, p] = min(ratios.lowest[1, k, p], ratio)
            if date.dt <= 1:
                ratios.lowest[0, k, p] = ratios.lowest[1, k, p]
            if date.fan >= 0:
                ratios.fan[k, date.fan, p] = ratio
