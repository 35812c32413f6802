"""The solvency ratio along the paths, at every month's end.

The standard formula's terms are tabulated over the rate's level, and applied to each path's own
holdings: those that the strategy wants at that instant or, with rebalancing dates, those it has.
"""

import math
from typing import NamedTuple

import numpy as np

from solver_core.capital.charges import market_charge, outer_terms, requirement, unit_charges
from solver_core.capital.formula import DOWN, LOSSES, UP, Formula
from solver_core.compiled import Array, inner_kernel, kernel
from solver_core.model.market import Market, durations
from solver_core.model.problem import Problem
from solver_core.model.rates import RateModel
from solver_core.simulation.batch import BATCH_PATHS, HEDGED_ACCOUNT, Row, Rows, Single
from solver_core.simulation.holdings import LEAST_ROOT, LEVEL_CELLS, Policies, hold, locate
from solver_core.simulation.lookup import blank_table, read_cells
from solver_core.simulation.timeline import STEP, Timeline, slots, spread

LARGEST_RATIO = 1000.0
"""Stands for the ratio of a balance sheet that needs next to no capital."""

_DATES_A_YEAR = 12
_FAN_INTERVALS = 20
_CROSS, _REST, _RESERVES, _INTEREST = range(4)
"""What moves with the level. The last starts the `UP` and `DOWN` rows of the unit charges."""


class Solvency(NamedTuple):
    """The dates' tables, in the form that kernels take."""

    formula: Formula
    dates: Rows
    """Of `STEP`. `hedge_duration` is here an amount of the hedging bond, and `dt` the time."""
    hedging: int
    levels: Array
    by_level: Array
    """[date, level, value], as a `blank_table`."""
    charges: Array
    """[date, row of losses, asset then reserves], for the rows that are alike at every level."""


class Ratios(NamedTuple):
    """What a batch records of the ratio."""

    fan: Rows
    """[strategy, time, path], in single precision."""
    lowest: Array
    """[within a year or so far, strategy, path]"""


@kernel
def _tabulate(
    formula: Formula, market: Market, rates: RateModel, times: Array, levels: Array, table: Array
) -> Array:
    """Fill `Solvency.by_level`, and give its `charges`."""
    width = market.volatility.size + 1
    charges = np.empty((times.size, LOSSES, width))
    for n in range(times.size):
        for j in range(levels.size):
            found, by_line = unit_charges(formula, market, rates, times[n], levels[j])
            for row in range(LOSSES):
                for i in range(width):
                    charges[n, row, i] = found[row, i]
                    if row <= DOWN:
                        table[n, j, _INTEREST + row * width + i] = found[row, i]
            table[n, j, _CROSS], table[n, j, _REST], _ = outer_terms(formula, by_line[2])
            for value in by_line[2]:
                table[n, j, _RESERVES] += value
    return charges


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
    by_level = blank_table(times.size, levels.size, _INTEREST + 2 * (market.volatility.size + 1))
    charges = _tabulate(formula, market, rates, times, levels, by_level)
    return Solvency(formula, dates, market.hedging, levels, by_level, charges)


def blank_ratios(solvency: Solvency | None, strategies: int) -> Ratios:
    shape = (strategies, solvency.dates["fan"].max() + 1) if solvency else (0, 0)
    return Ratios(
        np.empty((*shape, BATCH_PATHS), Single), np.full((2, shape[0], BATCH_PATHS), np.inf)
    )


@inner_kernel
def _fill_losses(charges: Array, local: Array, held: Array, losses: Array) -> None:
    """As `capital.charges.fill_losses`, with the path last. `local` is the paths' `by_level`."""
    count = len(held)
    for row in UP, DOWN:
        total, per_unit = losses[row], local[_INTEREST + row * (count + 1) :]
        for p in range(BATCH_PATHS):
            total[p] = per_unit[count, p]
        for i in range(count):
            for p in range(BATCH_PATHS):
                total[p] += per_unit[i, p] * held[i, p]
    for row in range(DOWN + 1, LOSSES):
        total = losses[row]
        total[:] = charges[row, count]
        for i in range(count):
            charge = charges[row, i]
            for p in range(BATCH_PATHS if charge else 0):
                total[p] += charge * max(held[i, p], 0.0)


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
    table, count = solvency.by_level[n], solvency.charges.shape[2] - 1
    for p in range(BATCH_PATHS):
        state.root[p] = math.sqrt(max(state.level[p], 0.0))
    locate(policies.root_max, LEAST_ROOT * LEVEL_CELLS, state)
    width = table.shape[1]
    up, local = np.empty(BATCH_PATHS), np.empty((width, BATCH_PATHS))
    for p in range(BATCH_PATHS):
        j = state.cell[p]
        state.start[p], up[p] = (
            j * width,
            (state.level[p] - levels[j]) / (levels[j + 1] - levels[j]),
        )
    read_cells(table, state.start, ((width, up),), local)
    for p in range(BATCH_PATHS):
        state.reserves[p] = max(local[_RESERVES, p], 0.0)

    wanted, by_path = np.empty((count, BATCH_PATHS)), np.empty((LOSSES, BATCH_PATHS))
    losses, slopes = np.empty(LOSSES), np.empty(6)
    for k in range(books.size):
        book = books[k]
        if not held.size:
            hold(date, policies, k, state, book, wanted)
            for p in range(BATCH_PATHS if policies.each[k].account == HEDGED_ACCOUNT else 0):
                wanted[solvency.hedging, p] += date.hedge_duration * book.surplus[p]
        _fill_losses(solvency.charges[n], local, held[k] if held.size else wanted, by_path)
        for p in range(BATCH_PATHS):
            for row in range(LOSSES):
                losses[row] = by_path[row, p]
            x, direction = book.surplus[p], UP if losses[UP] >= losses[DOWN] else DOWN
            market, rest = market_charge(formula, losses, direction, slopes), local[_REST, p]
            capital = requirement(formula, market, local[_CROSS, p], max(rest, 0.0))
            capital = max(capital, abs(x) / LARGEST_RATIO)
            ratio = x / capital if x else 0.0
            ratios.lowest[1, k, p] = min(ratios.lowest[1, k, p], ratio)
            if date.dt <= 1:
                ratios.lowest[0, k, p] = ratios.lowest[1, k, p]
            if date.fan >= 0:
                ratios.fan[k, date.fan, p] = ratio
