"""One step of the surplus equation, and whether the surplus went below zero on the way.

Within a step the surplus is a Brownian bridge less the claims so far. The claims' instants and
the bridge are drawn only for the few lanes that come near zero.
"""

import math

import numpy as np

from solver_core.simulation.claims import Claims
from solver_core.simulation.generator import bridge_key, normal, uniform, word
from solver_core.simulation.lanes import LANES, Row, lane_kernel
from solver_core.simulation.market import Dynamics

# A bridge from a to b crosses zero with chance exp(−2ab / variance). Under exp(−24) it is ignored.
_SAFE_RATIO = 12.0


@lane_kernel
def move_surplus(
    model: Dynamics, step: Row, market: Row, ledger: Row, account: Row, book: Row
) -> None:
    dt, own_variance = step.dt, model.beta_own**2
    for i in range(LANES):
        opening, stock, bond = book.surplus[i], book.stock[i], book.bond[i]
        along_rate = model.rho * stock + bond - model.beta_rate
        along_stock = model.omega * stock - model.beta_stock
        flow = stock * market.stock_gain[i] + bond * market.bond_gain[i]
        flow -= market.outflow[i] + ledger.charges[i]
        # `carry` moves with the flow's own shock. This takes out the drift which that would add.
        flow -= account.volatility[i] * along_rate * (dt / 2)
        closing = account.growth[i] * opening + account.carry[i] * flow

        along_rate += account.volatility[i] * opening
        variance = (along_rate**2 + along_stock**2 + own_variance) * dt
        # The worst case has every claim at the start of the step.
        lowest_opening = opening - account.carry[i] * ledger.paid[i]
        clearance = max(lowest_opening, 0.0) * closing - _SAFE_RATIO * variance
        book.opening[i], book.surplus[i], book.variance[i] = opening, closing, variance
        book.near_ruin[i] = (clearance <= 0) & (book.ruined[i] == 0)


@lane_kernel
def _crosses(start: float, end: float, variance: float, bits: int) -> bool:
    if min(start, end) < 0:
        return True
    return variance > 0 and uniform(bits) < math.exp(-2 * start * end / variance)


@lane_kernel
def _ruined_within(
    key: int, claims: Claims, ledger: Row, carry: float, book: Row, lane: int
) -> bool:
    """Walk one lane's step from claim to claim. `end` is where it would end with no more claims."""
    surplus, variance = book.opening[lane], book.variance[lane]
    end, claim = book.surplus[lane] + carry * ledger.paid[lane], ledger.latest[lane]
    for left in range(ledger.count[lane], 0, -1):
        # The earliest of that many uniform instants, as a share of what remains of the step.
        share = 1 - uniform(word(key, 3 * left)) ** (1 / left)
        shock = float(normal(word(key, 3 * left + 1)))
        before = surplus + share * (end - surplus)
        before += math.sqrt(variance * share * (1 - share)) * shock
        if _crosses(surplus, before, variance * share, word(key, 3 * left + 2)):
            return True
        paid = carry * claims.sizes[claim]
        surplus, end, variance = before - paid, end - paid, variance * (1 - share)
        claim = claims.earlier[claim]
    return _crosses(surplus, book.surplus[lane], variance, word(key, 0))


@lane_kernel
def mark_ruin(noise: Row, n: int, claims: Claims, ledger: Row, account: Row, book: Row) -> None:
    """Mark the lanes whose surplus was below zero at some instant of step n."""
    eights = book.near_ruin.view(np.uint64)
    for block in range(LANES // 8):
        if eights[block] == 0:
            continue
        for i in range(8 * block, 8 * block + 8):
            if book.near_ruin[i]:
                key = bridge_key(noise, i, n)
                book.ruined[i] = _ruined_within(key, claims, ledger, account.carry[i], book, i)
