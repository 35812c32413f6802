"""The article's scheme for the coupled equations of `projected` and `published`.

Implicit steps on an even grid, central differences, a one-sided difference at the lowest rate, a
zero gradient at the highest, and a fixed-point iteration at each step. A step is halved when the
iteration does not settle or A passes its bound. Order 1.
"""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.errors import SolverError
from solver_core.methods.article import amounts
from solver_core.methods.article.amounts import Pair, pair_of
from solver_core.methods.article.projected import linearise as linearise_projected
from solver_core.methods.article.published import linearise as linearise_published
from solver_core.methods.stencils import cubic_weights, interpolate
from solver_core.methods.surface import FIRST_PART, ROW_A, ROW_F, Grid
from solver_core.model.claims import CostCurve, fill_claim_costs
from solver_core.model.parameters import Model
from solver_core.model.problem import Problem
from solver_core.model.rates import RateModel, shift_at
from solver_core.request import SolveRequest
from solver_core.schema import Progress, no_progress

ORDER = 1
MAX_HALVINGS = 8
_SETTLED, _UNSETTLED, _PAST_BOUND = 0, 1, 2
_CELLS_BETWEEN_REPORTS = 20_000


class BoundReached(SolverError):
    """A passed the claims' bound however small the step."""


class _Controls(NamedTuple):
    published: bool
    tolerance: float
    max_iterations: int
    ceiling: float


@kernel
def _differentiate(values: Array, dy: float, slopes: Array) -> None:
    last = values.shape[1] - 1
    for row in range(values.shape[0]):
        slopes[row, 0], slopes[row, last] = (values[row, 1] - values[row, 0]) / dy, 0.0
        above, below, inner = values[row, 2:], values[row, :-2], slopes[row, 1:]
        for j in range(last - 1):
            inner[j] = (above[j] - below[j]) * (0.5 / dy)


@kernel_with(fastmath={"contract"})
def _solve_pair(
    dt: float, dy: float, drift: Array, diffusion: Array, growth: Array, rhs: Array
) -> None:
    """Solve both tridiagonal systems in one sweep, which hides each one's latency.

    The solutions replace `rhs`, and `drift` is used up.
    """
    last = growth.size - 1
    flow_A, flow_F = dt * drift[0, 0] / dy, dt * drift[1, 0] / dy
    scale_A, scale_F = 1 / (1 - dt * growth[0] + flow_A), 1 / (1 + flow_F)
    up_A, up_F, A, F = flow_A * scale_A, flow_F * scale_F, rhs[0, 0] * scale_A, rhs[1, 0] * scale_F
    drift[0, 0], drift[1, 0], rhs[0, 0], rhs[1, 0] = up_A, up_F, A, F
    per_diffusion, per_drift = dt / dy**2, 0.5 * dt / dy
    for j in range(1, last):
        spread = per_diffusion * diffusion[j]
        flow_A, flow_F = per_drift * drift[0, j], per_drift * drift[1, j]
        scale_A = 1 / (1 - dt * growth[j] + 2 * spread - (spread - flow_A) * up_A)
        scale_F = 1 / (1 + 2 * spread - (spread - flow_F) * up_F)
        up_A, up_F = (spread + flow_A) * scale_A, (spread + flow_F) * scale_F
        A = (rhs[0, j] + (spread - flow_A) * A) * scale_A
        F = (rhs[1, j] + (spread - flow_F) * F) * scale_F
        drift[0, j], drift[1, j], rhs[0, j], rhs[1, j] = up_A, up_F, A, F
    A, F = A / (1 - up_A), F / (1 - up_F)
    rhs[0, last], rhs[1, last] = A, F
    for j in range(last - 1, -1, -1):
        A, F = rhs[0, j] + drift[0, j] * A, rhs[1, j] + drift[1, j] * F
        rhs[0, j], rhs[1, j] = A, F


