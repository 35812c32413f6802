"""Sample each strategy into the tables that the kernels read."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array, kernel
from solver_core.methods.constrained.extent import Extent
from solver_core.methods.constrained.portfolio import limits_of
from solver_core.methods.surface import rows_of
from solver_core.model.market import durations
from solver_core.model.problem import Problem
from solver_core.model.rates import discount_exponents
from solver_core.schema import Progress, stage
from solver_core.simulation import holdings
from solver_core.simulation.allowed import cut_back
from solver_core.simulation.batch import HEDGED_ACCOUNT, Row
from solver_core.simulation.holdings import COLUMNS, Axis, Policies, axis_around, table_levels
from solver_core.simulation.insurance import reserve_tables
from solver_core.simulation.lookup import blank_table
from solver_core.simulation.request import StrategyName
from solver_core.simulation.results import Fan
from solver_core.simulation.sources import Sources
from solver_core.simulation.timeline import Timeline
from solver_core.solution import Solution

# Beyond the solved range a strategy keeps the slope that it has over this share of it.
_EDGE = 0.02
_ROUNDING = 1e-7


def _sample(solution: Solution, part: str, t: Array | float, y: Array, x: Array | float) -> Array:
    """The part's amounts in those states, with the asset last."""
    states = np.broadcast_arrays(t, y, x)
    table = solution.surface.evaluate(*(np.array(each, float).ravel() for each in states))
    return table[rows_of(solution.surface, part)].T.reshape(*states[0].shape, -1)


@kernel
def _extend(found: Array, inside: NDArray[np.bool_], x: Array, low: float, high: float) -> Array:
    """The amounts at every x, from those in the columns `inside` and then at the four ends.

    `found` has the asset first, as a surface gives it.
    """
    amounts, edge = np.empty((*x.shape, len(found))), _EDGE * (high - low)
    for row in range(len(x)):
        taken = 0
        for column in range(inside.size):
            at, end, near, beyond = x[row, column], taken, taken, 0.0
            if at > high:
                end, near, beyond = -4, -3, (at - high) / edge
            elif at < low:
                end, near, beyond = -1, -2, (low - at) / edge
            for i in range(len(found)):
                amount = found[i, row, end]
                amounts[row, column, i] = amount + (amount - found[i, row, near]) * beyond
            taken += inside[column]
    return amounts


def look_up(solution: Solution, part: str, t: Array | float, y: Array, x: Array) -> Array:
    """The amounts as [row, column, asset], at each row's time and level, for any surpluses."""
    (low, high), t = solution.surface.surplus_range, np.broadcast_to(t, y.shape)
    if not solution.request.traits.honours_limits:
        unit = 1 / solution.problem.market.gamma
        ends = _sample(solution, part, t[:, None], y[:, None], np.array([0, unit]))
        return np.asarray(ends[:, :1] + np.diff(ends, axis=1) * (x / unit)[..., None])
    edge = _EDGE * (high - low)
    inside = np.asarray(((low <= x) & (x <= high)).any(axis=0))
    edges = np.tile([high, high - edge, low + edge, low], (len(x), 1))
    wanted = np.hstack([x[:, inside].clip(low, high), edges])
    found = _sample(solution, part, t[:, None], y[:, None], wanted)
    by_asset = np.ascontiguousarray(np.moveaxis(found, 2, 0))
    return _extend(by_asset, inside, np.ascontiguousarray(x), low, high)


def warm_up_lookups() -> None:
    """Without the solve under limits that would lead here, which is slow to compile."""
    _extend(np.zeros((1, 1, 5)), np.ones(1, bool), np.zeros((1, 1)), -1.0, 1.0)


def _axis(problem: Problem, reserves: Array) -> Axis:
    """The nodes are closest where total assets are likely to be, whatever range was solved."""
    extent = Extent(problem, limits_of(problem))
    low, high = (each * extent.growth for each in extent.likely(2.0))
    least, most = low.min() + reserves.min(), high.max() + reserves.max()
    scale = max(0.75 * (most - least), 0.01 * abs(most), 1e-6 * extent.unit)
    if extent.bend:
        # Holdings change fastest just above the own funds at which a floor's budget runs out.
        bend = extent.bend.centre * extent.growth.mean() + reserves.mean()
        if least < bend < most:
            return axis_around(bend + 0.1 * scale, 0.5 * scale)
    return axis_around(((least + most) / 2 + problem.total_assets) / 2, scale)


def _hedge_durations(solution: Solution, timeline: Timeline) -> Array:
    """B times the amount of the hedging bond that the solution adds for each unit of surplus."""
    per_unit = _sample(solution, "surplus_hedge", timeline.middles, np.array(solution.y_max / 2), 1)
    return np.asarray(np.sum(per_unit * timeline.B, axis=1))


def _fill_by_total(
    problem: Problem,
    solution: Solution,
    is_limited: bool,
    times: Array,
    levels: Array,
    totals: Array,
    table: Array,
    progress: Progress,
    threads: int,
) -> None:
    """Fill `table` with all that the solution holds, cut back to the limits if `is_limited`."""
    reserves = reserve_tables(problem, times, levels)[0].sum(axis=0)
    limits, (low, high) = limits_of(problem), solution.surface.surplus_range
    # In its range a solution keeps its own limits, but a floor only to the precision of its cuts.
    is_own = solution.request.traits.honours_limits and solution.request.model == problem.model
    keeps_limits = is_own and not limits.formula

    def fill(row: int) -> None:
        t, x = times[row], totals - reserves[row, :, None]
        table[row] = look_up(solution, solution.request.traits.strategy, t, levels, x)
        if is_limited:
            unsure = ((x < low) | (x > high) | (not keeps_limits)).any(axis=0)
            amounts = table[row].compress(unsure, axis=1)
            cut_back(problem, limits, t, levels, totals[unsure], amounts)
            table[row][:, unsure] = amounts

    executor = ThreadPoolExecutor(threads)
    try:
        for done, _ in enumerate(executor.map(fill, range(times.size))):
            progress(done / times.size)
    finally:
        executor.shutdown(cancel_futures=True)


