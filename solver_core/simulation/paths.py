"""Run one batch of paths from time 0 to the horizon, under every strategy at once."""

import math
from typing import Any, NamedTuple

import numba
import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array, inner_kernel
from solver_core.schema import Progress
from solver_core.simulation import batch as records
from solver_core.simulation.batch import (
    BATCH_PATHS,
    CASH_ACCOUNT,
    HEDGED_ACCOUNT,
    Row,
    Rows,
    Single,
    path_kernel,
)
from solver_core.simulation.claims import Claims, draw_claims, settle
from solver_core.simulation.generator import draw_normals, seeded
from solver_core.simulation.holdings import (
    BY_RATE,
    LEAST_ROOT,
    LEVEL_CELLS,
    NOTHING,
    Policies,
    hold,
    locate,
)
from solver_core.simulation.insurance import Insurance, charge, read_tables
from solver_core.simulation.market import Dynamics, compound, grow, move_market, replay_market
from solver_core.simulation.plan import Plan
from solver_core.simulation.solvency import Ratios, blank_ratios, observe
from solver_core.simulation.surplus import (
    add_assets,
    mark_ruin,
    move_controls,
    move_shared_controls,
    move_surplus,
)
from solver_core.simulation.timeline import Indices
from solver_core.simulation.trading import Trading, buy_and_hold, drift, rebalance

# These bound a batch's memory, and the time between two reports of progress.
_MOST_STEPS_AT_ONCE = 512
_MOST_CLAIMS_AT_ONCE = 100_000
_NO_SCENARIOS = np.empty((0, 0, 0))
_machine_code: dict[object, Any] = {}


class Block(NamedTuple):
    """What is drawn or read at once, for a run of steps from `first` on."""

    first: int
    claims: Claims
    scenarios: Array
    """[step, row, path] for `replay_market`; empty when the market is simulated."""


class Batch(NamedTuple):
    """The paths' state, and what has been recorded of their past."""

    noise: Rows
    normals: NDArray[Single]
    state: Rows
    sums: Rows
    """Cash's, then two to work in."""
    returns: Array
    """[EXCESS to TOTAL_RETURN, asset, path]"""
    accounts: Rows
    books: Rows
    target: Array
    """[asset, path]: what the strategy in hand would hold."""
    held: Array
    """[strategy, asset, path], between rebalancing dates."""
    fan: NDArray[Single]
    """[strategy, time, path]: the surplus less the initial one, to the precision of a chart."""
    first_year: Array
    """[strategy, path]: the surplus after one year."""
    first_costs: Array
    """[strategy]: of the trade at time 0."""
    growth: Array
    """[account, knot, path]: what a unit at time 0 has grown to."""
    nodes: Indices
    """[knot, path]: the tables' nearest level."""
    traces: Array
    """[strategy, sample path, time], with y in place of a last strategy."""


@inner_kernel
def _copy(source: Array, target: Array) -> None:
    for p in range(BATCH_PATHS):
        target[p] = source[p]


@inner_kernel
def _record(step: Row, initial_surplus: float, batch: Batch) -> None:
    state = batch.state[0]
    for k in range(batch.books.size):
        book = batch.books[k]
        if step.fan >= 0:
            fan = batch.fan[k, step.fan]
            for p in range(BATCH_PATHS):
                fan[p] = book.surplus[p] - initial_surplus
        if step.ends_first_year:
            _copy(book.surplus, batch.first_year[k])
    if step.knot >= 0:
        for k in range(batch.accounts.size):
            _copy(batch.accounts[k].total, batch.growth[k, step.knot])
        for p in range(BATCH_PATHS):
            batch.nodes[step.knot, p] = state.node[p]
    if step.trace >= 0:
        for p in range(batch.traces.shape[1]):
            for k in range(batch.books.size):
                batch.traces[k, p, step.trace] = batch.books[k].surplus[p]
            batch.traces[-1, p, step.trace] = state.level[p]


