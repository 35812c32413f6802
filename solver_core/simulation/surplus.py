"""One step of the surplus equation, its control variates, and ruin on the way.

If a strategy's value is about −exp(−A x − F), with A = γ over the horizon's zero bond, then
exp(−γ X_T) is nearly proportional to the exponential martingale Z of A times the surplus's noise.
Z has mean 1 whatever is held and however poor that guess is, and it uses no solution. There are
`CONTROLS` of them: Z itself, one with a lower A, and three with more exposure to the rate, which
stand in for the unknown F. `utility` regresses on them.

Within a step the surplus is a Brownian bridge less the claims so far. The claims' instants and
the bridge are drawn only for the few paths that come near zero.
"""

import math

import numpy as np

from solver_core.compiled import Array, inner_kernel
from solver_core.simulation.batch import (
    BATCH_PATHS,
    COMPENSATOR,
    HEDGED_ACCOUNT,
    LOADINGS,
    MONEY_DURATION,
    OWN_VOLATILITY,
    SHARED_VARIANCE,
    TILT,
    Row,
)
from solver_core.simulation.claims import Claims
from solver_core.simulation.generator import bridge_key, normal, uniform, word
from solver_core.simulation.market import EXCESS, OWN_SHOCK, Dynamics

# A bridge from a to b crosses zero with chance exp(−2ab / variance). Under exp(−24) it is ignored.
_SAFE_RATIO = 12.0


@inner_kernel
def open_sums(model: Dynamics, state: Row) -> None:
    """The flow and the risk of holding nothing but cash."""
    for p in range(BATCH_PATHS):
        from_reserves = model.sigma * state.root[p] * state.local[MONEY_DURATION, p]
        state.flow[p] = -state.outflow[p] - state.charges[p]
        state.along_rate[p] = from_reserves - state.local[LOADINGS, p]
        state.shock[p], state.variance[p] = -state.line_shock[p], state.local[SHARED_VARIANCE, p]


@inner_kernel
def add_assets(model: Dynamics, B: Array, held: Array, returns: Array, state: Row) -> None:
    for i in range(B.size):
        amounts, excess, own = held[i], returns[EXCESS, i], returns[OWN_SHOCK, i]
        with_rate, per_root = model.loadings[i, 0], B[i] * model.sigma
        for p in range(BATCH_PATHS):
            state.flow[p] += amounts[p] * excess[p]
            state.along_rate[p] += amounts[p] * (with_rate - per_root * state.root[p])
        variance = model.covariance[i, i]
        if variance != 0:
            with_lines = state.local[LOADINGS + model.loadings.shape[1] + i]
            for p in range(BATCH_PATHS):
                state.shock[p] += amounts[p] * own[p]
                state.variance[p] += amounts[p] * (variance * amounts[p] - 2 * with_lines[p])
        for j in range(i):
            twice, others = 2 * model.covariance[i, j], held[j]
            if twice != 0:
                for p in range(BATCH_PATHS):
                    state.variance[p] += twice * amounts[p] * others[p]


@inner_kernel
def move_shared_controls(step: Row, normals: Array, state: Row) -> None:
    """The charges' part of the first two controls, and the added exposure's part of the others."""
    dt, root_dt, lower = step.dt, math.sqrt(step.dt), step.lower_tilt
    for p in range(BATCH_PATHS):
        tilted = state.local[TILT, p] * state.charges[p]
        state.controls[0, p] += tilted - state.local[COMPENSATOR, p] * dt
        state.controls[1, p] += lower * tilted - state.local[COMPENSATOR + 1, p] * dt
    probe, elapsed, mean_root, per_spread = (
        step.probe,
        step.elapsed,
        step.mean_root,
        step.per_spread,
    )
    for p in range(BATCH_PATHS):
        shock, added = root_dt * normals[p], probe * state.root[p]
        bent = added * (state.root[p] - mean_root) * per_spread
        state.probe[p], state.bent_probe[p] = added, bent
        state.controls[2, p] -= added * (shock + added * (dt / 2))
        state.controls[3, p] -= elapsed * added * (shock + elapsed * added * (dt / 2))
        state.controls[4, p] -= bent * (shock + bent * (dt / 2))


