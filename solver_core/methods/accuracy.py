"""Estimate a solution's error by solving again, and refine the grid until that error is small.

Three more solves form a chain: half the time steps, then half the rate steps too, then the top
tenth of the nodes cut off. Richardson's rule turns the first two differences into errors, and
the third shows what the grid's upper edge does.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

import numpy as np

from solver_core import notices
from solver_core.compiled import Array, kernel
from solver_core.errors import SolverError
from solver_core.methods.refinement import SAFETY_FACTOR, Standard, refine_until_settled
from solver_core.methods.surface import FIRST_PART, ROW_A, ROW_F, Grid, Solved, Surface, rows_of
from solver_core.model.forms import by_name
from solver_core.model.problem import Problem
from solver_core.model.reach import likely_range
from solver_core.request import MAX_GRID_CELLS, Numerics, SolveRequest
from solver_core.results import Admissibility, ErrorEstimate

# Users look these levels up even when the rate is unlikely to get there.
_USUAL_LEVELS = 0.01, 0.12
_PROBE_LEVELS = np.linspace(0, 1, 25) ** 2
_PROBE_TIMES = np.array([0, 0.007, 0.03, 0.11, 0.29, 0.53, 0.77])
_PROBE_TIMES_LEFT = np.array([0.9, 0.31, 0.07])
_MAX_CHOSEN_TIME_STEPS, _MAX_CHOSEN_RATE_STEPS, _MAX_CHOSEN_CELLS = 8000, 1000, 1_000_000
_MAX_ROUNDS = 5


class GridSurface(Surface, Protocol):
    @property
    def levels(self) -> Array:
        """The grid's values of y."""


Marched = TypeVar("Marched", bound=GridSurface)


@dataclass(frozen=True)
class Measured(Generic[Marched]):
    surface: Marched
    grid: Grid
    estimate: ErrorEstimate
    time_error: Array
    rate_error: Array


@kernel
def _gaps(first: Array, second: Array, money: float, assets: int, levels: int) -> Array:
    """[A, F or amounts; level]: the largest scaled difference over the probe times.

    Of the amounts, only the first two parts depend on the grid.
    """
    gaps = np.zeros((3, levels))
    for n in range(first.shape[1]):
        j = n % levels
        gaps[0, j] = max(gaps[0, j], abs(second[ROW_A, n] / first[ROW_A, n] - 1))
        gap = abs(first[ROW_F, n] - second[ROW_F, n]) / (1 + abs(first[ROW_F, n]))
        gaps[1, j] = max(gaps[1, j], gap)
        for row in range(FIRST_PART, FIRST_PART + 2 * assets):
            gap = abs(first[row, n] - second[row, n]) / (money + abs(first[row, n]))
            if gap > gaps[2, j]:
                gaps[2, j] = gap
    return gaps


