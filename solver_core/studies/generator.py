"""The HJB generator applied to a solution, from its lookups alone.

With W = −log(−V), the normalised residual of a strategy u is

    R = W_t + κ(θ−y)W_y + ½σ² y (W_yy − W_y²) + (r x + u·m + φ y D − α) W_x
        + ½ v (W_xx − W_x²) + w (W_xy − W_x W_y) − claims

where v is the surplus's variance and w its covariance with the rate. The derivatives are
fourth-order differences with steps of their own, so nothing here shares the solvers' stencils.
"""

from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.methods.surface import ROW_A, ROW_F, rows_of
from solver_core.model.market import durations, line_noise, noise_moments
from solver_core.model.rates import shifts
from solver_core.model.reserves import reserves_at
from solver_core.solution import Solution

Generator = Literal["full", "article"]

_OFFSETS = np.arange(-2.0, 3.0)
_FIRST, _SECOND = np.array([1, -8, 0, 8, -1]) / 12, np.array([-1, 16, -30, 16, -1]) / 12
_TAIL_DEPTHS, _TAIL_WEIGHTS = np.polynomial.laguerre.laggauss(24)


class Residual(NamedTuple):
    values: Array
    scale: Array
    """The sum of the sizes of the terms, against which the residual is large or small."""


def time_step(solution: Solution) -> float:
    rates, horizon = solution.problem.rates, solution.problem.market.horizon
    return min(horizon / 150, 0.1 / (abs(rates.kappa + rates.phi) + rates.sigma))


def _differences(at: Callable[[Array], Array], step: Array | float) -> tuple[Array, Array]:
    values = np.array([at(offset * step) for offset in _OFFSETS])
    return np.tensordot(_FIRST, values, 1) / step, np.tensordot(_SECOND, values, 1) / step**2


class Derivatives:
    """W's derivatives at the states (t, y, x), which lie clear of the grid's edges."""

    def __init__(self, solution: Solution, t: Array, y: Array, x: Array) -> None:
        self.solution, self.t, self.y, self.x = solution, t, y, x
        self.table = solution.surface.evaluate(t, y, x)
        self.W, self.W_x = self._value_and_slope(t, y, x)
        in_time = _differences(lambda dt: self._value_and_slope(t + dt, y, x), time_step(solution))
        dy = np.minimum(y / 7, solution.y_max / 70)
        in_rate = _differences(lambda change: self._value_and_slope(t, y + change, x), dy)
        self.W_t, (self.W_y, self.W_xy), self.W_yy = in_time[0][0], in_rate[0], in_rate[1][0]
        dx = 0.05 / solution.problem.market.gamma
        self.W_xx = _differences(lambda change: self._value_and_slope(t, y, x + change), dx)[0][1]
        self.claims = self._claims()

    def _value_and_slope(self, t: Array, y: Array, x: Array) -> Array:
        """W and W_x. Beyond a surplus grid W goes on in a straight line."""
        surface = self.solution.surface
        table = surface.evaluate(t, y, np.clip(x, *surface.surplus_range))
        return np.array([table[ROW_A] * x + table[ROW_F], table[ROW_A]])

    def _claims(self) -> Array:
        """J at the local slope, plus what W's curvature over the length of a claim adds."""
        claims, A = self.solution.problem.claims, self.W_x
        cost = claims.cost(A)
        if np.isinf(self.solution.surface.surplus_range[0]):
            return cost
        for line in claims.lines.values():
            share, cap = line.terms(A)
            sizes = line.law.size_exceeded_with(np.exp(-_TAIL_DEPTHS))
            for size, weight in zip(sizes, _TAIL_WEIGHTS, strict=True):
                kept = share * np.minimum(size, cap)
                drop = self.W - self._value_and_slope(self.t, self.y, self.x - kept)[0]
                cost += line.intensity * weight * (np.exp(drop) - np.exp(A * kept))
        return cost

    def projection_term(self) -> Array:
        """½σ² y A_y²: the residual of the projected amounts is minus this times x²."""
        return np.asarray(0.5 * self.solution.problem.rates.sigma**2 * self.y * self.W_xy**2)

    def residual(self, strategy: str, generator: Generator) -> Residual:
        """`article` omits the bond's covariance with the rate and the liability's correlations."""
        market, rates = self.solution.problem.market, self.solution.problem.rates
        t, y, x = self.t, self.y, self.x
        r, rate_volatility = y + shifts(rates, t)[0], rates.sigma * np.sqrt(y)
        u = self.table[rows_of(self.solution.surface, strategy)].T
        reserves, money_duration = reserves_at(market.payments, rates, t, y)
        k, beta_squared = noise_moments(market, line_noise(market, reserves))
        duration_gap = np.sum(u * durations(market, rates, t), axis=1) - money_duration
        e = np.column_stack([u * market.volatility, -duration_gap * rate_volatility])
        prices = np.column_stack([np.ones(t.size), r, np.sqrt(y)]) @ market.prices
        covariances = e @ market.correlation[: e.shape[1], : e.shape[1]]

        omitted = e[:, -1] if generator == "article" else k[:, -1]
        v = np.sum(e * (covariances - 2 * k * (generator == "full")), axis=1) + beta_squared
        w = (covariances[:, -1] - omitted) * rate_volatility
        terms = np.array(
            [
                self.W_t,
                rates.kappa * (rates.theta - y) * self.W_y,
                0.5 * rate_volatility**2 * (self.W_yy - self.W_y**2),
                (r * x + np.sum(e * prices, axis=1)) * self.W_x,
                -market.alpha * self.W_x,
                0.5 * v * (self.W_xx - self.W_x**2),
                w * (self.W_xy - self.W_x * self.W_y),
                -self.claims,
            ]
        )
        return Residual(terms.sum(axis=0), np.abs(terms).sum(axis=0))
