"""The insurance business along a path: its treaties, its reserves and its noise.

All of it depends on time and the rate alone, and is tabulated. An optimal treaty follows A(t, y).
"""

import math
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, inner_kernel
from solver_core.methods.surface import ROW_A
from solver_core.model.claim_moments import tilted_mean
from solver_core.model.claims import KeptClaims
from solver_core.model.market import line_noise, noise_moments
from solver_core.model.problem import Problem
from solver_core.model.reserves import value_reserves
from solver_core.simulation.batch import (
    BATCH_PATHS,
    LOADINGS,
    MONEY_DURATION,
    OWN_VOLATILITY,
    RESERVES,
    SHARED_VARIANCE,
    STEADY,
    Row,
    path_kernel,
)
from solver_core.simulation.claims import LineClaims
from solver_core.simulation.holdings import table_levels
from solver_core.simulation.lookup import blank_table, read_cells
from solver_core.simulation.market import Dynamics, factors_of
from solver_core.simulation.timeline import Timeline, changes_with_time
from solver_core.solution import Solution

_TREATY_NODES = 257


class Insurance(NamedTuple):
    """The tables, in the form that kernels take. A path reads them at its nearest level."""

    local: Array
    """[time, level, row of `STATE.local`], as a `blank_table`."""
    varying: int
    """The rows from this one on are the same at every time and level."""
    terms: Array
    """[time, line, share or cap, level]: the insurer keeps share · min(Y, cap) of a claim Y."""
    levels: Array
    mean_charge: float
    """Expected claims and reinsurance premiums a year, on the opening terms."""


def reserve_tables(problem: Problem, times: Array, levels: Array) -> tuple[Array, Array]:
    """L as [line, time, level], and D as [time, level]."""
    payments = problem.market.payments
    values = np.zeros((payments.amounts.shape[1], times.size, levels.size))
    money_duration = np.zeros(values.shape[1:])
    moves = changes_with_time(problem)
    for n, t in enumerate(times[: times.size if moves else 1] if payments.amounts.size else ()):
        found, durations, _ = value_reserves(payments, problem.rates, t, levels, True)
        rows = slice(n, n + 1 if moves else None)
        values[:, rows], money_duration[rows] = found[:, None], durations
    return values, money_duration


def _treaty(kept: KeptClaims, claims: LineClaims, A: Array) -> list[Array]:
    """At each A: share, cap, and a year's steady charge, small claims' variance and mean charge."""
    # They are smooth in A, so a few nodes give them.
    nodes = np.geomspace(A.min(), A.max(), _TREATY_NODES if np.ptp(A) else 1)
    share, cap = kept.terms(nodes)
    premium, (mean, variance) = kept.ceded_premium(share, cap), claims.small_moments(cap)
    whole = kept.intensity * share * tilted_mean(kept.law, np.zeros(nodes.size), cap)
    charges = premium + share * mean, share**2 * variance, premium + whole
    return [*kept.terms(A), *(np.interp(A, nodes, charge) for charge in charges)]