@inner_kernel
def move_controls(
    sigma: float, step: Row, normals: Array, state: Row, policy: Row, account: Row, book: Row
) -> None:
    """The strategy's own part of them. An affine strategy's controls see the market alone."""
    dt, root_dt, lower, elapsed = step.dt, math.sqrt(step.dt), step.lower_tilt, step.elapsed
    unhedged = step.horizon_duration - step.hedge_duration * (policy.account == HEDGED_ACCOUNT)
    averaged = 1.0 if policy.is_affine else 0.0
    for p in range(BATCH_PATHS):
        A, x = state.local[TILT, p], book.surplus[p] + averaged * account.excess_charges[p]
        exposure = A * (state.along_rate[p] + unhedged * sigma * state.root[p] * x)
        noise = A * state.shock[p] + exposure * (root_dt * normals[p])
        convexity = (exposure * exposure + A * A * state.variance[p]) * (dt / 2)
        book.controls[0, p] -= noise + convexity
        book.controls[1, p] -= lower * (noise + lower * convexity)
        book.controls[2, p] -= dt * exposure * state.probe[p]
        book.controls[3, p] -= dt * exposure * state.probe[p] * elapsed
        book.controls[4, p] -= dt * exposure * state.bent_probe[p]


@inner_kernel
def move_surplus(
    model: Dynamics, step: Row, state: Row, policy: Row, account: Row, book: Row
) -> None:
    dt, hedge = step.dt, step.hedge_duration * model.sigma * (policy.account == HEDGED_ACCOUNT)
    # `carry` moves with the flow's own shock. This takes out the drift which that would add.
    drag = 0.0 if model.euler else dt / 2
    for p in range(BATCH_PATHS):
        opening, along_rate, volatility = (
            book.surplus[p],
            state.along_rate[p],
            hedge * state.root[p],
        )
        flow = state.flow[p] + drag * volatility * along_rate
        closing = account.growth[p] * opening + account.carry[p] * flow

        variance = state.variance[p] + state.local[OWN_VOLATILITY, p] ** 2
        variance = (variance + (along_rate - volatility * opening) ** 2) * dt
        # The worst case has every claim at the start of the step.
        lowest_opening = opening - account.carry[p] * state.paid[p]
        clearance = max(lowest_opening, 0.0) * closing - _SAFE_RATIO * variance
        book.opening[p], book.surplus[p], book.variance[p] = opening, closing, variance
        book.near_ruin[p] = (clearance <= 0) & (book.ruined[p] == 0)


@inner_kernel
def _crosses(start: float, end: float, variance: float, bits: int) -> bool:
    if min(start, end) < 0:
        return True
    return variance > 0 and uniform(bits) < math.exp(-2 * start * end / variance)


@inner_kernel
def _ruined_within(
    key: int, claims: Claims, state: Row, carry: float, book: Row, path: int
) -> bool:
    """Walk one path's step from claim to claim. `end` is where it would end with no more claims."""
    surplus, variance = book.opening[path], book.variance[path]
    end, claim = book.surplus[path] + carry * state.paid[path], state.latest[path]
    for left in range(state.count[path], 0, -1):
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
    return _crosses(surplus, book.surplus[path], variance, word(key, 0))


@inner_kernel
def mark_ruin(noise: Row, n: int, claims: Claims, state: Row, account: Row, book: Row) -> None:
    """Mark the paths whose surplus was below zero at some instant of step n."""
    eights = book.near_ruin.view(np.uint64)
    for block in range(BATCH_PATHS // 8):
        if eights[block] == 0:
            continue
        for p in range(8 * block, 8 * block + 8):
            if book.near_ruin[p]:
                key = bridge_key(noise, p, n)
                book.ruined[p] = _ruined_within(key, claims, state, account.carry[p], book, p)