@kernel
def _step(
    market: Pair,
    rates: RateModel,
    cost: CostCurve,
    controls: _Controls,
    z: Array,
    t: float,
    dt: float,
    later: Array,
    values: Array,
    work: Array,
) -> int:
    """Iterate `values`, a first guess at A and F at t, to the fixed point after `later`."""
    slopes, drift, rhs, diffusion, growth = work[0:2], work[2:4], work[4:6], work[6], work[7]
    dy, claims = z[1] ** 2, work[8]
    shift = (shift_at(rates, t + dt)[1] - shift_at(rates, t)[1]) / dt
    for _ in range(controls.max_iterations):
        _differentiate(values, dy, slopes)
        if controls.published:
            linearise_published(market, rates, z, values, slopes, drift, diffusion, growth, rhs)
        else:
            linearise_projected(
                market, rates, shift, z, values, slopes, drift, diffusion, growth, rhs
            )
        fill_claim_costs(cost, values[0], claims)
        for j in range(z.size):
            rhs[0, j] = later[0, j] + dt * rhs[0, j]
            rhs[1, j] = later[1, j] + dt * (rhs[1, j] - claims[j])
        _solve_pair(dt, dy, drift, diffusion, growth, rhs)

        moving = broken = past_bound = 0
        for j in range(z.size):
            A, F = rhs[0, j], rhs[1, j]
            # Relative changes, so that the unit of money does not matter.
            change = abs(A - values[0, j]) * (1 + abs(F)) + abs(F - values[1, j]) * A
            moving += change >= controls.tolerance * A * (1 + abs(F))
            broken += not (A > 0) & (change < math.inf)
            past_bound += controls.ceiling < A
            values[0, j], values[1, j] = A, F
        if past_bound:
            return _PAST_BOUND
        if broken:
            return _UNSETTLED
        if not moving:
            return _SETTLED
    return _UNSETTLED


@kernel
def _march(
    market: Pair,
    rates: RateModel,
    cost: CostCurve,
    controls: _Controls,
    z: Array,
    levels: Array,
    first: int,
    end: int,
) -> tuple[int, int]:
    """Fill `levels[i]`, A and F at time level i, for i from end − 1 down to first."""
    last = levels.shape[0] - 1
    dt = market.horizon / last
    work, later = np.empty((9, z.size)), np.empty((2, z.size))
    for i in range(end - 1, first - 1, -1):
        values = levels[i]
        for row in range(2):
            for j in range(z.size):
                guess = levels[i + 1, row, j]
                if i + 3 <= last:
                    guess = 3 * (guess - levels[i + 2, row, j]) + levels[i + 3, row, j]
                values[row, j] = guess
        status = _step(market, rates, cost, controls, z, i * dt, dt, levels[i + 1], values, work)
        halvings = 0
        while status != _SETTLED and halvings < MAX_HALVINGS:
            halvings += 1
            pieces = 2**halvings
            values[:] = levels[i + 1]
            for piece in range(pieces - 1, -1, -1):
                later[:] = values
                t, short = (i + piece / pieces) * dt, dt / pieces
                status = _step(market, rates, cost, controls, z, t, short, later, values, work)
                if status != _SETTLED:
                    break
        if status != _SETTLED:
            return status, i
    return _SETTLED, first


@kernel
def _evaluate(
    market: Pair,
    rates: RateModel,
    times: Array,
    levels: Array,
    values: Array,
    slopes: Array,
    t: Array,
    y: Array,
) -> Array:
    count = 2 if market.bond_life else 1
    table = np.zeros((FIRST_PART + 3 * count, t.size))
    A_nodes, F_nodes, A_slopes, F_slopes = values[:, 0], values[:, 1], slopes[:, 0], slopes[:, 1]
    for n in range(t.size):
        if n == 0 or t[n] != t[n - 1]:
            shift, B = shift_at(rates, t[n])[0], amounts.bond_duration(market, rates, t[n])
            i, down = cubic_weights(times, t[n])
        j, across = cubic_weights(levels, y[n])
        A = interpolate(A_nodes, i, down, j, across)
        table[ROW_A, n], table[ROW_F, n] = A, interpolate(F_nodes, i, down, j, across)
        q = A * interpolate(F_slopes, i, down, j, across)
        q -= interpolate(A_slopes, i, down, j, across)

        root = math.sqrt(y[n])
        per_bond = amounts.bond_per_exposure(market, rates, B, y[n])
        s_S, s_P = amounts.sharpe_ratios(market, rates, y[n] + shift, root)
        myopic = amounts.exposures(market, s_S / A, s_P / A)
        hedge = amounts.exposures(market, -market.rho * rates.sigma * root * q / A**2, 0.0)
        for asset in range(count):
            row, per_exposure = FIRST_PART + asset, per_bond if asset else 1 / market.sigma_s
            # Adding zero turns -0.0 into 0.0.
            table[row, n] = myopic[asset] * per_exposure + 0.0
            table[row + count, n] = hedge[asset] * per_exposure + 0.0
            table[row + 2 * count, n] = table[row, n] + table[row + count, n]
    return table