def _sells_bonds_without_end(problem: Problem, table: Array) -> bool:
    """Whether the surplus hedge goes on as the surplus falls, with no limit to stop it."""
    lowest = (
        table[0, table.shape[1] // 2, :2] @ durations(problem.market, problem.rates, np.zeros(1))[0]
    )
    return bool(problem.market.hedging >= 0 and lowest[0] < 1.01 * min(lowest[1], 0))


def tabulate(
    sources: Sources, timeline: Timeline, y_max: float, progress: Progress, threads: int
) -> Policies:
    """It also sets the timeline's `hedge_duration`."""
    problem, times, levels = sources.problem, timeline.policy_times, table_levels(y_max)
    assets, on_dates = [a.name for a in problem.sheet.assets], timeline.steps["rebalances"].any()
    each = np.zeros(len(sources.by_strategy), holdings.POLICY)
    constants, axis = np.zeros((each.size, len(assets))), None
    limited = ("clipped", "optimal") if problem.sheet.limits is not None else ()
    follow_total = [
        name
        for name, solution in sources.by_strategy.items()
        if solution
        and name != "constant"
        and (
            name in limited
            or solution.request.traits.honours_limits
            or (on_dates and name == "optimal")
        )
    ]
    by_rate = blank_table(each.size, times.size, levels.size, len(assets))
    by_total = blank_table(len(follow_total), times.size, levels.size, COLUMNS, len(assets))
    steps = timeline.steps
    steps["hedge_duration"] = discount_exponents(problem.rates, timeline.middles, times[-1])[1]
    for k, (name, solution) in enumerate(sources.by_strategy.items()):
        policy: Row = each[k]
        policy["lowest"], policy["highest"] = -np.inf, np.inf
        if name in sources.shares:
            policy["kind"], constants[k] = holdings.SHARES, list(sources.shares[name].values())
        elif name == "constant" and sources.constant_amounts:
            amounts = sources.constant_amounts.model_dump()
            policy["kind"], constants[k] = holdings.AMOUNTS, [amounts.get(n, 0) for n in assets]
        elif solution is None:
            policy["kind"] = holdings.NOTHING
        elif name in follow_total:
            reserves = reserve_tables(problem, times, np.array([0, problem.rates.y0]))[0]
            axis = axis or _axis(problem, reserves[..., 1].sum(axis=0))
            policy["kind"], policy["table"] = holdings.BY_RATE_AND_TOTAL, follow_total.index(name)
            table, is_limited = by_total[policy["table"], ..., : len(assets)], name in limited
            stage_k = stage(progress, k, each.size)
            _fill_by_total(
                problem, solution, is_limited, times, levels, axis.nodes, table, stage_k, threads
            )
            policy["lowest"], policy["highest"] = solution.surface.surplus_range
            policy["tail_account"] = HEDGED_ACCOUNT * _sells_bonds_without_end(problem, table)
        else:
            part = "myopic" if name == "myopic" else "projected"
            policy["kind"] = holdings.BY_RATE
            by_rate[k, ..., : len(assets)] = _sample(solution, part, times[:, None], levels, 0.0)
            if name == "optimal":
                policy["account"] = policy["tail_account"] = HEDGED_ACCOUNT
                steps["hedge_duration"] = _hedge_durations(solution, timeline)

    each["is_affine"] = np.isin(
        each["kind"], (holdings.NOTHING, holdings.AMOUNTS, holdings.BY_RATE)
    )
    if on_dates:
        # The band is a share of total assets, so the claims decide when trades are made.
        each["is_affine"] = each["kind"] == holdings.NOTHING
    return Policies(
        each=each,
        root_max=float(np.sqrt(y_max)),
        constants=constants,
        by_rate=by_rate,
        by_total=by_total,
        axis=axis or axis_around(0.0, 1.0),
    )


def respects_limits(
    problem: Problem, name: StrategyName, policies: Policies, k: int, fan: Fan
) -> bool | None:
    """Whether strategy k aims within the model's limits; None without limits.

    Amounts and shares that are given are judged over the fan, as total assets move.
    """
    kind, constants = policies.each[k]["kind"], policies.constants[k]
    if problem.sheet.limits is None:
        return None
    if kind >= holdings.BY_RATE:
        return name in ("clipped", "optimal")
    levels, limits = np.array([0, problem.rates.y0]), limits_of(problem)
    reserves = reserve_tables(problem, np.array(fan.times), levels)[0][..., 1].sum(axis=0)
    for t, totals in zip(fan.times, (np.array(fan.quantiles) + reserves).T.copy(), strict=True):
        held = np.outer(totals.clip(0) if kind == holdings.SHARES else totals**0, constants)
        allowed = held[None].copy()
        cut_back(problem, limits, t, levels[1:], totals, allowed)
        if (np.abs(allowed - held) > _ROUNDING * np.abs(totals)[:, None]).any():
            return False
    return True