def insurance_of(
    problem: Problem,
    model: Dynamics,
    timeline: Timeline,
    y_max: float,
    claims: list[LineClaims],
    treaty_from: Solution | None,
) -> tuple[Insurance, Array]:
    """The tables, and the variance of the lines' noise that no asset shares, as [time, level].

    The control variates' rows are left at zero.
    """
    market, times, levels = problem.market, timeline.middles[timeline.rows], table_levels(y_max)
    shape, (rows, cholesky) = (times.size, levels.size), factors_of(market)
    count = LOADINGS + len(rows) + market.volatility.size
    table = blank_table(*shape, count)
    local = np.moveaxis(table, 2, 0)[:count]

    reserves, local[MONEY_DURATION] = reserve_tables(problem, times, levels)
    has_reserves = bool(market.payments.amounts.size)
    spread = shape if has_reserves else (1, 1)
    states = reserves[:, : spread[0], : spread[1]].reshape(len(reserves), math.prod(spread))
    k, variance = noise_moments(market, line_noise(market, states.copy()))
    loadings = np.einsum("fg,sg->fs", np.linalg.inv(cholesky), k[:, rows]).reshape(-1, *spread)
    with_assets = np.einsum("if,ftl->itl", model.loadings[:, 1:], loadings[1:])
    local[LOADINGS:] = np.concatenate([loadings, with_assets])
    local[SHARED_VARIANCE] = np.sum(loadings[1:] ** 2, axis=0)
    own_variance = np.maximum(variance.reshape(spread) - np.sum(loadings**2, axis=0), 0)

    A = problem.hedged_A(times, levels)
    if treaty_from:
        t, y = np.repeat(times, levels.size), np.tile(levels, times.size)
        A = treaty_from.surface.evaluate(t, y, np.zeros(t.size))[ROW_A].reshape(shape)
    terms, small_variance, mean_charge = np.empty((len(claims), 2, *shape)), np.zeros(shape), 0.0
    opening = int(np.abs(levels - problem.rates.y0).argmin())
    for n, each in enumerate(claims):
        kept = problem.claims.lines[each.line.name]
        moves = math.isfinite(np.fmin(kept.rule.retention_scale, kept.rule.share_scale))
        found = [np.broadcast_to(v, shape) for v in _treaty(kept, each, A if moves else A[:1, :1])]
        terms[n] = found[:2]
        local[STEADY] += found[2]
        small_variance += found[3]
        mean_charge += found[4][0, opening]
    local[OWN_VOLATILITY] = np.sqrt(own_variance + small_variance)

    if has_reserves:
        values, slopes = reserve_tables(problem, timeline.decision_times[timeline.rows], levels)
        local[RESERVES], local[RESERVES + 1] = values.sum(axis=0) + slopes * levels, -slopes
    varies = (table != table[0, 0]).any(axis=(0, 1))
    tables = Insurance(
        local=table,
        varying=int(np.flatnonzero(varies).max(initial=STEADY - 1)) + 1,
        terms=terms.transpose(2, 0, 1, 3).copy(),
        levels=levels,
        mean_charge=mean_charge if math.isfinite(mean_charge) else 0.0,
    )
    return tables, np.broadcast_to(own_variance, shape)


@path_kernel
def read_tables(insurance: Insurance, step: Row, is_first: bool, state: Row) -> None:
    width = insurance.local.shape[2]
    for p in range(BATCH_PATHS):
        state.start[p] = state.node[p] * width
    # The state may have fewer rows than a padded table.
    rows = state.local[: width if is_first else insurance.varying]
    read_cells(insurance.local[step.row], state.start, (), rows)
    if is_first or insurance.varying > RESERVES:
        for p in range(BATCH_PATHS):
            y = state.root[p] ** 2 + min(state.previous[p], 0.0)
            state.reserves[p] = max(state.local[RESERVES, p] + state.local[RESERVES + 1, p] * y, 0)


@inner_kernel
def charge(model: Dynamics, step: Row, normals: Array, state: Row, cash: Row) -> None:
    """What the business costs in the step, and so the `SUMS` of holding nothing but cash."""
    dt, root_dt, own = step.dt, math.sqrt(step.dt), normals[len(normals) - 1]
    for p in range(BATCH_PATHS):
        cash.shock[p] = 0.0
    for factor in range(1, len(normals) - 1):
        loadings, shocks = state.local[LOADINGS + factor], normals[factor]
        for p in range(BATCH_PATHS):
            cash.shock[p] -= loadings[p] * (root_dt * shocks[p])
    for p in range(BATCH_PATHS):
        loading, money_duration = state.local[LOADINGS, p], state.local[MONEY_DURATION, p]
        from_rate = loading * state.rate_shock[p] + money_duration * state.duration_gain[p]
        noise = state.local[OWN_VOLATILITY, p] * (root_dt * own[p])
        state.charges[p] = charges = state.paid[p] + state.local[STEADY, p] * dt + noise
        cash.flow[p] = cash.shock[p] - model.alpha * dt - from_rate - charges
        cash.along_rate[p] = model.sigma * state.root[p] * money_duration - loading
        cash.variance[p] = state.local[SHARED_VARIANCE, p]
