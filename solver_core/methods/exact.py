"""The method `exact`: the bond spans the rate's risk, so V = −exp(−A x − F) holds exactly.

A is γ over the price of a zero bond due at the horizon. With b that bond's duration,

    0 = F_t + (κθ − (κ + φ + σ² b) y) F_y + ½σ² y F_yy
        + ½(e² + f²) − αA + βA(l e + ρ_Lr s_P) − ½β²A²(1 − l² − ρ_Lr²) − J(A)

where s_P = φ√y/σ, ω = √(1 − ρ_Sr²), e = ((μ_S − r)/σ_S − ρ_Sr s_P)/ω, f = s_P + σ√y b and
l = (ρ_SL − ρ_Sr ρ_Lr)/ω.

The scheme has order 3. It takes BDF3 steps, which crowd toward the horizon where b moves fastest,
on nodes evenly spaced in √y, in which F's y^(3/2) term is smooth. F_yy is zero at the top.
"""

import math
from functools import cached_property

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.methods import amounts
from solver_core.methods.stencils import (
    apply_stencil,
    cubic_weights,
    interpolate,
    root_stencils,
    solve_pentadiagonal,
)
from solver_core.methods.surface import (
    LIABILITY_HEDGE,
    MYOPIC,
    OPTIMAL,
    PART_ROWS,
    PROJECTED,
    RATE_HEDGE,
    ROW_A,
    ROW_F,
    ROWS,
    SURPLUS_HEDGE,
    Grid,
)
from solver_core.model.cir import duration, duration_integral
from solver_core.model.claims import CostCurve, claim_cost
from solver_core.model.problem import Market, Problem
from solver_core.model.rates import RateModel, shift_at, shifts

ORDER = 3


@kernel
def _time_axis(rates: RateModel, horizon: float, steps: int) -> Array:
    speed = math.sqrt((rates.kappa + rates.phi) ** 2 + 2 * rates.sigma**2)
    crowding = math.asinh(0.5 * speed * horizon)
    times = horizon * (1 - np.sinh(crowding * np.linspace(1, 0, steps + 1)) / math.sinh(crowding))
    times[0], times[-1] = 0.0, horizon
    return times


@kernel
def _risk_aversion(
    market: Market, rates: RateModel, tau: float, accrued: float, dy: float, A: Array
) -> float:
    """Fill A at y = j² dy with τ years left, over which ψ sums to `accrued`. Returns b."""
    k = rates.kappa + rates.phi
    b = duration(tau, k, rates.sigma)
    growth = rates.kappa * rates.theta * duration_integral(tau, k, rates.sigma) + accrued
    # Neighbours differ by the factor exp(b dy (2j + 1)), which saves an exponential a node.
    value, factor = market.gamma * math.exp(growth), math.exp(b * dy)
    factor_growth = factor * factor
    for j in range(A.size):
        A[j] = value
        value *= factor
        factor *= factor_growth
    return b


@kernel_with(fastmath={"contract"})
def _source(
    market: Market,
    rates: RateModel,
    cost: CostCurve,
    z: Array,
    A: Array,
    b: float,
    shift: float,
    source: Array,
) -> None:
    """The terms of the equation that are free of F, along one time level."""
    over_omega = 1 / math.sqrt(1 - market.rho**2)
    hedged = (market.rho_sl - market.rho * market.rho_lr) * over_omega
    unhedged_variance = market.beta**2 * (1 - hedged**2 - market.rho_lr**2)
    for j in range(z.size):
        s_S, s_P = amounts.sharpe_ratios(market, rates, z[j] ** 2 + shift, z[j])
        e = (s_S - market.rho * s_P) * over_omega
        f = s_P + rates.sigma * b * z[j]
        gain = market.beta * (hedged * e + market.rho_lr * s_P) - market.alpha
        source[j] = 0.5 * (e * e + f * f) + A[j] * (gain - 0.5 * unhedged_variance * A[j])
    for j in range(z.size):
        source[j] -= claim_cost(cost, A[j])


@kernel_with(fastmath={"contract"})
def _implicit_matrix(
    rates: RateModel, stencils: Array, z: Array, b: float, step: float, bands: Array
) -> None:
    """The bands of 1 − step · (drift ∂_y + ½σ² y ∂_yy)."""
    scale = -step / z[1] ** 2
    pull, speed = rates.kappa * rates.theta, rates.kappa + rates.phi + rates.sigma**2 * b
    for band in range(5):
        up, down, bend = stencils[0, band], stencils[1, band], stencils[3, band]
        row, identity = bands[band], 1.0 if band == 2 else 0.0
        for j in range(z.size):
            drift = pull - speed * z[j] * z[j]
            moved = max(drift, 0.0) * up[j] + min(drift, 0.0) * down[j]
            row[j] = identity + scale * (moved + 0.5 * rates.sigma**2 * bend[j])


@kernel
def _backward_difference(times: Array, i: int) -> tuple[float, float, float, float]:
    """(step, w1, w2, w3) with −step · F_t = F_i − Σ w_n F_{i+n}, from up to three later levels."""
    a, b = times[i + 1] - times[i], times[i + 2] - times[i]
    over_c = 1 / (times[i + 3] - times[i]) if i + 3 < times.size else 0.0
    step = 1 / (1 / a + 1 / b + over_c)
    w1 = step * b / (a * (b - a) * (1 - a * over_c))
    w2 = step * a / (b * (a - b) * (1 - b * over_c))
    return step, w1, w2, 1 - w1 - w2


