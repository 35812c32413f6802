"""The hedging bond spans the rate's risk, so V = −exp(−A x − F) holds exactly.

A is γ over the price of a zero bond due at the horizon. With b that bond's duration, and R, s, k
and β² as in `model.market`,

    0 = F_t + (κθ − (κ + φ + σ² b) y) F_y + ½σ² y F_yy
        + ½ sᵀR⁻¹s + φ y b + ½σ² y b² − αA + A kᵀR⁻¹s − ½A²(β² − kᵀR⁻¹k) − J(A)

The scheme has order 3. It takes BDF3 steps, which crowd toward the horizon where b moves fastest,
on nodes evenly spaced in √y, in which F's y^(3/2) term is smooth. F_yy is zero at the top.
"""

import math

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.methods.exact.surface import Hedges
from solver_core.methods.stencils import root_stencils, solve_pentadiagonal
from solver_core.methods.surface import Grid
from solver_core.model.cir import duration, duration_integral
from solver_core.model.claims import CostCurve, fill_claim_costs
from solver_core.model.market import Market, line_noise
from solver_core.model.problem import Problem
from solver_core.model.rates import RateModel, shifts
from solver_core.model.reserves import value_reserves

ORDER = 3


@kernel
def _time_axis(rates: RateModel, horizon: float, steps: int) -> Array:
    speed = math.sqrt((rates.kappa + rates.phi) ** 2 + 2 * rates.sigma**2)
    crowding = math.asinh(0.5 * speed * horizon)
    times = horizon * (1 - np.sinh(crowding * np.linspace(1, 0, steps + 1)) / math.sinh(crowding))
    times[0], times[-1] = 0.0, horizon
    return times


@kernel_with(_nrt=False)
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


@kernel_with(fastmath={"contract"}, _nrt=False)
def _source(
    market: Market,
    rates: RateModel,
    products: Array,
    cost: CostCurve,
    z: Array,
    A: Array,
    beta: Array,
    b: float,
    shift: float,
    source: Array,
) -> None:
    """The terms of the equation that are free of F, along one time level."""
    fill_claim_costs(cost, A, source)
    by_one, by_r, by_root = products[0, 0] / 2, products[0, 1], products[0, 2]
    by_r_r, by_r_root = products[1, 1] / 2, products[1, 2]
    by_y = products[2, 2] / 2 + b * (rates.phi + 0.5 * rates.sigma**2 * b)
    for j in range(z.size):
        root, r = z[j], z[j] * z[j] + shift
        earned = (
            by_one + r * (by_r + r * by_r_r + root * by_r_root) + root * (by_root + root * by_y)
        )
        source[j] = earned - market.alpha * A[j] - source[j]
    for line in range(len(beta)):
        row = 3 + line
        by_one, by_r, by_root = products[row, 0], products[row, 1], products[row, 2]
        for j in range(z.size):
            hedge_income = by_one + by_r * (z[j] * z[j] + shift) + by_root * z[j]
            source[j] += A[j] * beta[line, j] * hedge_income
        for other in range(line + 1):
            unhedged = products[row, 3 + other] * (0.5 if other == line else 1.0)
            for j in range(z.size):
                source[j] -= unhedged * A[j] * A[j] * beta[line, j] * beta[other, j]


@kernel
def _noise(market: Market, rates: RateModel, t: float, y: Array) -> Array:
    return line_noise(market, value_reserves(market.payments, rates, t, y, True)[0])


@kernel
def _mix(weights: tuple[float, float, float], first: Array, second: Array, third: Array) -> Array:
    total = np.empty(first.shape)
    for k in range(len(total)):
        for j in range(first.shape[1]):
            total[k, j] = (
                weights[0] * first[k, j] + weights[1] * second[k, j] + weights[2] * third[k, j]
            )
    return total


@kernel
def _noise_over(market: Market, rates: RateModel, start: float, end: float, y: Array) -> Array:
    """∫ β dt, by Gauss's two-point rule between the ends of years, where run-off has kinks."""
    total = np.zeros((market.line_volatility.shape[1], y.size))
    while start < end:
        stop = min(math.floor(start) + 1.0, end)
        middle, half = (start + stop) / 2, (stop - start) / 2
        early = _noise(market, rates, middle - half / math.sqrt(3.0), y)
        late = _noise(market, rates, middle + half / math.sqrt(3.0), y)
        total, start = _mix((1.0, half, half), total, early, late), stop
    return total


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
    market: Market,
    rates: RateModel,
    products: Array,
    cost: CostCurve,
    stencils: Array,
    last: int,
    y_max: float,
) -> tuple[Array, Array, Array]:
    times = _time_axis(rates, market.horizon, last)
    z = np.linspace(0, math.sqrt(y_max), stencils.shape[2])
    F = np.zeros((last + 1, z.size))
    A, rhs, bands = np.full(z.size, market.gamma), np.empty(z.size), np.empty((5, z.size))
    accrued = shifts(rates, times)[1]
    left, tau = accrued[last] - accrued, market.horizon - times
    y, noise_moves = z * z, market.line_volatility[1].any()
    has_kinks = noise_moves and len(market.payments.amounts) > market.payments.renewed.shape[1]
    beta = _noise(market, rates, times[last], y)
    latest = later = _noise_over(market, rates, times[last - 1], times[last], y)

    # One Crank-Nicolson step from F = 0 and one BDF2 step give BDF3 its first levels.
    i, at_horizon = last - 1, np.empty(z.size)
    _source(market, rates, products, cost, z, A, beta, 0.0, left[i] / tau[i], at_horizon)
    b = _risk_aversion(market, rates, tau[i], left[i], y[1], A)
    beta = _noise(market, rates, times[i], y)
    _source(market, rates, products, cost, z, A, beta, b, left[i] / tau[i], rhs)
    _implicit_matrix(rates, stencils, z, b, tau[i] / 2, bands)
    solve_pentadiagonal(bands, tau[i] / 2 * (rhs + at_horizon), F[i])

    for i in range(last - 2, -1, -1):
        step, w1, w2, w3 = _backward_difference(times, i)
        third = min(i + 3, last)
        # Differencing ∫ψ as F is differenced keeps a curve's short wiggles in the sum.
        shift = (left[i] - w1 * left[i + 1] - w2 * left[i + 2] - w3 * left[third]) / step
        b = _risk_aversion(market, rates, tau[i], left[i], y[1], A)
        if has_kinks:
            # Differencing ∫β likewise keeps the scheme's order across the kinks.
            now = _noise_over(market, rates, times[i], times[i + 1], y)
            beta = _mix((1 / step, (1 - w1) / step, w3 / step), now, later, latest)
            later, latest = now, later
        elif noise_moves:
            beta = _noise(market, rates, times[i], y)
        _source(market, rates, products, cost, z, A, beta, b, shift, rhs)
        for j in range(z.size):
            rhs[j] = w1 * F[i + 1, j] + w2 * F[i + 2, j] + w3 * F[third, j] + step * rhs[j]
        _implicit_matrix(rates, stencils, z, b, step, bands)
        solve_pentadiagonal(bands, rhs, F[i])
    return times, z, F


def march(
    problem: Problem, hedges: Hedges, cost: CostCurve, grid: Grid
) -> tuple[Array, Array, Array]:
    """The times, the nodes in √y and F, on one grid."""
    market, stencils = problem.market, root_stencils(grid.rate_steps)
    return _march(
        market, problem.rates, hedges.products, cost, stencils, grid.time_steps, grid.y_max
    )
