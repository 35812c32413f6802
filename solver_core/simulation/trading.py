"""Trading on dates only, with a tolerance band and proportional costs.

Between dates each holding grows with its asset, and cash takes every other flow.
"""

from typing import NamedTuple

from solver_core.compiled import Array, inner_kernel
from solver_core.simulation.batch import BATCH_PATHS, Row
from solver_core.simulation.market import EXCESS, TOTAL_RETURN


class Trading(NamedTuple):
    on_dates: bool
    band: float
    costs: Array
    """[asset], for each unit bought or sold."""


@inner_kernel
def rebalance(
    trading: Trading, target: Array, sells_all: bool, state: Row, book: Row, held: Array
) -> None:
    """Trade to the target on the paths where any holding, or cash, has left the band around it."""
    band = 0.0 if sells_all else trading.band
    for p in range(BATCH_PATHS):
        widest = net = traded = cost = 0.0
        for i in range(len(held)):
            trade = target[i, p] - held[i, p]
            widest, net = max(widest, abs(trade)), net + trade
            traded, cost = traded + abs(trade), cost + trading.costs[i] * abs(trade)
        if max(widest, abs(net)) > band * max(book.surplus[p] + state.reserves[p], 0.0):
            book.surplus[p] -= cost
            book.traded[p] += traded
            book.costs[p] += cost
            for i in range(len(held)):
                held[i, p] = target[i, p]


@inner_kernel
def buy_and_hold(cash: Row, returns: Array) -> None:
    """Replace each `EXCESS` by that of a holding which is left alone, as a flow in mid-step."""
    for i in range(returns.shape[1]):
        excess, total = returns[EXCESS, i], returns[TOTAL_RETURN, i]
        for p in range(BATCH_PATHS):
            excess[p] = (total[p] - cash.growth[p]) / cash.carry[p]


@inner_kernel
def drift(returns: Array, held: Array) -> None:
    for i in range(len(held)):
        amounts, total = held[i], returns[TOTAL_RETURN, i]
        for p in range(BATCH_PATHS):
            amounts[p] *= total[p]
