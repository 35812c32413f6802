"""What is kept of a set of paths: enough for every statistic, and small whatever their number."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array, kernel_with
from solver_core.errors import SolverError
from solver_core.schema import Progress
from solver_core.simulation.batch import BATCH_PATHS, CONTROLS, Single
from solver_core.simulation.distribution import thin
from solver_core.simulation.paths import Batch, run_batch
from solver_core.simulation.plan import Plan
from solver_core.simulation.solvency import Ratios

FAN_LEVELS = np.array([0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99])
NEGATIVE, RUINED, INFINITE, OFF_GRID, LEFT_GRID = range(5)
TERMINAL, TRADED, COSTS = range(3)
BEST, PLAIN, FIRST_CONTROL = range(3)
SERIES = FIRST_CONTROL + CONTROLS
# A log disutility past floating point's range is held here, so that it still outweighs the rest.
OVERFLOWED = 1e300
_LARGEST_SURPLUS = 1e37


class Tally(NamedTuple):
    """Sums over paths. A disutility is exp(−γ X_T), or its expectation given the market."""

    paths: Array
    moments: Array
    """[mean, then the sums of the deviations' powers 2 to 4; TERMINAL to COSTS for each
    strategy, then the discount factor]"""
    first_costs: Array
    """Of each strategy's trade at time 0."""
    counts: Array
    """[NEGATIVE to LEFT_GRID, strategy]: paths, but steps for OFF_GRID."""
    log_means: Array
    """Of `SERIES` series a strategy: its best disutility, its plain one, and its controls."""
    products: Array
    """Sums of products of the series' deviations, relative to their means."""
    fan: Array
    """[strategy, level, time]: each group's quantiles of `Batch.fan`, times its paths."""
    ratio_fan: Array
    """The same of the solvency ratio; empty when that is not tracked."""
    breaches: Array
    """[level, within a year or before the horizon, strategy]: paths whose ratio was under it."""
    points: Array
    """[at the horizon or after a year, strategy, point]"""
    weights: Array
    """How many paths each point stands for."""
    traces: Array
    """As `Batch.traces`."""


class _Outcomes(NamedTuple):
    """One batch's results, with the path last."""

    fan: NDArray[Single]
    values: Array
    """The rows of `Tally.moments`."""
    first_year: Array
    counts: Array
    logs: Array
    """Of the series."""
    ratios: NDArray[Single]
    breaches: NDArray[np.bool_]


class Simulated(NamedTuple):
    """What is kept of a batch until its group is summed."""

    outcomes: _Outcomes
    first_costs: Array
    traces: Array


def _log_series(plan: Plan, batch: Batch) -> Array:
    gamma, each, books = plan.problem.market.gamma, plan.policies.each, batch.books
    logs = np.empty((each.size, SERIES, BATCH_PATHS))
    factors = {
        account: plan.conditional.log_factor(batch.growth[account], batch.nodes)
        for account in set(each["account"][each["is_affine"] > 0])
    }
    logs[:, BEST] = logs[:, PLAIN] = -gamma * books["surplus"]
    for k, policy in enumerate(each):
        shared, own = batch.state[0]["controls"], books[k]["controls"].astype(float)
        controls = logs[k, FIRST_CONTROL:]
        controls[:2], controls[2:] = own[:2], own[0] + own[2:] + shared[2:]
        if policy["is_affine"]:
            account = policy["account"]
            logs[k, BEST] += factors[account] - gamma * batch.accounts[account]["excess_charges"]
        else:
            controls += shared[[0, 1, 0, 0, 0]]
    if plan.replay:
        # Their mean is 1 only in the model's own market.
        logs[:, FIRST_CONTROL:] = 0.0
    return np.fmin(logs, OVERFLOWED).clip(-OVERFLOWED).reshape(-1, BATCH_PATHS)


def _outcomes(plan: Plan, batch: Batch, ratios: Ratios) -> _Outcomes:
    each, books, state = plan.policies.each, batch.books, batch.state
    infinite = np.array([plan.conditional.is_infinite(g, batch.nodes) for g in batch.growth])
    off_grid = books["off_grid"]
    counts = books["surplus"] < 0, books["ruined"], infinite[each["tail_account"]], off_grid
    values = books["surplus"], books["traded"], books["costs"], np.exp(-state["accrued"])
    return _Outcomes(
        fan=batch.fan,
        values=np.concatenate(values),
        first_year=batch.first_year,
        counts=np.array([*counts, off_grid > 0]),
        logs=_log_series(plan, batch),
        ratios=ratios.fan,
        breaches=ratios.lowest < plan.breach_levels[:, None, None, None],
    )


