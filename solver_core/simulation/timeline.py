"""The time grid, with everything about a step that is the same on every path."""

import math

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array
from solver_core.model.cir import bond_coefficients
from solver_core.model.problem import Problem
from solver_core.model.rates import discount_exponents, shifts
from solver_core.model.reach import mean_levels
from solver_core.simulation.batch import Rows

Indices = NDArray[np.int64]

_KNOT_INTERVALS = 100
_FAN_INTERVALS = 20
_TRACE_INTERVALS = 500
_INSURANCE_ROWS = 500
# How far the further control variates lie from the first. The regression scales them.
_PERTURBATION = 0.1

_FLOAT_FIELDS = (
    "dt",
    "decay",  # E[y'] = decay · y + pull
    "pull",
    "variance_slope",  # Var[y'] = variance_slope · y + variance_floor
    "variance_floor",
    "memory",  # the step's mean level is expected to be θ + memory · (y − θ)
    "bridge",  # how much ∫ y dt rises with y'
    "shift",  # ∫ ψ dt
    "horizon_duration",  # b of the zero bond that matures at the horizon
    "hedge_duration",  # the duration that the optimal strategy gives to the surplus itself
    "later",  # the weight of the strategy tables' next row
    "elapsed",  # t / T
    "lower_tilt",  # the second control variate's A, over the first's
    "probe",  # the others' added exposure to the rate, over √y
    "mean_root",  # about the mean of √y
    "per_spread",  # and one over its spread
)
_INDEX_FIELDS = (
    "row",  # of the insurance tables
    "policy_row",  # of the strategy tables
    "knot",  # where the growth to the step's end is recorded, or -1
    "fan",  # likewise for every path's surplus
    "trace",  # and for the sample paths
    "ends_first_year",
    "rebalances",  # whether it starts on a rebalancing date
)
STEP = np.dtype([(n, np.float64) for n in _FLOAT_FIELDS] + [(n, np.int64) for n in _INDEX_FIELDS])


def spread(last: int, intervals: int) -> Indices:
    """Up to `intervals` + 1 evenly spread indices from 0 to `last`."""
    return np.unique(np.linspace(0, last, intervals + 1).round().astype(np.int64))


def slots(chosen: Indices, steps: int) -> Indices:
    """For each step's end, its place among the chosen times, or -1."""
    places = np.full(steps + 1, -1)
    places[chosen] = np.arange(chosen.size)
    return places[1:]


def _nearest(values: Array, among: Array) -> Indices:
    return np.interp(values, among, np.arange(among.size)).round().astype(np.int64)


def sensitivities(problem: Problem, times: Array) -> Array:
    """B as [time, asset], in one call however many the steps are."""
    (life, ageing), rates = problem.market.life, problem.rates
    left = life - np.outer(times, ageing)
    return bond_coefficients(left.ravel(), rates.kappa + rates.phi, rates.sigma)[0].reshape(
        left.shape
    )


def changes_with_time(problem: Problem) -> bool:
    """Whether there is a curve, a bond that ages or a reserve that runs off."""
    market, payments = problem.market, problem.market.payments
    runs_off = len(payments.amounts) > payments.renewed.shape[1]
    return bool(problem.rates.curve.size or market.life[1].any() or runs_off)


def _policy_intervals(problem: Problem, steps: int) -> int:
    """Enough that the strategy tables err about as much in time as on their other axes."""
    if not changes_with_time(problem):
        return 20 if problem.market.horizon <= 5 else 40
    # A floor's sharp bend moves across total assets as the reserves do.
    return min(max(steps, 40), 160) if problem.sheet.solvency_floor else 40


def even_times(horizon: float, steps: int) -> Array:
    """Nearly even times, with t = 1 among them if it can be."""
    if horizon <= 1 or steps == 1:
        return np.linspace(0, horizon, steps + 1)
    first_year = min(max(round(steps / horizon), 1), steps - 1)
    later = np.linspace(1, horizon, steps - first_year + 1)
    return np.append(np.linspace(0, 1, first_year + 1), later[1:])


