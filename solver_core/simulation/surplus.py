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
    OWN_VOLATILITY,
    TILT,
    Row,
    Rows,
    Single,
)
from solver_core.simulation.claims import Claims
from solver_core.simulation.generator import bridge_key, normal, uniform, word
from solver_core.simulation.market import EXCESS, OWN_SHOCK, Dynamics

# A bridge from a to b crosses zero with chance exp(−2ab / variance). Under exp(−24) it is ignored.
_SAFE_RATIO = 12.0


@inner_kernel
def add_assets(
    model: Dynamics, B: Array, held: Array, returns: Array, state: Row, sums: Rows
) -> int:
    """Add the holdings to cash's `sums[0]`, two in a pass. Gives the place of the result."""
    count, lines, place = B.size, LOADINGS + model.loadings.shape[1], 0
    for i in range(0, count, 2):
        j, before, after = min(i + 1, count - 1), sums[place], sums[1 + place % 2]
        is_pair, place = 1.0 if j > i else 0.0, 1 + place % 2
        rate_i, root_i, variance_i = model.loadings[i, 0], B[i], model.covariance[i, i]
        rate_j, root_j, variance_j = model.loadings[j, 0], B[j], model.covariance[j, j]
        held_i, excess_i, own_i = held[i], returns[EXCESS, i], returns[OWN_SHOCK, i]
        held_j, excess_j, own_j = held[j], returns[EXCESS, j], returns[OWN_SHOCK, j]
        lines_i, lines_j = state.local[lines + i], state.local[lines + j]
        twice, root_i, root_j = (
            2 * model.covariance[i, j],
            root_i * model.sigma,
            root_j * model.sigma,
        )
        for p in range(BATCH_PATHS):
            u, v, root = held_i[p], is_pair * held_j[p], state.root[p]
            flow = before.flow[p] + u * excess_i[p] + v * excess_j[p]
            along = (
                before.along_rate[p] + u * (rate_i - root_i * root) + v * (rate_j - root_j * root)
            )
            shock = before.shock[p] + u * own_i[p] + v * own_j[p]
            variance = before.variance[p] + u * (variance_i * u + twice * v - 2 * lines_i[p])
            variance += v * (variance_j * v - 2 * lines_j[p])
            after.flow[p], after.along_rate[p] = flow, along
            after.shock[p], after.variance[p] = shock, variance
        for other in range(i):
            with_i, with_j = (
                2 * model.covariance[i, other],
                2 * is_pair * model.covariance[j, other],
            )
            if with_i != 0 or with_j != 0:
                amounts = held[other]
                for p in range(BATCH_PATHS):
                    after.variance[p] += amounts[p] * (with_i * held_i[p] + with_j * held_j[p])
    return place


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
        state.probe[p], state.bent_probe[p] = added * dt, bent * dt
        state.controls[2, p] -= added * (shock + added * (dt / 2))
        state.controls[3, p] -= elapsed * added * (shock + elapsed * added * (dt / 2))
        state.controls[4, p] -= bent * (shock + bent * (dt / 2))


@inner_kernel
def move_controls(
    sigma: float,
    step: Row,
    normals: Array,
    state: Row,
    sums: Row,
    policy: Row,
    account: Row,
    book: Row,
) -> None:
    """The strategy's own part of them. An affine strategy's controls see the market alone."""
    root_dt, half_dt = math.sqrt(step.dt), Single(step.dt / 2)
    lower, elapsed = Single(step.lower_tilt), Single(step.elapsed)
    unhedged = step.horizon_duration - step.hedge_duration * (policy.account == HEDGED_ACCOUNT)
    averaged = 1.0 if policy.is_affine else 0.0
    for p in range(BATCH_PATHS):
        A, x = state.local[TILT, p], book.surplus[p] + averaged * account.excess_charges[p]
        exposure = A * (sums.along_rate[p] + unhedged * sigma * state.root[p] * x)
        noise = Single(A * sums.shock[p] + exposure * (root_dt * normals[p]))
        convexity = Single(exposure * exposure + A * A * sums.variance[p]) * half_dt
        probed, bent = Single(exposure) * state.probe[p], Single(exposure) * state.bent_probe[p]
        book.controls[0, p] -= noise + convexity
        book.controls[1, p] -= lower * (noise + lower * convexity)
        book.controls[2, p] -= probed
        book.controls[3, p] -= probed * elapsed
        book.controls[4, p] -= bent


@inner_kernel
def move_surplus(
    model: Dynamics, step: Row, state: Row, sums: Row, policy: Row, account: Row, book: Row
) -> None:
    dt, hedge = step.dt, step.hedge_duration * model.sigma * (policy.account == HEDGED_ACCOUNT)
    # `carry` moves with the flow's own shock. This takes out the drift which that would add.
    drag = 0.0 if model.euler else dt / 2
    for p in range(BATCH_PATHS):
        opening, along_rate, volatility = book.surplus[p], sums.along_rate[p], hedge * state.root[p]
        flow = sums.flow[p] + drag * volatility * along_rate
        closing = account.growth[p] * opening + account.carry[p] * flow

        variance = sums.variance[p] + state.local[OWN_VOLATILITY, p] ** 2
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
