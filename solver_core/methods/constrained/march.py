"""March the equation back from the horizon.

Each step is Hundsdorfer and Verwer's alternating-direction scheme in linearly implicit form. With
f = −W_t, and P = (1 − θΔt L_y)(1 − θΔt L_ξ) built from the linearised equation,

    guess = W + P⁻¹ Δt f(W),   next = guess + P⁻¹ (W − guess + ½Δt (f(W) + f(guess)))

It has order 2 whatever P holds, so the mixed derivative and the claims need no exact place in it.
"""

import math
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.errors import SolverError
from solver_core.methods.constrained.differences import (
    BEND,
    DOWN,
    UP,
    Mesh,
    mesh_of,
)
from solver_core.methods.constrained.equation import hjb_terms
from solver_core.methods.constrained.frame import growth_at
from solver_core.methods.constrained.jumps import Jumps
from solver_core.methods.constrained.portfolio import Limits
from solver_core.methods.stencils import solve_pentadiagonal
from solver_core.model.problem import Problem
from solver_core.model.rates import shifts
from solver_core.schema import Progress

ORDER = 2
# Past ½ + √3/6, from where the scheme is stable with a mixed derivative and any drift.
_THETA = 0.9


class Breakdown(SolverError):
    """W stopped rising with the surplus, or left floating point's range."""

    def __init__(self) -> None:
        super().__init__(
            "The solution is too steep for the grid: rare paths of high rates or large claims "
            "dominate expected utility. Give more steps in numerics or leave them out, narrow "
            "x_min and x_max, lower numerics.r_max, or lower the risk aversion, the horizon or "
            "the claim limit."
        )


class Axes(NamedTuple):
    """The nodes in time, in discounted surplus and in √y."""

    times: Array
    xi: Array
    z: Array


def time_axis(problem: Problem, steps: int) -> Array:
    """Times that crowd toward the horizon, where the rate's influence builds up.

    With a fitted curve they crowd toward today as well, where the shift moves fastest.
    """
    rates, horizon = problem.rates, problem.market.horizon
    speed = math.hypot(rates.kappa + max(rates.phi, 0.0), math.sqrt(2) * rates.sigma)
    if rates.curve.size:
        crowding = math.asinh(0.5 * (1 + speed) * horizon) / 2
        left = (1 + np.tanh(crowding * np.linspace(1, -1, steps + 1)) / math.tanh(crowding)) / 2
    else:
        crowding = math.asinh(0.5 * speed * horizon)
        left = np.sinh(crowding * np.linspace(1, 0, steps + 1)) / math.sinh(crowding)
    left[0], left[-1] = 1.0, 0.0
    return np.asarray(horizon * (1 - left))


def order_in_time(problem: Problem, steps: int) -> float:
    """The order, which falls toward 1 once a step outlasts the rate's memory and W lags behind."""
    longest = float(np.diff(time_axis(problem, steps)).max())
    return 1 + (ORDER - 1) / (1 + problem.rates.kappa * longest)


@kernel_with(fastmath={"contract"})
def _solve_lines(
    stencils: Array, step: float, drift: Array, diffusion: Array, lines: Array
) -> None:
    """Apply (1 − step (drift ∂ + diffusion ∂²))⁻¹ to each row of `lines`, in place."""
    count = lines.shape[1]
    bands, rhs = np.empty((5, count)), np.empty(count)
    for line in range(lines.shape[0]):
        for band in range(5):
            identity = 1.0 if band == 2 else 0.0
            for n in range(count):
                moved = max(drift[line, n], 0.0) * stencils[UP, band, n]
                moved += min(drift[line, n], 0.0) * stencils[DOWN, band, n]
                moved += diffusion[line, n] * stencils[BEND, band, n]
                bands[band, n] = identity - step * moved
        for n in range(count):
            rhs[n] = lines[line, n]
        solve_pentadiagonal(bands, rhs, lines[line])


@kernel
def _transposed(values: Array) -> Array:
    result = np.empty((values.shape[1], values.shape[0]))
    for i in range(values.shape[0]):
        for j in range(values.shape[1]):
            result[j, i] = values[i, j]
    return result


@kernel
def _advance(
    mesh: Mesh,
    sigma: float,
    dt: float,
    is_guess: bool,
    terms: tuple[Array, Array, Array, Array],
    owed: Array,
    W: Array,
) -> bool:
    """Take one of a step's two stages in place, and say whether W still rises with x."""
    (change, xi_drift, xi_diffusion, y_drift), (rows, count) = terms, W.shape
    for i in range(rows):
        for j in range(count):
            half = 0.5 * dt * change[i, j]
            owed[i, j] += half
            change[i, j] = owed[i, j] + is_guess * half
    # The rate goes first. Its drift depends on W_xx through the hedge, and only a solve along the
    # surplus afterward damps what that stirs up.
    _solve_lines(mesh.in_rate, _THETA * dt, y_drift, np.full(W.shape, 0.5 * sigma**2), change)
    columns = _transposed(change)
    _solve_lines(
        mesh.in_surplus, _THETA * dt, _transposed(xi_drift), _transposed(xi_diffusion), columns
    )
    rises = True
    for i in range(rows):
        for j in range(count):
            W[i, j] += columns[j, i]
            owed[i, j] -= columns[j, i]
            rises &= i == 0 or 0 < W[i, j] - W[i - 1, j] < math.inf
    return rises


def march(
    problem: Problem,
    limits: Limits,
    jumps: Jumps,
    axes: Axes,
    ceilings: Array,
    max_tilt: float,
    levels: int,
    progress: Progress,
) -> tuple[Array, Array]:
    """That many of the times, evenly picked, and W[time, surplus node, rate node] at them.

    `ceilings` holds, for each time, the highest slope that the claims integral sees, and
    `max_tilt` bounds the weight on rising rates, as `equation` explains.
    """
    market, rates = problem.market, problem.rates
    times, xi, z = axes
    steps = times.size - 1
    try:
        mesh = mesh_of(xi, z)
    except np.linalg.LinAlgError:
        # The nodes span so many powers of ten that neighbours cannot be told apart.
        raise Breakdown from None
    # A step's mean shift keeps a curve's short wiggles in the sum.
    mean_shifts = np.diff(shifts(rates, times)[1]) / np.diff(times)
    picked = np.linspace(0, steps, levels).round().astype(int).tolist()
    slots = {step: slot for slot, step in enumerate(picked)}

    kept = np.empty((levels, xi.size, z.size))
    kept[-1] = market.gamma * growth_at(rates, market.horizon, market.horizon) * xi[:, None]
    W = kept[-1].copy()
    for i in range(steps - 1, -1, -1):
        owed, dt = np.zeros(W.shape), times[i + 1] - times[i]
        for end in (i + 1, i):
            level = times[end], mean_shifts[i], ceilings[end], max_tilt
            terms = hjb_terms(market, rates, limits, jumps, mesh, *level, W)
            rises = _advance(mesh, rates.sigma, dt, end > i, terms, owed, W)
        if not rises:
            raise Breakdown
        if i in slots:
            kept[slots[i]] = W
        progress(1 - i / steps)
    return times[picked], kept
