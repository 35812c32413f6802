"""From the tally of every path to the result."""

import math

import numpy as np

from solver_core.compiled import Array
from solver_core.model.names import CASH
from solver_core.model.rates import shifts
from solver_core.simulation import checks
from solver_core.simulation.distribution import Distribution
from solver_core.simulation.notices import warnings_for
from solver_core.simulation.plan import Plan
from solver_core.simulation.results import (
    Breach,
    Checks,
    Estimate,
    Fan,
    Histogram,
    LevelEstimate,
    SamplePaths,
    SimulationResult,
    SolvencyResult,
    StrategyResult,
    TradingResult,
)
from solver_core.simulation.strategies import respects_limits
from solver_core.simulation.tally import (
    COSTS,
    FAN_LEVELS,
    LEFT_GRID,
    NEGATIVE,
    OFF_GRID,
    RUINED,
    TRADED,
    Tally,
)
from solver_core.simulation.utility import Utilities

_ONE_YEAR_LEVEL = 0.995
_HISTOGRAM_TAIL = 0.001


def _mean_and_std(moments: Array, paths: float) -> tuple[Estimate, Estimate]:
    mean, second, _, fourth = moments
    std = math.sqrt(second / (paths - 1))
    spread = fourth / paths - (paths - 3) / (paths - 1) * std**4
    variance_error = math.sqrt(max(spread, 0) / paths)
    return (
        Estimate(value=mean, standard_error=std / math.sqrt(paths)),
        Estimate(value=std, standard_error=variance_error / (2 * std) if std else 0.0),
    )


def _probability(count: float, paths: float) -> Estimate:
    # An event that was never seen is not known to be impossible, so it has one path's error.
    doubt = min(max(count, 1), paths - 1) / paths
    return Estimate(value=count / paths, standard_error=math.sqrt(doubt * (1 - doubt) / paths))


def _quantile(surplus: Distribution, level: float) -> LevelEstimate:
    error = surplus.quantile_error(level)
    return LevelEstimate(level=level, value=surplus.quantile(level), standard_error=error)


def _value_at_risk(surplus: Distribution, opening: float, level: float) -> LevelEstimate:
    loss, error = opening - surplus.quantile(1 - level), surplus.quantile_error(1 - level)
    return LevelEstimate(level=level, value=loss, standard_error=error)


def _tail_value_at_risk(surplus: Distribution, opening: float, level: float) -> LevelEstimate:
    mean, error = surplus.tail_mean(1 - level)
    return LevelEstimate(level=level, value=opening - mean, standard_error=error)


def _histogram_edges(terminals: list[Distribution], bins: int) -> Array:
    low = min(surplus.quantile(_HISTOGRAM_TAIL) for surplus in terminals)
    high = max(surplus.quantile(1 - _HISTOGRAM_TAIL) for surplus in terminals)
    # Keeps the bins apart, and the paths inside them, when every path ends at the same surplus.
    margin = 1e-9 * max(abs(low), abs(high)) or 0.5
    return np.linspace(low - margin, high + margin, bins + 1)


def _histogram(surplus: Distribution, edges: Array, paths: float) -> Histogram:
    below = surplus.counts_below(edges)
    return Histogram(
        edges=edges.tolist(),
        counts=np.diff(below).tolist(),
        below=below[0],
        above=round(paths) - below[-1],
    )


def _fan(plan: Plan, tally: Tally, k: int, terminal: Distribution) -> Fan:
    quantiles = plan.dynamics.initial_surplus + tally.fan[k] / tally.paths
    quantiles[:, -1] = [terminal.quantile(level) for level in FAN_LEVELS]
    times = plan.timeline.fan_times
    return Fan(times=times.tolist(), levels=FAN_LEVELS.tolist(), quantiles=quantiles.tolist())


def _trading(plan: Plan, tally: Tally, k: int) -> TradingResult:
    def mean(row: int, unit: float) -> Estimate:
        if unit <= 0:
            return Estimate(value=None, standard_error=None)
        moments = tally.moments[:, row * len(plan.names) + k] / unit ** np.arange(1, 5)
        return _mean_and_std(moments, float(tally.paths))[0]

    years = plan.problem.market.horizon
    return TradingResult(
        traded=mean(TRADED, years),
        turnover=mean(TRADED, years * plan.problem.total_assets),
        cost=mean(COSTS, 1.0),
        first_trade_cost=tally.first_costs[k],
    )