def _pair(problem: Problem) -> Pair:
    assert isinstance(problem.model, Model)
    return pair_of(problem.model)


class ArticleSurface:
    """A and F on an even grid, as `values[time, 0 for A or 1 for F, level]`."""

    parts = ("myopic", "rate_hedge", "projected")
    surplus_range = (-math.inf, math.inf)

    def __init__(self, problem: Problem, times: Array, levels: Array, values: Array) -> None:
        self.problem, self.times, self.levels, self.values = problem, times, levels, values
        self._pair = _pair(problem)

    @cached_property
    def slopes(self) -> Array:
        slopes = np.empty_like(self.values)
        rows = (-1, self.levels.size)
        _differentiate(self.values.reshape(rows), self.levels[1], slopes.reshape(rows))
        return slopes

    @property
    def max_A(self) -> float:
        return float(self.values[:, 0].max())

    def evaluate(self, t: Array, y: Array, x: Array) -> Array:
        market, rates = self._pair, self.problem.rates
        return _evaluate(market, rates, self.times, self.levels, self.values, self.slopes, t, y)

    def arrays(self) -> dict[str, Array]:
        return {"times": self.times, "levels": self.levels, "values": self.values}


def cost_curve(problem: Problem, y_max: float) -> CostCurve:
    """J with room above the hedged A, which these equations do not keep to."""
    return problem.cost_curve(y_max, headroom=30.0)


def march(
    request: SolveRequest,
    problem: Problem,
    cost: CostCurve,
    grid: Grid,
    progress: Progress = no_progress,
) -> ArticleSurface:
    """Solve for A and F on one grid, by the request's method and iteration settings."""
    market, numerics = _pair(problem), request.numerics
    controls = _Controls(
        published=request.traits.as_printed,
        tolerance=numerics.tolerance,
        max_iterations=numerics.max_iterations,
        ceiling=problem.claims.bound * (1 - numerics.admissibility_margin),
    )
    if market.gamma > controls.ceiling:
        raise BoundReached("The risk aversion is past the claims' bound at the horizon itself.")
    times = np.linspace(0, market.horizon, grid.time_steps + 1)
    levels = np.linspace(0, grid.y_max, grid.rate_steps + 1)
    values = np.empty((times.size, 2, levels.size))
    values[-1, 0], values[-1, 1] = market.gamma, 0.0

    z, block = np.sqrt(levels), max(1, _CELLS_BETWEEN_REPORTS // levels.size)
    for end in range(grid.time_steps, 0, -block):
        progress(1 - end / grid.time_steps)
        first = max(end - block, 0)
        status, at = _march(market, problem.rates, cost, controls, z, values, first, end)
        if status == _PAST_BOUND:
            raise BoundReached(f"A reaches the claims' bound at t = {times[at]:.4g}.")
        if status == _UNSETTLED:
            raise SolverError(
                f"The fixed-point iteration did not settle at t = {times[at]:.4g}, even with the "
                f"step halved {MAX_HALVINGS} times. Raise numerics.max_iterations or "
                "numerics.tolerance, or lower numerics.r_max or the risk aversion. With a bond, "
                "the method exact needs no iteration."
            )
    return ArticleSurface(problem, times, levels, values)