@kernel_with(fastmath={"contract", "reassoc"})
def _products(rows: Array) -> Array:
    """rows · rowsᵀ. It keeps clear of BLAS, whose sums depend on its own threads."""
    products = np.empty((len(rows), len(rows)))
    for i in range(len(rows)):
        for j in range(i + 1):
            total = 0.0
            for p in range(rows.shape[1]):
                total += rows[i, p] * rows[j, p]
            products[i, j] = products[j, i] = total
    return products


def _log_mean(logs: Array, weights: Array) -> Array:
    """log of the weighted mean of exp along the last axis, without overflow or lost digits."""
    top = logs.max(axis=-1, keepdims=True)
    return np.asarray(top[..., 0] + np.log1p(np.average(np.expm1(logs - top), -1, weights)))


def _fan_quantiles(fan: NDArray[Single]) -> Array:
    fan.sort()
    count = fan.shape[-1]
    position = np.clip(FAN_LEVELS * count - 0.5, 0, count - 1)
    below, above = (fan[..., f(position).astype(int)] for f in (np.floor, np.ceil))
    return np.asarray(below + position % 1 * (above - below)).swapaxes(1, 2)


def simulate_batch(plan: Plan, index: int, progress: Progress) -> Simulated:
    paths = plan.request.simulation.paths - index * BATCH_PATHS
    with np.errstate(all="ignore"):
        batch, ratios = run_batch(plan, index, progress)
        parts: list[Any] = [part[..., :paths] for part in _outcomes(plan, batch, ratios)]
    return Simulated(_Outcomes(*parts), batch.first_costs, batch.traces)


@np.errstate(all="ignore")
def summed(group: Sequence[Simulated]) -> Tally:
    parts = zip(*(batch.outcomes for batch in group), strict=True)
    outcomes, first = _Outcomes(*(np.concatenate(part, -1) for part in parts)), group[0]
    values = outcomes.values
    if not np.abs(values).max() < _LARGEST_SURPLUS:
        raise SolverError(
            "The simulated surplus grew past floating point's range. Use more time_steps or the "
            "default scheme, or shorten the horizon."
        )
    paths, mean = values.shape[1], values.mean(axis=1)
    deviations = values - mean[:, None]
    squares = deviations**2
    powers = [power.sum(axis=1) for power in (squares, squares * deviations, squares**2)]
    top = outcomes.logs.max(axis=1, keepdims=True)
    relative = np.expm1(outcomes.logs - top)
    below_top = relative.mean(axis=1, keepdims=True)
    relative = (relative - below_top) / (1 + below_top)
    return Tally(
        paths=np.array(float(paths)),
        moments=np.array([mean, *powers]),
        first_costs=first.first_costs,
        counts=outcomes.counts.sum(axis=-1),
        log_means=(top + np.log1p(below_top))[:, 0],
        products=_products(relative),
        fan=paths * _fan_quantiles(outcomes.fan),
        ratio_fan=paths * _fan_quantiles(outcomes.ratios),
        breaches=outcomes.breaches.sum(axis=-1),
        points=np.sort([values[: len(outcomes.first_year)], outcomes.first_year]),
        weights=np.ones(paths),
        traces=first.traces,
    )


def _pooled_moments(moments: Array, paths: Array) -> Array:
    mean, second, third, fourth = moments.swapaxes(0, 1)
    overall = np.average(mean, 0, paths)
    d, n = mean - overall, paths[:, None]
    powers = [
        second + n * d**2,
        third + 3 * d * second + n * d**3,
        fourth + 4 * d * third + 6 * d**2 * second + n * d**4,
    ]
    return np.array([overall, *(power.sum(axis=0) for power in powers)])


def pool(tallies: Sequence[Tally]) -> Tally:
    """The tally of all their paths together."""
    parts = Tally(*zip(*tallies, strict=True))  # type: ignore[arg-type]
    paths, log_means = np.array(parts.paths), np.array(parts.log_means)
    overall = _log_mean(log_means.T, paths)
    offsets = np.expm1(log_means - overall)
    within = np.einsum("gi,gj,gij->ij", 1 + offsets, 1 + offsets, parts.products)
    return Tally(
        paths=np.array(paths.sum()),
        moments=_pooled_moments(np.array(parts.moments), paths),
        first_costs=parts.first_costs[0],
        counts=np.sum(parts.counts, axis=0),
        log_means=overall,
        products=within + np.einsum("g,gi,gj->ij", paths, offsets, offsets),
        fan=np.sum(parts.fan, axis=0),
        ratio_fan=np.sum(parts.ratio_fan, axis=0),
        breaches=np.sum(parts.breaches, axis=0),
        points=np.concatenate(parts.points, axis=-1),
        weights=np.concatenate(parts.weights),
        traces=parts.traces[0],
    )


def thinned(tally: Tally) -> Tally:
    """The same tally with fewer points, given that each of its points is one path."""
    points, weights = thin(np.sort(tally.points))
    return tally._replace(points=points, weights=weights)
