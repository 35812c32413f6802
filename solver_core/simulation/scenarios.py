"""Scenarios from a file, as a market that the kernels replay.

The lines' noise is correlated with the model's factors. A file has no such factors, so they are
taken to be its own surprises in the rate and in each asset, made uncorrelated and of unit variance.
The insurance side then keeps its own law, and its correlations, whatever the file's drifts and
volatilities are.
"""

from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.market import durations
from solver_core.model.names import CASH
from solver_core.model.problem import Problem
from solver_core.model.rates import shifts
from solver_core.model.reserves import reserves_at
from solver_core.simulation.batch import BATCH_PATHS
from solver_core.simulation.market import FIRST_FACTOR
from solver_core.simulation.scenario_file import RATE, ScenarioOptions, Variables
from solver_core.simulation.timeline import Indices
from solver_core.tables.cells import quoted
from solver_core.tables.numbers import Mask

_SAME_TIME = 0.006
_LARGEST_USUAL_RATE = 0.3
_LARGEST_USUAL_RETURN = 0.5
_LARGEST_USUAL_GROWTH = 2.0
_WIDEST_CASH_SPREAD = 0.05
_FEWEST_SURPRISES = 10


class Scenarios(NamedTuple):
    """From time 0 to the horizon."""

    times: Array
    rates: Array
    """[scenario, time]: the observed short rate."""
    interest: Array
    """[scenario, step]: the log of cash's growth."""
    growth: Array
    """[asset, scenario, step]: what a unit becomes."""
    values: str


def _moves_unlike_an_index(assets: Array) -> bool:
    """Independent returns take back half of each change, and step further than they wander."""
    with np.errstate(all="ignore"):
        logs = np.log(assets)
        changes = np.diff(logs)
        reversal = np.sum(changes[..., 1:] * changes[..., :-1]) / np.sum(changes**2)
        steps, spread = (each.var(axis=(1, 2)).sum() for each in (changes, logs[..., 1:]))
    # One history is too short to show the first, so numbers near 1 have to pass both.
    is_near_one = np.median(assets) < _LARGEST_USUAL_GROWTH
    return bool(
        reversal < -0.2 - 2 / changes[0].size ** 0.5 or (is_near_one and steps > 1.01 * spread)
    )


def _kind_of_values(assets: Array, options: ScenarioOptions) -> str:
    if options.values or options.return_unit:
        return options.values or "return"
    later = assets[..., 1:]
    if (later < 0).any() or np.median(later) < _LARGEST_USUAL_RETURN:
        return "return"
    starts_blank = np.isnan(assets[..., 0]).all() and not np.isnan(later).all()
    if starts_blank or _moves_unlike_an_index(assets):
        raise InputError(
            "The assets' numbers are all positive, but do not move as an index does. Set values to "
            "gross_return for numbers such as 1.02, or to return or index.",
            "/scenarios/values",
        )
    return "index"


def _up_to_horizon(times: Array, horizon: float) -> Array:
    """Times that are written to a few digits are taken to mean one year and the horizon."""
    for exact in 1.0, horizon:
        closest = np.abs(times - exact).argmin()
        if closest and abs(times[closest] - exact) < _SAME_TIME:
            times[closest] = exact
    if horizon not in times:
        last = times[times < horizon][-1]
        cause = "end at" if last == times[-1] else "have no time at the horizon, and last have"
        raise InputError(
            f"The scenarios {cause} {last:.6g} years, and the horizon is {horizon:g}. Set "
            "model.horizon to one of their times, or set scenarios.time_unit if they are misread.",
            "/model/horizon",
        )
    times = times[times <= horizon]
    if (longest := np.diff(times).max()) > 1 + 2 * _SAME_TIME:
        raise InputError(
            f"A step of the scenarios is {longest:.4g} years, and may be one at most. Give shorter "
            "steps, or set time_unit if they are not in years.",
            "/scenarios/time_unit",
        )
    return times


def _check_cells(name: str, is_bad: Mask, times: Array, fault: str, pointer: str = "/file") -> None:
    if is_bad.any():
        scenario, n = np.argwhere(is_bad)[0]
        where = f"In scenario number {scenario + 1}, after {times[n]:.4g} years, {quoted(name)}"
        raise InputError(f"{where} {fault}", pointer)