@inner_kernel
def _count_off_grid(policy: Row, root_max: float, state: Row, book: Row) -> None:
    lowest, highest = policy.lowest, policy.highest
    for p in range(BATCH_PATHS):
        is_outside = (state.root[p] > root_max) | (state.previous[p] < 0)
        book.off_grid[p] += is_outside | (book.surplus[p] < lowest) | (book.surplus[p] > highest)


@inner_kernel
def _accrue(mean_charge: float, state: Row, account: Row) -> None:
    for p in range(BATCH_PATHS):
        excess = account.carry[p] * (state.charges[p] - mean_charge)
        account.excess_charges[p] = account.growth[p] * account.excess_charges[p] + excess


@path_kernel
def _advance(
    model: Dynamics,
    steps: Rows,
    durations: Array,
    policies: Policies,
    trading: Trading,
    insurance: Insurance,
    batch: Batch,
    block: Block,
    first: int,
    end: int,
) -> None:
    """Take the steps from `first` up to `end`, which the block covers."""
    noise, state, returns, claims = batch.noise[0], batch.state[0], batch.returns, block.claims
    for n in range(first, end):
        step, B, normals = steps[n], durations[n], batch.normals[n % 2]
        draw_normals(noise, n, batch.normals)
        if block.scenarios.size:
            replay_market(step, block.scenarios[n - block.first], normals, state, returns)
        else:
            move_market(model, step, B, normals, state, returns)
            if trading.on_dates:
                compound(model, step, B, state, returns)
        # The amount that is best at the lowest rate cannot be left alone while the rate rises.
        locate(policies.root_max, 1.0 if trading.on_dates else LEAST_ROOT * LEVEL_CELLS, state)
        read_tables(insurance, step, n == 0, state)
        settle(insurance.terms[step.row], claims, n - block.first, state)
        charge(model, step, normals, state, batch.sums[0])
        move_shared_controls(step, normals[0], state)
        for k in range(batch.accounts.size):
            grow(model, step, state, step.hedge_duration * (k == HEDGED_ACCOUNT), batch.accounts[k])
        if trading.on_dates:
            buy_and_hold(batch.accounts[CASH_ACCOUNT], returns)

        for k in range(batch.books.size):
            policy, book, held = policies.each[k], batch.books[k], batch.target
            account, holds_nothing = batch.accounts[policy.account], policy.kind == NOTHING
            if step.rebalances or not (trading.on_dates or holds_nothing):
                hold(step, policies, k, state, book, held)
            if policy.kind >= BY_RATE:
                _count_off_grid(policy, policies.root_max, state, book)
            if trading.on_dates:
                held = batch.held[k]
            if step.rebalances:
                rebalance(trading, batch.target, holds_nothing, state, book, held)
                if n == 0:
                    batch.first_costs[k] = book.costs[0]
            place = 0 if holds_nothing else add_assets(model, B, held, returns, state, batch.sums)
            if trading.on_dates:
                drift(returns, held)
            sums = batch.sums[place]
            move_controls(model.sigma, step, normals[0], state, sums, policy, account, book)
            move_surplus(model, step, state, sums, policy, account, book)
            mark_ruin(noise, n, claims, state, account, book)

        for k in range(batch.accounts.size):
            _accrue(insurance.mean_charge * step.dt, state, batch.accounts[k])
        for p in range(BATCH_PATHS):
            state.accrued[p] += state.interest[p]
        _record(step, model.initial_surplus, batch)


