"""Sample each strategy's solution into the tables that the kernels read."""

import math

import numpy as np

from solver_core.compiled import Array
from solver_core.methods.surface import rows_of
from solver_core.model.parameters import Limits
from solver_core.model.problem import Problem
from solver_core.model.rates import discount_exponents
from solver_core.schema import Progress
from solver_core.simulation import holdings
from solver_core.simulation.holdings import LEVEL_CELLS, SURPLUS_CELLS, Policies
from solver_core.simulation.lanes import CALM_LEDGER, HEDGED_ACCOUNT
from solver_core.simulation.request import ConstantAmounts, StrategyName
from solver_core.simulation.sources import Sources
from solver_core.simulation.timeline import Timeline, bond_durations
from solver_core.solution import Solution

# Stands for a limit that is absent: infinity times a zero volatility would be NaN.
_NO_LIMIT = 1e200


def table_levels(y_max: float) -> Array:
    """The tables' nodes. The first is just above zero, where an exposure has its limit."""
    return y_max * np.maximum(np.linspace(0, 1, LEVEL_CELLS + 1) ** 2, 1e-14)


def sample(solution: Solution, times: Array, surpluses: Array) -> Array:
    """The surface's rows, as [row, time, level, surplus]."""
    t, y, x = np.meshgrid(times, table_levels(solution.y_max), surpluses, indexing="ij")
    return solution.surface.evaluate(t.ravel(), y.ravel(), x.ravel()).reshape(-1, *t.shape)


def _exposures(solution: Solution, times: Array, amounts: Array) -> Array:
    """[time, asset, level, surplus] from the two rows of a sampled part."""
    problem = solution.problem
    roots = np.sqrt(table_levels(solution.y_max))
    sigma_p = -problem.rates.sigma * np.outer(bond_durations(problem, times), roots)
    bond = amounts[-1] * sigma_p[..., None]
    return np.stack([amounts[0] * problem.market.volatility[0], bond], axis=1)


def _feedback_table(solution: Solution, times: Array, progress: Progress) -> Array:
    surpluses = np.linspace(*solution.surface.surplus_range, SURPLUS_CELLS + 1)
    table = np.empty((times.size, 2, LEVEL_CELLS + 1, surpluses.size))
    for row in range(times.size):
        progress(row / times.size)
        now = times[row : row + 1]
        table[row] = _exposures(
            solution, now, sample(solution, now, surpluses)[rows_of(solution.surface, "optimal")]
        )[0]
    return table


def hedge_durations(problem: Problem, sources: Sources, times: Array) -> Array:
    """B times the bond amount that `exact` adds for each unit of surplus."""
    solution = sources.solutions.get("exact")
    if solution is None:
        return discount_exponents(problem.rates, times, problem.market.horizon)[1]
    levels, unit = np.full(times.size, solution.y_max / 2), np.ones(times.size)
    per_unit = solution.surface.evaluate(times, levels, unit)[
        rows_of(solution.surface, "surplus_hedge")
    ][1]
    return np.asarray(per_unit * bond_durations(problem, times))


def _limit_table(limits: Limits) -> Array:
    bounds = [[asset.lower, asset.upper] for asset in (limits.stock, limits.bond)]
    return np.clip(bounds, -_NO_LIMIT, _NO_LIMIT)


def tabulate(sources: Sources, timeline: Timeline, y_max: float, progress: Progress) -> Policies:
    times, each = timeline.row_times, np.zeros(len(sources.by_strategy), holdings.POLICY)
    tables = np.zeros((each.size, times.size, 2, LEVEL_CELLS + 1))
    feedback, surplus_range = np.empty((0, 0, 0, 0)), (0.0, 0.0)
    sampled = {
        method: sample(solution, times, np.zeros(1))
        for method, solution in sources.solutions.items()
        if method != "constrained"
    }
    for k, (name, solution) in enumerate(sources.by_strategy.items()):
        policy = each[k]
        if solution is None or name == "constant":
            amounts = _fixed_amounts(sources, name)
            policy["kind"] = holdings.FIXED
            policy["stock"], policy["bond"] = amounts.stock, amounts.bond
        elif solution.request.method == "constrained":
            policy["kind"] = holdings.FEEDBACK
            feedback = _feedback_table(solution, times, progress)
            surplus_range = solution.surface.surplus_range
        else:
            part = sampled[solution.request.method][
                rows_of(solution.surface, "myopic" if name == "myopic" else "projected")
            ]
            tables[k] = _exposures(solution, times, part)[..., 0]
            policy["kind"] = holdings.CLIPPED if name == "clipped" else holdings.TABULATED
            policy["table"] = k
            if name == "optimal":
                policy["account"] = policy["tail_account"] = HEDGED_ACCOUNT

    model, nonlinear = sources.request.model, np.isin(each["kind"], holdings.NONLINEAR)
    limits = model.limits or Limits()
    if model.bond and limits.bond.min is None:
        # With no limit to stop it, the surplus hedge sells ever more bonds as the surplus falls.
        each["tail_account"][nonlinear] = HEDGED_ACCOUNT
    # One twin corrects both `clipped` and `optimal`, and so adds no noise to their difference.
    twin = each[nonlinear][-1:]
    twin["ledger"] = CALM_LEDGER
    each = np.concatenate([each, twin])
    return Policies(each, math.sqrt(y_max), tables, feedback, *surplus_range, _limit_table(limits))


def _fixed_amounts(sources: Sources, name: StrategyName) -> ConstantAmounts:
    return (name == "constant" and sources.constant_amounts) or ConstantAmounts()


def respects_limits(sources: Sources, name: StrategyName) -> bool | None:
    """Whether the strategy is held within the model's limits; None without limits."""
    limits = sources.request.model.limits
    if limits is None:
        return None
    if name not in ("cash", "constant"):
        return name in ("clipped", "optimal")
    amounts = _fixed_amounts(sources, name)
    held = (limits.stock, amounts.stock), (limits.bond, amounts.bond)
    return all(limit.lower <= amount <= limit.upper for limit, amount in held)
