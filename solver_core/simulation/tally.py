"""What is kept of a set of paths: enough for every statistic, and small whatever their number."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array
from solver_core.errors import SolverError
from solver_core.simulation import holdings
from solver_core.simulation.distribution import thin
from solver_core.simulation.lanes import LANES, Single
from solver_core.simulation.paths import Batch, run_batch
from solver_core.simulation.plan import GROUP_PATHS, Plan

FAN_LEVELS = np.array([0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99])
NEGATIVE, RUINED, INFINITE, OFF_GRID = range(4)
# A log disutility past floating point's range is held here, so that it still outweighs the rest.
OVERFLOWED = 1e300
_LARGEST_SURPLUS = 1e37


class Tally(NamedTuple):
    """Sums over paths. A disutility is exp(−γ X_T), or its expectation given the market."""

    paths: Array
    moments: Array
    """[mean, then the sums of the deviations' powers 2 to 4; strategy, then discount factor]"""
    counts: Array
    """[NEGATIVE to OFF_GRID, strategy]"""
    log_means: Array
    """Of each series of disutilities."""
    products: Array
    """Sums of products of the disutilities' deviations, relative to their means."""
    fan: Array
    """[strategy, level, time]: each group's quantiles of `Batch.fan`, times its paths."""
    points: Array
    """[at the horizon or after a year, strategy, point]"""
    weights: Array
    """How many paths each point stands for."""
    traces: Array
    """As `Batch.traces`."""


class _Outcomes(NamedTuple):
    """One batch's results, with the lane last."""

    fan: NDArray[Single]
    terminal: Array
    first_year: Array
    discount: Array
    counts: Array
    log_disutility: Array


def _log_disutilities(plan: Plan, batch: Batch, factors: Array) -> Array:
    """The series that `utility` describes: conditional, plain, and the twin's control."""
    gamma, count = plan.problem.market.gamma, len(plan.names)
    accounts = plan.policies.each["tail_account"][:count]
    terminal, twin = np.split(batch.books["surplus"], [count])
    setbacks = batch.accounts["setback"][accounts]
    calm = terminal + setbacks
    calm[plan.nonlinear] = twin
    control = twin - setbacks[plan.nonlinear[-1:]]
    series = factors[accounts] - gamma * calm, -gamma * terminal, -gamma * control
    return np.asarray(np.fmin(np.concatenate(series), OVERFLOWED))


def _outcomes(plan: Plan, batch: Batch) -> _Outcomes:
    count = len(plan.names)
    each, books = plan.policies.each[:count], batch.books[:count]
    found = [plan.conditional.log_factor(growth, batch.terms) for growth in batch.growth]
    factors, infinite = (np.array(part) for part in zip(*found, strict=True))
    has_grid = (each["kind"] != holdings.FIXED)[:, None]
    off_grid = has_grid * batch.market["off_grid"] + books["off_grid"]
    counts = books["surplus"] < 0, books["ruined"], infinite[each["tail_account"]], off_grid
    return _Outcomes(
        fan=batch.fan[:count],
        terminal=books["surplus"],
        first_year=batch.first_year[:count],
        discount=np.exp(-batch.market["accrued"]),
        counts=np.array(counts),
        log_disutility=_log_disutilities(plan, batch, factors),
    )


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


def _summed(outcomes: _Outcomes, traces: Array) -> Tally:
    values = np.concatenate([outcomes.terminal, outcomes.discount])
    if not np.abs(values).max() < _LARGEST_SURPLUS:
        raise SolverError(
            "The simulated surplus grew past floating point's range. Use more time_steps or the "
            "default scheme, or shorten the horizon."
        )
    paths, mean = values.shape[1], values.mean(axis=1)
    deviations = values - mean[:, None]
    squares = deviations**2
    powers = [power.sum(axis=1) for power in (squares, squares * deviations, squares**2)]
    log_means = _log_mean(outcomes.log_disutility, np.ones(paths))
    relative = np.expm1(outcomes.log_disutility - log_means[:, None])
    return Tally(
        paths=np.array(float(paths)),
        moments=np.array([mean, *powers]),
        counts=outcomes.counts.sum(axis=-1),
        log_means=log_means,
        # einsum keeps clear of BLAS, whose sums depend on its own threads.
        products=np.einsum("ip,jp->ij", relative, relative),
        fan=paths * _fan_quantiles(outcomes.fan),
        points=np.sort([outcomes.terminal, outcomes.first_year]),
        weights=np.ones(paths),
        traces=traces,
    )


def tally_group(plan: Plan, group: int, check_stop: Callable[[], None]) -> Tally:
    """Simulate one group of paths and sum it up."""
    first = group * GROUP_PATHS
    paths = min(GROUP_PATHS, plan.request.simulation.paths - first)
    outcomes, traces = [], []
    with np.errstate(all="ignore"):
        for start in range(first, first + paths, LANES):
            batch = run_batch(plan, start // LANES, check_stop)
            outcomes.append(_outcomes(plan, batch))
            traces.append(batch.traces)
        joined = (np.concatenate(parts, -1)[..., :paths] for parts in zip(*outcomes, strict=True))
        return _summed(_Outcomes(*joined), traces[0])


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
        counts=np.sum(parts.counts, axis=0),
        log_means=overall,
        products=within + np.einsum("g,gi,gj->ij", paths, offsets, offsets),
        fan=np.sum(parts.fan, axis=0),
        points=np.concatenate(parts.points, axis=-1),
        weights=np.concatenate(parts.weights),
        traces=parts.traces[0],
    )


def thinned(tally: Tally) -> Tally:
    """The same tally with fewer points, given that each of its points is one path."""
    points, weights = thin(np.sort(tally.points))
    return tally._replace(points=points, weights=weights)