def opening_batch(plan: Plan, index: int) -> tuple[Batch, np.random.Generator]:
    """Batch `index` at time 0."""
    timeline, each, settings = plan.timeline, plan.policies.each, plan.request.simulation
    knots, accounts = timeline.knot_times.size, int(each["tail_account"].max()) + 1
    assets, factors = plan.dynamics.loadings.shape
    traced = min(settings.sample_paths, settings.paths) * (index == 0)
    noise, rng = seeded(settings.seed, index)
    batch = Batch(
        noise=noise,
        normals=records.rows(2, factors + 1, kind=Single),
        state=records.blank(records.STATE),
        sums=records.blank(records.SUMS, 3),
        returns=records.rows(3, assets),
        accounts=records.blank(records.ACCOUNT, accounts),
        books=records.blank(records.BOOK, each.size),
        target=records.rows(assets),
        held=records.rows(each.size * plan.trading.on_dates, assets),
        fan=np.zeros((each.size, timeline.fan_times.size, BATCH_PATHS), Single),
        first_year=np.zeros((each.size, BATCH_PATHS)),
        first_costs=np.zeros(each.size),
        growth=np.empty((accounts, knots, BATCH_PATHS)),
        nodes=np.empty((knots, BATCH_PATHS), np.int64),
        traces=np.empty((each.size + 1, traced, timeline.trace_times.size)),
    )
    batch.state["level"] = (
        plan.replay.opening_levels(index) if plan.replay else plan.problem.rates.y0
    )
    batch.traces[-1, :, 0] = batch.state["level"][0, :traced]
    batch.books["surplus"] = batch.traces[:-1, :, 0] = plan.dynamics.initial_surplus
    batch.accounts["total"] = batch.growth[:, 0] = 1.0
    batch.held[:], batch.nodes[0] = plan.opening_holdings[:, None], plan.conditional.opening_node
    return batch, rng


def _form(value: object) -> object:
    """All that numba's type of the value depends on."""
    if isinstance(value, np.ndarray | np.void):
        return type(value), value.dtype, value.ndim, value.flags.num
    return type(value), isinstance(value, tuple) and tuple(map(_form, value))


def _compiled(kernel: Any, *arguments: object) -> Any:
    """The kernel's machine code for arguments like these.

    numba takes longer to work out the types of so many arrays than a month's steps take to run.
    """
    key = kernel, _form(arguments)
    if key not in _machine_code:
        _machine_code[key] = kernel.compile(tuple(map(numba.typeof, arguments)))
    return _machine_code[key]


def _block(plan: Plan, index: int, rng: np.random.Generator, first: int, end: int) -> Block:
    claims = draw_claims(rng, plan.timeline.steps["dt"][first:end], plan.intensities, plan.samplers)
    return Block(
        first, claims, plan.replay.steps(index, first, end) if plan.replay else _NO_SCENARIOS
    )


def run_batch(plan: Plan, index: int, progress: Progress) -> tuple[Batch, Ratios]:
    (batch, rng), steps, solvency = opening_batch(plan, index), plan.timeline.steps, plan.solvency
    a_step = BATCH_PATHS * plan.intensities.sum() * steps["dt"].max()
    at_once = min(math.ceil(_MOST_CLAIMS_AT_ONCE / max(a_step, 1)), _MOST_STEPS_AT_ONCE)
    given = (
        plan.dynamics,
        steps,
        plan.timeline.B,
        plan.policies,
        plan.trading,
        plan.insurance,
        batch,
    )
    first, block = 0, _block(plan, index, rng, 0, at_once)
    advance, ratios, dates = (
        _compiled(_advance, *given, block, 0, 0),
        blank_ratios(None, 0),
        [],
    )
    if solvency:
        ratios, dates = blank_ratios(solvency, batch.books.size), solvency.dates["row"].tolist()
        seen = solvency, plan.policies, batch.state[0], batch.books, ratios
        # At time 0 the strategies count as having made their first trade.
        record = _compiled(observe, *seen, batch.held, 0)
        record(*seen, batch.held[:0], 0)
    for end in sorted({*range(at_once, steps.size, at_once), *dates[1:], steps.size}):
        if first == block.first + at_once:
            block = _block(plan, index, rng, first, first + at_once)
        progress(first / steps.size)
        advance(*given, block, first, end)
        if end in dates:
            record(*seen, batch.held, dates.index(end))
        first = end
    return batch, ratios
