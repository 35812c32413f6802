"""Lookups. With V = −exp(−A x − F), the best exposures (see `model.market`) are

    e = R⁻¹s / A  +  R⁻¹k  −  σ_r √y ((F_y − b) / A  +  b x)  on the rate's factor
        myopic  liability_hedge         rate_hedge   surplus_hedge

An asset with noise of its own is held for its own exposure. The hedging bond makes up the rate's:
it offsets the other bonds' duration in each part, and matches the reserves' in `reserve_hedge`.
"""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, inner_kernel, kernel
from solver_core.methods.stencils import apply_stencil, cubic_weights, interpolate, root_stencils
from solver_core.methods.surface import FIRST_PART, PARTS, ROW_A, ROW_F, ROW_RESERVES
from solver_core.model.cir import duration, duration_integral
from solver_core.model.market import Market, fill_durations, line_noise
from solver_core.model.problem import Problem
from solver_core.model.rates import RateModel, shift_at
from solver_core.model.reserves import reserves_at

_MYOPIC, _RATE, _LIABILITY, _RESERVE, _PROJECTED, _SURPLUS, _OPTIMAL, _PARTS = range(8)


class Hedges(NamedTuple):
    """What depends on R⁻¹. The rows of `Market.prices` stand for s, and the lines for k."""

    exposures: Array
    """[row of prices, then line; factor]: R⁻¹s and R⁻¹k."""
    products: Array
    """Among the same rows: sᵀR⁻¹s, kᵀR⁻¹s, and between lines the unhedged β² − kᵀR⁻¹k."""


def hedges_of(market: Market) -> Hedges:
    factors, correlation = market.volatility.size + 1, market.correlation
    sources = np.concatenate([market.prices, correlation[factors:, :factors]])
    exposures = sources @ np.linalg.inv(correlation[:factors, :factors])
    products = exposures @ sources.T
    products[3:, 3:] = correlation[factors:, factors:] - products[3:, 3:]
    return Hedges(exposures, products)


@inner_kernel
def _put_holdings(
    volatility: Array, hedging: int, B: Array, per_rate: float, e: Array, part: Array, n: int
) -> None:
    """Write the holdings whose exposures are e. Adding zero turns -0.0 into 0.0."""
    money_duration = e[B.size] * per_rate
    for i in range(B.size):
        if i != hedging:
            part[i, n] = e[i] / volatility[i] + 0.0
            money_duration -= part[i, n] * B[i]
    part[hedging, n] = money_duration / B[hedging] + 0.0


@kernel
def _evaluate(
    market: Market,
    rates: RateModel,
    hedges: Array,
    times: Array,
    z: Array,
    F: Array,
    F_y: Array,
    t: Array,
    y: Array,
    x: Array,
) -> Array:
    count, h, k = market.volatility.size, market.hedging, rates.kappa + rates.phi
    table = np.zeros((FIRST_PART + _PARTS * count, t.size))
    parts = table[FIRST_PART:].reshape(_PARTS, count, t.size)
    myopic, liability = parts[_MYOPIC], parts[_LIABILITY]
    reserves, money_duration = reserves_at(market.payments, rates, t, y)
    beta, B, e = line_noise(market, reserves), np.empty(count), np.empty(count + 1)
    accrued_at_horizon = shift_at(rates, market.horizon)[1]
    for n in range(t.size):
        if n == 0 or t[n] != t[n - 1]:
            tau = market.horizon - t[n]
            shift, accrued = shift_at(rates, t[n])
            growth = rates.kappa * rates.theta * duration_integral(tau, k, rates.sigma)
            growth += accrued_at_horizon - accrued
            b = duration(tau, k, rates.sigma)
            fill_durations(market, rates, t[n], B)
            level, down = cubic_weights(times, t[n])
        root, r = math.sqrt(y[n]), y[n] + shift
        j, across = cubic_weights(z, root)
        A = market.gamma * math.exp(growth + b * y[n])
        table[ROW_A, n], table[ROW_F, n] = A, interpolate(F, level, down, j, across)

        # At y = 0 the hedging bond has no volatility, and no amount of it is best.
        per_rate = -1 / (rates.sigma * root) if root > 0 else math.nan
        per_duration = 1 / B[h] if root > 0 else math.nan
        for factor in range(e.size):
            e[factor] = (hedges[0, factor] + r * hedges[1, factor] + root * hedges[2, factor]) / A
        _put_holdings(market.volatility, h, B, per_rate, e, myopic, n)
        for factor in range(e.size):
            e[factor] = 0.0
        for line in range(len(beta)):
            table[ROW_RESERVES, n] += reserves[line, n]
            for factor in range(e.size):
                e[factor] += beta[line, n] * hedges[3 + line, factor]
        _put_holdings(market.volatility, h, B, per_rate, e, liability, n)
        slope = interpolate(F_y, level, down, j, across)
        parts[_RATE, h, n] = (slope - b) / A * per_duration + 0.0
        parts[_RESERVE, h, n] = money_duration[n] / B[h]
        parts[_SURPLUS, h, n] = b * x[n] * per_duration + 0.0
    for i in range(count):
        for n in range(t.size):
            total = myopic[i, n] + parts[_RATE, i, n] + liability[i, n] + parts[_RESERVE, i, n]
            parts[_PROJECTED, i, n], parts[_OPTIMAL, i, n] = total, total + parts[_SURPLUS, i, n]
    return table


class ExactSurface:
    """F on the grid; everything else is in closed form."""

    parts = PARTS
    surplus_range = (-math.inf, math.inf)

    def __init__(
        self, problem: Problem, times: Array, z: Array, F: Array, hedges: Hedges | None = None
    ) -> None:
        self.problem, self.times, self.z, self.F = problem, times, z, F
        self._exposures = (hedges or hedges_of(problem.market)).exposures

    @cached_property
    def F_y(self) -> Array:
        return apply_stencil(root_stencils(self.z.size - 1)[2] / self.z[1] ** 2, self.F)

    @property
    def levels(self) -> Array:
        return self.z**2

    def evaluate(self, t: Array, y: Array, x: Array) -> Array:
        market, rates = self.problem.market, self.problem.rates
        grid = self.times, self.z, self.F, self.F_y
        return _evaluate(market, rates, self._exposures, *grid, t, y, x)

    def arrays(self) -> dict[str, Array]:
        return {"times": self.times, "z": self.z, "F": self.F}