class Timeline:
    """The steps, the times at which paths are recorded, and the tables' times."""

    def __init__(self, problem: Problem, times: Array, euler: bool, dates_a_year: int = 0) -> None:
        """`dates_a_year` is that of rebalancing, and zero where trading is continuous."""
        self.times, count, dt, horizon = times, times.size - 1, np.diff(times), times[-1]
        # Euler reads coefficients at the start of a step, and the default scheme at its middle.
        self.middles = times[:-1] + (0 if euler else dt / 2)
        self.decision_times = times[:-1] if dates_a_year else self.middles
        self.B = sensitivities(problem, self.middles)

        self.knots, self.fans, traces = (
            spread(count, n) for n in (_KNOT_INTERVALS, _FAN_INTERVALS, _TRACE_INTERVALS)
        )
        self.knot_times, self.fan_times = times[self.knots], times[self.fans]
        self.trace_times, self.has_first_year = times[traces], bool((times == 1).any())
        halves = np.diff(self.knot_times) / 2
        self.knot_weights = np.append(halves, 0) + np.append(0, halves)
        if euler:
            # Its cash flows fall at the end of their step, half a step after the trapezoid's.
            self.knot_weights[[0, -1]] += -dt[0] / 2, dt[-1] / 2
        self.rows = spread(count - 1, _INSURANCE_ROWS - 1)
        # Hedges change fastest near the horizon.
        self.policy_times = horizon * (
            1 - np.linspace(1, 0, _policy_intervals(problem, count) + 1) ** 1.5
        )

        self.steps: Rows = np.zeros(count, STEP)
        steps = self.steps
        steps["dt"], steps["ends_first_year"] = dt, times[1:] == 1
        for name, chosen in ("knot", self.knots), ("fan", self.fans), ("trace", traces):
            steps[name] = slots(chosen, count)
        steps["row"] = _nearest(self.middles, self.middles[self.rows])
        steps["policy_row"], steps["later"] = self.policy_position(problem, self.decision_times)
        steps["shift"] = np.diff(shifts(problem.rates, times)[1])
        if dates_a_year:
            steps["rebalances"][self.dates(dates_a_year)[:-1]] = True
        self._fill_rate_moments(problem, dt)
        self._fill_controls(problem, dt)

    def dates(self, a_year: int) -> Indices:
        """The grid times nearest to that many dates a year, and the horizon."""
        wanted = np.append(np.arange(0, self.times[-1], 1 / a_year), self.times[-1])
        return np.unique(_nearest(wanted, self.times))

    def policy_position(self, problem: Problem, times: Array) -> tuple[Indices, Array]:
        """The strategy tables' row before each time, and the weight of the next one.

        The weights are linear in the hedging bond's risk, which stays finite as it nears maturity.
        """
        nodes, hedging = self.policy_times, problem.market.hedging
        row = (np.searchsorted(nodes, times, "right") - 1).clip(0, nodes.size - 2)
        B = sensitivities(problem, nodes)[:, hedging]
        risk = B if hedging >= 0 else np.ones(nodes.size)
        later = (times - nodes[row]) * risk[row + 1]
        return row, later / (later + (nodes[row + 1] - times) * risk[row])

    def _fill_rate_moments(self, problem: Problem, dt: Array) -> None:
        steps, (kappa, theta, sigma, *_) = self.steps, problem.rates
        lost = -np.expm1(-kappa * dt)
        steps["decay"], steps["pull"] = np.exp(-kappa * dt), theta * lost
        steps["variance_slope"] = sigma**2 * steps["decay"] * lost / kappa
        steps["variance_floor"] = sigma**2 * theta * lost**2 / (2 * kappa)
        steps["memory"] = np.minimum(lost / (kappa * dt), 1)
        steps["bridge"] = np.tanh(kappa * dt / 2) / kappa

    def _fill_controls(self, problem: Problem, dt: Array) -> None:
        steps, rates, horizon = self.steps, problem.rates, problem.market.horizon
        b = steps["horizon_duration"] = discount_exponents(rates, self.middles, horizon)[1]
        steps["elapsed"] = self.middles / horizon
        steps["lower_tilt"] = 1 - _PERTURBATION * (1 - steps["elapsed"][self.rows][steps["row"]])
        steps["mean_root"] = np.sqrt(mean_levels(rates, self.times[1:]))
        steps["per_spread"] = 1 / (rates.sigma * math.sqrt(min(horizon, 0.5 / rates.kappa)))
        variance = math.fsum((b * steps["mean_root"]) ** 2 * dt)
        steps["probe"] = _PERTURBATION * b / math.sqrt(variance or 1.0)
