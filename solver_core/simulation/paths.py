"""Run one batch of paths from time 0 to the horizon, under every strategy at once."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array
from solver_core.simulation import lanes
from solver_core.simulation.claims import Claims, draw_claims, settle
from solver_core.simulation.generator import draw_normals
from solver_core.simulation.holdings import Policies, hold, interpolate, locate
from solver_core.simulation.lanes import (
    CALM_LEDGER,
    HEDGED_ACCOUNT,
    LANES,
    TRUE_LEDGER,
    Row,
    Rows,
    Single,
    lane_kernel,
)
from solver_core.simulation.market import Dynamics, grow, move_market
from solver_core.simulation.plan import Plan
from solver_core.simulation.surplus import mark_ruin, move_surplus
from solver_core.simulation.treaty import TreatyTerms

# These bound a batch's memory, and the time between two chances to stop.
_MOST_STEPS_AT_ONCE = 4096
_MOST_CLAIMS_AT_ONCE = 100_000


class Batch(NamedTuple):
    """The lanes' state, and what has been recorded of their past."""

    noise: Rows
    market: Rows
    ledgers: Rows
    accounts: Rows
    books: Rows
    fan: NDArray[Single]
    """[strategy, time, lane]: the surplus less the initial one, to the precision of a chart."""
    first_year: Array
    """[strategy, lane]: the surplus after one year."""
    growth: Array
    """[account, knot, lane]: what a unit at time 0 has grown to."""
    terms: Array
    """[share, cap or premium, knot, lane]; empty unless the treaty's terms vary."""
    traces: Array
    """[strategy, sample path, time], with y in place of a last strategy."""


@lane_kernel
def _copy(source: Array, target: Array) -> None:
    for i in range(LANES):
        target[i] = source[i]


@lane_kernel
def _record(step: Row, initial_surplus: float, batch: Batch) -> None:
    for k in range(batch.books.size):
        book = batch.books[k]
        if step.fan >= 0:
            fan = batch.fan[k, step.fan]
            for i in range(LANES):
                fan[i] = book.surplus[i] - initial_surplus
        if step.ends_first_year:
            _copy(book.surplus, batch.first_year[k])
    if step.knot >= 0:
        for k in range(batch.accounts.size):
            _copy(batch.accounts[k].total, batch.growth[k, step.knot])
        if batch.terms.size:
            _copy(batch.ledgers[TRUE_LEDGER].share, batch.terms[0, step.knot])
            _copy(batch.ledgers[TRUE_LEDGER].cap, batch.terms[1, step.knot])
            _copy(batch.ledgers[TRUE_LEDGER].premium, batch.terms[2, step.knot])
    if step.trace >= 0:
        for i in range(batch.traces.shape[1]):
            for k in range(batch.books.size):
                batch.traces[k, i, step.trace] = batch.books[k].surplus[i]
            batch.traces[-1, i, step.trace] = max(batch.market[0].level[i], 0.0)


@lane_kernel
def _advance(
    model: Dynamics,
    steps: Rows,
    first: int,
    policies: Policies,
    treaty: TreatyTerms,
    claims: Claims,
    batch: Batch,
) -> None:
    """Take the steps that `claims` covers, from step `first` on."""
    noise, market, ledger = batch.noise[0], batch.market[0], batch.ledgers[TRUE_LEDGER]
    for n in range(first, first + claims.starts.size - 1):
        step = steps[n]
        draw_normals(noise, n)
        move_market(model, step, noise, market)
        locate(policies.root_max, market)
        if treaty.table.size:
            interpolate(treaty.table[step.row, 0], market, ledger.share)
            interpolate(treaty.table[step.row, 1], market, ledger.cap)
            interpolate(treaty.table[step.row, 2], market, ledger.premium)
        settle(model, step, noise, claims, n - first, ledger)

        usual = treaty.usual_charge * step.dt
        for k in range(batch.accounts.size):
            account = batch.accounts[k]
            grow(model, step, market, step.hedge_duration if k == HEDGED_ACCOUNT else 0.0, account)
            for i in range(LANES):
                unusual = account.carry[i] * (ledger.charges[i] - usual)
                account.setback[i] = account.growth[i] * account.setback[i] + unusual

        for k in range(batch.books.size):
            policy, book = policies.each[k], batch.books[k]
            account = batch.accounts[policy.account]
            hold(model, step, policies, policy, market, book)
            if policy.ledger == CALM_LEDGER:
                batch.ledgers[CALM_LEDGER].charges[:] = usual
            move_surplus(model, step, market, batch.ledgers[policy.ledger], account, book)
            if policy.ledger == TRUE_LEDGER:
                mark_ruin(noise, n, claims, ledger, account, book)
        _record(step, model.initial_surplus, batch)


def _opening_batch(plan: Plan, rng: np.random.Generator, traced: int) -> Batch:
    timeline, treaty, each = plan.timeline, plan.treaty, plan.policies.each
    knots, accounts = timeline.knot_times.size, int(each["tail_account"].max()) + 1
    batch = Batch(
        noise=lanes.blank(lanes.NOISE),
        market=lanes.blank(lanes.MARKET),
        ledgers=lanes.blank(lanes.LEDGER, 2),
        accounts=lanes.blank(lanes.ACCOUNT, accounts),
        books=lanes.blank(lanes.BOOK, each.size),
        fan=np.zeros((each.size, timeline.fan_times.size, LANES), Single),
        first_year=np.zeros((each.size, LANES)),
        growth=np.empty((accounts, knots, LANES)),
        terms=np.empty((3, knots if treaty.table.size else 0, LANES)),
        traces=np.empty((each.size + 1, traced, timeline.trace_times.size)),
    )
    batch.noise["key"] = rng.bit_generator.random_raw(LANES).view(np.int64)
    batch.market["level"] = batch.traces[-1, :, 0] = plan.problem.rates.y0
    batch.books["surplus"] = batch.traces[:-1, :, 0] = plan.dynamics.initial_surplus
    batch.accounts["total"] = batch.growth[:, 0] = 1.0
    for k, name in enumerate(("share", "cap", "premium")):
        batch.ledgers[name] = batch.terms[k, :1] = treaty.opening[k]
    return batch


def run_batch(plan: Plan, index: int, check_stop: Callable[[], None]) -> Batch:
    """Simulate batch `index`, whose random numbers depend on the seed and the index alone."""
    settings, steps = plan.request.simulation, plan.timeline.steps
    rng = np.random.default_rng(np.random.SeedSequence(settings.seed, spawn_key=(index,)))
    batch = _opening_batch(plan, rng, min(settings.sample_paths, settings.paths) * (index == 0))
    expected = plan.problem.claims.lines["liabilities"].intensity * steps["dt"]
    at_once = _MOST_CLAIMS_AT_ONCE / max(LANES * expected.max(), 1.0)
    at_once = min(max(int(at_once), 1), _MOST_STEPS_AT_ONCE)
    for first in range(0, steps.size, at_once):
        check_stop()
        claims = draw_claims(rng, expected[first : first + at_once], plan.draw_sizes)
        _advance(plan.dynamics, steps, first, plan.policies, plan.treaty, claims, batch)
    return batch