@kernel
def _march(
    market: Market, rates: RateModel, cost: CostCurve, stencils: Array, last: int, y_max: float
) -> tuple[Array, Array, Array]:
    times = _time_axis(rates, market.horizon, last)
    z = np.linspace(0, math.sqrt(y_max), stencils.shape[2])
    F = np.zeros((last + 1, z.size))
    A, rhs, bands = np.full(z.size, market.gamma), np.empty(z.size), np.empty((5, z.size))
    accrued = shifts(rates, times)[1]
    left, tau = accrued[last] - accrued, market.horizon - times

    # One Crank-Nicolson step from F = 0 and one BDF2 step give BDF3 its first levels.
    i, at_horizon = last - 1, np.empty(z.size)
    _source(market, rates, cost, z, A, 0.0, left[i] / tau[i], at_horizon)
    b = _risk_aversion(market, rates, tau[i], left[i], z[1] ** 2, A)
    _source(market, rates, cost, z, A, b, left[i] / tau[i], rhs)
    _implicit_matrix(rates, stencils, z, b, tau[i] / 2, bands)
    solve_pentadiagonal(bands, tau[i] / 2 * (rhs + at_horizon), F[i])

    for i in range(last - 2, -1, -1):
        step, w1, w2, w3 = _backward_difference(times, i)
        third = min(i + 3, last)
        # Differencing ∫ψ as F is differenced keeps a curve's short wiggles in the sum.
        shift = (left[i] - w1 * left[i + 1] - w2 * left[i + 2] - w3 * left[third]) / step
        b = _risk_aversion(market, rates, tau[i], left[i], z[1] ** 2, A)
        _source(market, rates, cost, z, A, b, shift, rhs)
        for j in range(z.size):
            rhs[j] = w1 * F[i + 1, j] + w2 * F[i + 2, j] + w3 * F[third, j] + step * rhs[j]
        _implicit_matrix(rates, stencils, z, b, step, bands)
        solve_pentadiagonal(bands, rhs, F[i])
    return times, z, F


@kernel
def _evaluate(
    market: Market,
    rates: RateModel,
    times: Array,
    z: Array,
    F: Array,
    F_y: Array,
    t: Array,
    y: Array,
    x: Array,
) -> Array:
    table = np.empty((ROWS, t.size))
    k = rates.kappa + rates.phi
    accrued_at_horizon = shift_at(rates, market.horizon)[1]
    per_stock = 1 / market.sigma_s
    liability = amounts.exposures(market, market.beta * market.rho_sl, market.beta * market.rho_lr)
    for n in range(t.size):
        if n == 0 or t[n] != t[n - 1]:
            tau = market.horizon - t[n]
            shift, accrued = shift_at(rates, t[n])
            growth = rates.kappa * rates.theta * duration_integral(tau, k, rates.sigma)
            growth += accrued_at_horizon - accrued
            b, B = duration(tau, k, rates.sigma), amounts.bond_duration(market, rates, t[n])
            i, down = cubic_weights(times, t[n])
        root = math.sqrt(y[n])
        j, across = cubic_weights(z, root)
        A = market.gamma * math.exp(growth + b * y[n])
        table[ROW_A, n], table[ROW_F, n] = A, interpolate(F, i, down, j, across)

        per_bond = amounts.bond_per_exposure(market, rates, B, y[n])
        per_duration = 1 / B if y[n] > 0 else math.nan
        s_S, s_P = amounts.sharpe_ratios(market, rates, y[n] + shift, root)
        stock, bond = amounts.exposures(market, s_S / A, s_P / A)
        amounts.put(table, MYOPIC, n, stock * per_stock, bond * per_bond)
        slope = interpolate(F_y, i, down, j, across)
        amounts.put(table, RATE_HEDGE, n, 0.0, (slope - b) / A * per_duration)
        amounts.put(table, LIABILITY_HEDGE, n, liability[0] * per_stock, liability[1] * per_bond)
        amounts.put_projected(table, n, PROJECTED)
        hedge = b * x[n] * per_duration
        amounts.put(table, SURPLUS_HEDGE, n, 0.0, hedge)
        amounts.put(table, OPTIMAL, n, table[PROJECTED, n], table[PROJECTED + 1, n] + hedge)
    return table


class ExactSurface:
    """F on the grid; everything else is in closed form."""

    parts = frozenset(PART_ROWS)
    surplus_range = (-math.inf, math.inf)

    def __init__(self, problem: Problem, times: Array, z: Array, F: Array) -> None:
        self.problem, self.times, self.z, self.F = problem, times, z, F

    @cached_property
    def F_y(self) -> Array:
        return apply_stencil(root_stencils(self.z.size - 1)[2] / self.z[1] ** 2, self.F)

    @property
    def levels(self) -> Array:
        return self.z**2

    def evaluate(self, t: Array, y: Array, x: Array) -> Array:
        market, rates = self.problem.market, self.problem.rates
        return _evaluate(market, rates, self.times, self.z, self.F, self.F_y, t, y, x)

    def arrays(self) -> dict[str, Array]:
        return {"times": self.times, "z": self.z, "F": self.F}


def march(problem: Problem, cost: CostCurve, grid: Grid) -> ExactSurface:
    """Solve for F on one grid."""
    stencils = root_stencils(grid.rate_steps)
    solved = _march(problem.market, problem.rates, cost, stencils, grid.time_steps, grid.y_max)
    return ExactSurface(problem, *solved)