def _solvency(plan: Plan, tally: Tally, k: int) -> SolvencyResult | None:
    if plan.solvency is None:
        return None
    paths, dates = float(tally.paths), plan.solvency.dates
    floor, whole, *others = (
        Breach(
            ratio=level,
            within_a_year=_probability(soon, paths),
            before_horizon=_probability(ever, paths),
        )
        for level, (soon, ever) in zip(plan.solvency_levels, tally.breaches[..., k], strict=True)
    )
    times, quantiles = dates["dt"][dates["fan"] >= 0], tally.ratio_fan[k] / paths
    return SolvencyResult(
        fan=Fan(times=times.tolist(), levels=FAN_LEVELS.tolist(), quantiles=quantiles.tolist()),
        under_floor=floor if floor.ratio else None,
        under_100_percent=whole,
        under_levels=others,
    )


def _strategies(plan: Plan, tally: Tally) -> list[StrategyResult]:
    settings, opening = plan.request.simulation, plan.request.model.initial_surplus
    paths, utilities = float(tally.paths), Utilities(plan, tally)
    terminals = [Distribution(points, tally.weights) for points in tally.points[0]]
    edges, levels = _histogram_edges(terminals, settings.histogram_bins), settings.risk_levels

    def result(k: int, terminal: Distribution) -> StrategyResult:
        solution, one_year, one_year_tail = plan.sources.by_strategy[plan.names[k]], None, None
        if plan.timeline.has_first_year:
            after_a_year = Distribution(tally.points[1, k], tally.weights)
            one_year = _value_at_risk(after_a_year, opening, _ONE_YEAR_LEVEL)
            one_year_tail = _tail_value_at_risk(after_a_year, opening, _ONE_YEAR_LEVEL)
        mean, std = _mean_and_std(tally.moments[:, k], paths)
        if plan.has_infinite_variance:
            mean, std = (Estimate(value=e.value, standard_error=None) for e in (mean, std))
        expected_utility, certainty_equivalent = utilities.best(k)
        fan = _fan(plan, tally, k, terminal)
        return StrategyResult(
            method=solution and solution.request.method,
            respects_limits=respects_limits(plan.problem, plan.names[k], plan.policies, k, fan),
            mean=mean,
            std=std,
            probability_negative=_probability(tally.counts[NEGATIVE, k], paths),
            ruin_probability=_probability(tally.counts[RUINED, k], paths),
            expected_utility=expected_utility,
            certainty_equivalent=certainty_equivalent,
            utility=utilities.diagnosis(k),
            sample_mean=utilities.sample_mean(k),
            gains={name: utilities.gain(k, n) for n, name in enumerate(plan.names) if n != k},
            quantiles=[_quantile(terminal, level) for level in settings.quantile_levels],
            value_at_risk=[_value_at_risk(terminal, opening, level) for level in levels],
            tail_value_at_risk=[_tail_value_at_risk(terminal, opening, level) for level in levels],
            one_year_value_at_risk=one_year,
            one_year_tail_value_at_risk=one_year_tail,
            off_grid_share=tally.counts[OFF_GRID, k] / (paths * plan.timeline.steps.size),
            left_grid_share=tally.counts[LEFT_GRID, k] / paths,
            fan=fan,
            histogram=_histogram(terminal, edges, paths),
            trading=_trading(plan, tally, k) if plan.trading.on_dates else None,
            solvency=_solvency(plan, tally, k),
        )

    return [result(k, terminal) for k, terminal in enumerate(terminals)]


def _sample_paths(plan: Plan, traces: Array) -> SamplePaths:
    times, levels = plan.timeline.trace_times, traces[-1] if plan.replay else traces[-1].clip(0)
    return SamplePaths(
        times=times.tolist(),
        rate=(levels + shifts(plan.problem.rates, times)[0]).tolist(),
        surplus=dict(zip(plan.names, traces[:-1].tolist(), strict=True)),
    )


def summarise(plan: Plan, tally: Tally) -> SimulationResult:
    results = dict(zip(plan.names, _strategies(plan, tally), strict=True))
    optimum = plan.optimum_to_check()
    discount = _mean_and_std(tally.moments[:, -1], float(tally.paths))[0]
    found = Checks(
        value_function=optimum and checks.against_value_function(plan, optimum, results["optimal"]),
        discount_factor=checks.against_mean_discount(discount, plan),
    )
    return SimulationResult(
        request=plan.request,
        strategies=results,
        constant_amounts=plan.sources.constant_amounts,
        shares={
            name: held | {CASH: 1 - math.fsum(held.values())}
            for name, held in plan.sources.shares.items()
        },
        sample_paths=_sample_paths(plan, tally.traces),
        checks=found,
        warnings=warnings_for(plan, results, found),
    )