def scenarios_of(variables: Variables, problem: Problem, options: ScenarioOptions) -> Scenarios:
    times, matrices = variables.times, dict(variables.matrices)
    rates, names = matrices.pop(RATE), list(matrices)
    if times.size < 2:
        raise InputError("The scenarios have one time only. Give them up to the horizon.", "/file")
    assets = np.array(list(matrices.values()))
    values = _kind_of_values(assets, options)
    opening = np.nan_to_num(assets[..., 0] - (values == "gross_return"))
    if values != "index" and opening.any():
        if times[0] == 0:
            raise InputError(
                "The assets have returns at time 0, where no period ends. Put each return at the "
                "end of its period, and leave those at time 0 blank.",
                "/file",
            )
        # The first row is a period's return, so the scenarios start a period before it.
        start = 2 * times[0] - times[1]
        times = np.append(start if abs(start) > 3 * _SAME_TIME else 0.0, times)
        today = rates[0, 0] if len(rates) == 1 else problem.model.short_rate.initial
        rates, assets = np.insert(rates, 0, today, axis=1), np.insert(assets, 0, np.nan, axis=2)
    times = _up_to_horizon(times - times[0], problem.market.horizon)
    rates, assets = rates[:, : times.size], assets[..., : times.size]

    _check_cells(RATE, np.isnan(rates), times, "is blank. Fill it in.")
    if np.median(np.abs(rates)) > _LARGEST_USUAL_RATE and not options.rate_unit:
        raise InputError(
            f"The short rate is typically {np.median(rates):.4g}, which looks like a percentage. "
            "Set rate_unit to percent, or to decimal if that is meant.",
            "/scenarios/rate_unit",
        )
    _check_cells(RATE, np.abs(rates) >= 1, times, "is 100% or more in size. Correct it.")
    first = int(values != "index")
    for name, matrix in zip(names, assets[..., first:], strict=True):
        _check_cells(name, np.isnan(matrix), times[first:], "is blank. Fill it in.")
        if values == "return":
            fault = (
                "loses 100% or more. If the returns are percentages, set return_unit to percent."
            )
            _check_cells(name, matrix <= -1, times[1:], fault, "/scenarios/return_unit")
        else:
            _check_cells(name, matrix <= 0, times[first:], "is not positive. Correct it.")
    growth = assets[..., 1:] + (values == "return") if first else assets[..., 1:] / assets[..., :-1]
    interest = (rates[:, 1:] + rates[:, :-1]) / 2 * np.diff(times)
    if CASH in names:
        earned, due = (
            each.sum(axis=1).mean() / times[-1] for each in (np.log(growth[-1]), interest)
        )
        if abs(earned - due) > _WIDEST_CASH_SPREAD:
            raise InputError(
                f"{quoted(CASH)} earns {earned:.1%} a year, where the short rate is {due:.1%}. "
                "Give it as the assets are given and not as a yearly rate, or remove it.",
                "/file",
            )
        interest, growth = np.log(growth[-1]), growth[:-1]
    return Scenarios(times, rates, interest, growth, values)


def _whitened(surprises: Array) -> Array | None:
    """None where they are too few, or too alike, to tell the factors apart."""
    rows = surprises.reshape(len(surprises), -1)
    rows = rows - rows.mean(axis=1, keepdims=True)
    covariance = np.einsum("in,jn->ij", rows, rows) / rows.shape[1]
    sizes = np.sqrt(np.diag(covariance))
    if rows.shape[1] < _FEWEST_SURPRISES * len(rows) or sizes.min() < 1e-6:
        return None
    if np.linalg.eigvalsh(covariance / np.outer(sizes, sizes))[0] < 1e-8:
        return None
    inverse = np.linalg.inv(np.linalg.cholesky(covariance))
    return np.asarray(np.einsum("ij,jn->in", inverse, rows)).reshape(surprises.shape)


class Replay:
    """Path p follows scenario p modulo their number."""

    def __init__(self, scenarios: Scenarios, problem: Problem, seed: int) -> None:
        market, rates, times = problem.market, problem.rates, scenarios.times
        levels = scenarios.rates - shifts(rates, times)[0]
        self.times, self.levels = times, levels
        dt, middles = np.diff(times), (times[1:] + times[:-1]) / 2
        area = (levels[:, 1:] + levels[:, :-1]) / 2 * dt
        martingale = np.diff(levels) + rates.kappa * (area - rates.theta * dt)
        gain = -(rates.phi * area + martingale)

        # The reserves are revalued as one zero bond with their sensitivity to the rate.
        values, money_duration = reserves_at(market.payments, rates, middles, 0 * dt + rates.y0)
        b = np.maximum(money_duration / np.maximum(values.sum(axis=0), 1e-300), 1e-9)
        compounded = np.expm1(b * gain - (b * rates.sigma) ** 2 / 2 * area.clip(0)) / b
        compounded *= np.exp(scenarios.interest / 2)

        noisy, B = market.volatility > 0, durations(market, rates, middles).T[:, None]
        own = np.log(scenarios.growth[noisy]) - scenarios.interest - B[noisy] * gain
        of_rate = martingale / np.sqrt(levels[:, :-1].clip(rates.theta / 16))
        surprises = np.concatenate([of_rate[None], own]) / np.sqrt(dt)
        normals, self._seed, self._factors = _whitened(surprises), seed, len(surprises)
        self.is_correlated = normals is not None
        first = [levels[:, 1:], scenarios.interest, compounded]
        rows = np.concatenate([first, surprises if normals is None else normals, scenarios.growth])
        self._steps = rows.transpose(2, 0, 1)

    def _chosen(self, batch: int) -> Indices:
        return (batch * BATCH_PATHS + np.arange(BATCH_PATHS)) % len(self.levels)

    def opening_levels(self, batch: int) -> Array:
        return np.asarray(self.levels[self._chosen(batch), 0])

    def steps(self, batch: int, first: int, end: int) -> Array:
        """[step, row, path], for `replay_market`."""
        steps = np.ascontiguousarray(self._steps[first:end][..., self._chosen(batch)])
        if not self.is_correlated:
            factors = steps[:, FIRST_FACTOR : FIRST_FACTOR + self._factors]
            factors[:] = np.random.default_rng([self._seed, batch, first]).normal(
                size=factors.shape
            )
        return steps
