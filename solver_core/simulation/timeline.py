"""The time grid, with everything about a step that is the same on every path."""

import numpy as np
from numpy.typing import NDArray

from solver_core.compiled import Array
from solver_core.methods.article.amounts import pair_of
from solver_core.model.cir import bond_coefficients
from solver_core.model.problem import Problem
from solver_core.model.rates import shifts
from solver_core.simulation.lanes import Rows

Indices = NDArray[np.int64]

_KNOT_INTERVALS = 100
_FAN_INTERVALS = 20
_TRACE_INTERVALS = 500
_TABLE_ROWS = 250

_FLOAT_FIELDS = (
    "dt",
    "decay",  # E[y'] = decay · y + pull
    "pull",
    "variance_slope",  # Var[y'] = variance_slope · y + variance_floor
    "variance_floor",
    "memory",  # the step's mean level is expected to be θ + memory · (y − θ)
    "bridge",  # how much ∫ y dt rises with y'
    "shift",  # ∫ ψ dt
    "bond_duration",  # B
    "hedge_duration",  # the duration that the optimal strategy gives to the surplus itself
)
_INDEX_FIELDS = (
    "row",  # of the strategy tables
    "knot",  # where the growth to the step's end is recorded, or -1
    "fan",  # likewise for every path's surplus
    "trace",  # and for the sample paths
    "ends_first_year",
)
STEP = np.dtype([(n, np.float64) for n in _FLOAT_FIELDS] + [(n, np.int64) for n in _INDEX_FIELDS])


def _spread(last: int, intervals: int) -> Indices:
    """Up to `intervals` + 1 evenly spread indices from 0 to `last`."""
    return np.unique(np.linspace(0, last, intervals + 1).round().astype(np.int64))


def _slots(chosen: Indices, steps: int) -> Indices:
    slots = np.full(steps + 1, -1)
    slots[chosen] = np.arange(chosen.size)
    return slots[1:]


def _grid(horizon: float, steps: int) -> tuple[Array, int | None]:
    """The times, nearly even with t = 1 among them, and the index of t = 1."""
    if horizon <= 1 or steps == 1:
        return np.linspace(0, horizon, steps + 1), steps if horizon == 1 else None
    first_year = min(max(round(steps / horizon), 1), steps - 1)
    later = np.linspace(1, horizon, steps - first_year + 1)
    return np.append(np.linspace(0, 1, first_year + 1), later[1:]), first_year


class Timeline:
    """The steps, the times at which paths are recorded, and the strategy tables' times."""

    def __init__(self, problem: Problem, count: int, euler: bool) -> None:
        self.times, first_year = _grid(problem.market.horizon, count)
        dt = np.diff(self.times)
        # Euler reads the strategy at the start of a step, and the default scheme at its middle.
        self.decision_times = self.times[:-1] + (0 if euler else dt / 2)

        knots, fans, traces = (
            _spread(count, n) for n in (_KNOT_INTERVALS, _FAN_INTERVALS, _TRACE_INTERVALS)
        )
        self.knot_times, self.fan_times = self.times[knots], self.times[fans]
        self.trace_times, self.has_first_year = self.times[traces], first_year is not None
        halves = np.diff(self.knot_times) / 2
        self.knot_weights = np.append(halves, 0) + np.append(0, halves)
        if euler:
            # Its cash flows fall at the end of their step, half a step after the trapezoid's.
            self.knot_weights[[0, -1]] += -dt[0] / 2, dt[-1] / 2
        rows = _spread(count - 1, _TABLE_ROWS - 1)
        self.row_times = self.decision_times[rows]

        self.steps: Rows = np.zeros(count, STEP)
        self.steps["dt"] = dt
        for name, chosen in ("knot", knots), ("fan", fans), ("trace", traces):
            self.steps[name] = _slots(chosen, count)
        self.steps["ends_first_year"] = np.arange(1, count + 1) == first_year
        self.steps["row"] = np.interp(np.arange(count), rows, np.arange(rows.size)).round()
        self.steps["shift"] = np.diff(shifts(problem.rates, self.times)[1])
        self.steps["bond_duration"] = bond_durations(problem, self.decision_times)
        self._fill_rate_moments(problem, dt)

    def _fill_rate_moments(self, problem: Problem, dt: Array) -> None:
        steps, (kappa, theta, sigma, *_) = self.steps, problem.rates
        lost = -np.expm1(-kappa * dt)
        steps["decay"], steps["pull"] = np.exp(-kappa * dt), theta * lost
        steps["variance_slope"] = sigma**2 * steps["decay"] * lost / kappa
        steps["variance_floor"] = sigma**2 * theta * lost**2 / (2 * kappa)
        steps["memory"] = np.minimum(lost / (kappa * dt), 1)
        steps["bridge"] = np.tanh(kappa * dt / 2) / kappa


def bond_durations(problem: Problem, times: Array) -> Array:
    """B at each time; zero with no bond."""
    market, rates = pair_of(problem.model), problem.rates
    life = market.bond_life - market.bond_ageing * times
    return bond_coefficients(life, rates.kappa + rates.phi, rates.sigma)[0]