def _halved(
    march: Callable[[Grid], Marched], grid: Grid, axis: str, order: int
) -> tuple[Grid, Marched, float]:
    """Solve with half the steps on one axis. Also gives the error per unit of difference."""
    steps = getattr(grid, axis)
    other = grid._replace(**{axis: steps // 2})
    try:
        surface = march(other)
    except SolverError:
        # Close to the claims' bound a coarser grid can fail where this one did not.
        other = grid._replace(**{axis: 2 * steps})
        surface = march(other)
    return other, surface, SAFETY_FACTOR / abs((steps / getattr(other, axis)) ** order - 1)


def _probe_times(problem: Problem) -> Array:
    horizon, rates = problem.market.horizon, problem.rates
    settling = min(horizon, 1 / (abs(rates.kappa + rates.phi) + rates.sigma))
    return np.concatenate([horizon * _PROBE_TIMES, horizon - settling * _PROBE_TIMES_LEFT])


def measure(
    march: Callable[[Grid], Marched], problem: Problem, grid: Grid, standard: Standard
) -> Measured[Marched]:
    """Solve on `grid` and estimate the error."""
    fine = march(grid)
    long_step_grid, long_step, time_factor = _halved(march, grid, "time_steps", standard.order)
    coarse_grid, coarse, rate_factor = _halved(march, long_step_grid, "rate_steps", standard.order)
    kept = min(round(0.9 * coarse_grid.rate_steps), coarse_grid.rate_steps - 1)
    y_cut = float(coarse.levels[kept])
    cut = march(Grid(coarse_grid.time_steps, kept, y_cut))

    market, rates, surplus = problem.market, problem.rates, problem.model.initial_surplus
    low, high = likely_range(rates, market.horizon)
    low = min(low, _USUAL_LEVELS[0])
    high = min(max(high, min(grid.y_max / 2, _USUAL_LEVELS[1])), y_cut)
    levels = np.concatenate([[rates.y0, min(low, high), high], grid.y_max * _PROBE_LEVELS])
    times = _probe_times(problem)
    t, y = np.repeat(times, levels.size), np.tile(levels, times.size)
    x = np.zeros(t.size)
    tables = [surface.evaluate(t, y, x) for surface in (fine, long_step, coarse)]
    tables.append(cut.evaluate(t, np.minimum(y, y_cut), x))
    if not all(np.isfinite(table[: ROW_F + 1]).all() for table in tables):
        raise SolverError(
            "The cost of claims overflows floating point at the top of the grid. Lower the risk "
            "aversion, the claim limit or retention, the horizon, or numerics.r_max."
        )

    money, assets = 1 / market.gamma, market.volatility.size
    by_time = time_factor * _gaps(tables[0], tables[1], money, assets, levels.size)
    by_rate = rate_factor * _gaps(tables[1], tables[2], money, assets, levels.size)
    by_edge = _gaps(tables[2], tables[3], money, assets, levels.size)
    in_range = (min(low, high) <= levels) & (levels <= max(high, rates.y0))
    error = (by_time + by_rate)[:, in_range].max(axis=1)

    # The real edge lies further out than the cut one, and so does its influence.
    limit = standard.acceptable[:, None]
    edge_felt = levels[(by_edge > limit).any(axis=0)] + (grid.y_max - y_cut)
    rough = levels[(by_time + by_rate > limit).any(axis=0) & (levels > high)]
    doubtful = np.concatenate([edge_felt, rough, [grid.y_max]]).min()
    trusted = levels[levels < doubtful].max(initial=0.0)

    today = np.array([table[:, 0] for table in tables])
    steps = np.nan_to_num(np.abs(np.diff(today, axis=0)))
    moved = np.array([time_factor, rate_factor, 1.0]) @ steps
    at_edge = today[2:, :, None].copy()
    estimate = ErrorEstimate(
        A=error[0],
        F=error[1],
        amounts=error[2],
        truncation=_gaps(at_edge[0], at_edge[1], money, assets, 1).max(),
        initial={
            "certainty_equivalent": (moved[ROW_A] * abs(surplus) + moved[ROW_F]) / market.gamma,
            **by_name(problem.model, moved[rows_of(fine, "projected")].tolist()),
        },
        order=standard.order,
        trusted_rate_max=trusted + rates.shift,
    )
    return Measured(
        fine, grid, estimate, by_time[:, in_range].max(axis=1), by_rate[:, in_range].max(axis=1)
    )


def _steps_needed(steps: int, error: Array, standard: Standard, most: int) -> int:
    """Steps on one axis that bring its error under its half of the aim."""
    excess = float(np.max(error / (standard.aim / 2)))
    if excess <= 1:
        return steps
    factor = min(1.15 * excess ** (1 / standard.order), 8.0)
    return min(20 * math.ceil(steps * factor / 20), most)


def refine(
    march: Callable[[Grid], Marched],
    problem: Problem,
    numerics: Numerics,
    y_max: float,
    standard: Standard,
) -> Measured[Marched]:
    """Solve on the given steps, and refine those that the request leaves open."""
    given_time, given_rate = numerics.time_steps, numerics.rate_steps
    most_cells = MAX_GRID_CELLS if given_time or given_rate else _MAX_CHOSEN_CELLS

    def next_grid(grid: Grid, measured: Measured[Marched]) -> Grid:
        if (measured.time_error + measured.rate_error <= standard.aim).all():
            return grid
        time_steps = given_time or _steps_needed(
            grid.time_steps, measured.time_error, standard, _MAX_CHOSEN_TIME_STEPS
        )
        rate_steps = given_rate or _steps_needed(
            grid.rate_steps, measured.rate_error, standard, _MAX_CHOSEN_RATE_STEPS
        )
        shrink = math.sqrt(min(most_cells / (time_steps * rate_steps), 1))
        time_steps = max(grid.time_steps, int(time_steps * shrink))
        rate_steps = max(grid.rate_steps, min(rate_steps, most_cells // time_steps))
        time_steps = min(time_steps, most_cells // rate_steps)
        return Grid(time_steps, rate_steps, y_max)

    first_time, first_rate = standard.first_steps
    first = Grid(given_time or first_time, given_rate or first_rate, y_max)
    return refine_until_settled(
        first, lambda grid, _: measure(march, problem, grid, standard), next_grid, _MAX_ROUNDS
    )


def solved(
    request: SolveRequest, measured: Measured[Marched], finding: Admissibility, standard: Standard
) -> Solved:
    grid = measured.grid
    resolved = request.with_numerics(
        time_steps=grid.time_steps, rate_steps=grid.rate_steps, r_max=finding.r_max
    )
    warnings = notices.about_accuracy(measured.estimate, standard.acceptable.tolist())
    return Solved(resolved, measured.surface, finding, measured.estimate, list(warnings))
