"""Lookups: interpolate W and what the portfolio depends on, then choose the amounts afresh."""

import math
from functools import cached_property

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.methods.constrained.differences import (
    Mesh,
    centred_derivatives,
    mesh_of,
)
from solver_core.methods.constrained.frame import growth_at
from solver_core.methods.constrained.portfolio import best_in_states, risk_weight
from solver_core.methods.stencils import cubic_weights
from solver_core.methods.surface import FIRST_PART, ROW_A, ROW_F, ROW_RESERVES
from solver_core.model.market import Market
from solver_core.model.polytope import Polytope
from solver_core.model.problem import Problem
from solver_core.model.rates import RateModel, shift_at

_VALUE, _SLOPE, _TOLERANCE, _HEDGE, _FIELDS = range(5)


@kernel
def _fields(mesh: Mesh, W: Array) -> Array:
    """[time, surplus node, rate node, field], in discounted money."""
    levels, rows, count = W.shape
    fields = np.empty((levels, rows, count, _FIELDS))
    for level in range(levels):
        W_xi, W_xixi, W_y, W_xiy = centred_derivatives(mesh, W[level])
        for i in range(rows):
            for j in range(count):
                node, slope = fields[level, i, j], W_xi[i, j]
                risk = risk_weight(slope, W_xixi[i, j])
                node[_VALUE], node[_SLOPE], node[_TOLERANCE] = W[level, i, j], slope, slope / risk
                node[_HEDGE] = (W_xiy[i, j] - slope * W_y[i, j]) / risk
    return fields


@kernel_with(fastmath={"contract"})
def _evaluate(
    market: Market,
    rates: RateModel,
    polytope: Polytope,
    times: Array,
    xi: Array,
    z: Array,
    fields: Array,
    t: Array,
    y: Array,
    x: Array,
) -> Array:
    table = np.empty((FIRST_PART + market.volatility.size + 2 * len(polytope.bounds), t.size))
    r, tolerances, hedges = np.empty(t.size), np.empty(t.size), np.empty(t.size)
    # Points that share a time share the nodes' interpolation to it.
    now, filled_at = np.empty(fields.shape[1:]), np.full(fields.shape[1:3], np.nan)
    for n in range(t.size):
        if n == 0 or t[n] != t[n - 1]:
            shift, growth = shift_at(rates, t[n])[0], growth_at(rates, market.horizon, t[n])
            level, in_time = cubic_weights(times, t[n])
        root = math.sqrt(y[n])
        first_i, down = cubic_weights(xi, x[n] / growth)
        first_j, across = cubic_weights(z, root)
        W = slope = tolerance = hedge = 0.0
        for a in range(4):
            for b in range(4):
                i, j, weight = first_i + a, first_j + b, down[a] * across[b]
                if filled_at[i, j] != t[n]:
                    filled_at[i, j] = t[n]
                    for field in range(_FIELDS):
                        total = 0.0
                        for c in range(4):
                            total += in_time[c] * fields[level + c, i, j, field]
                        now[i, j, field] = total
                W += weight * now[i, j, _VALUE]
                slope += weight * now[i, j, _SLOPE]
                tolerance += weight * now[i, j, _TOLERANCE]
                hedge += weight * now[i, j, _HEDGE]
        A = slope / growth
        table[ROW_A, n], table[ROW_F, n] = A, W - A * x[n]
        r[n], tolerances[n], hedges[n] = y[n] + shift, growth * tolerance, growth * hedge
    best_in_states(market, rates, polytope, (t, y, r, x), tolerances, hedges, table[ROW_RESERVES:])
    return table


class ConstrainedSurface:
    """W on some of the time levels. Its tables end with each rule's binding, then its price."""

    parts = ("optimal",)

    def __init__(
        self, problem: Problem, times: Array, xi: Array, z: Array, W: Array, x_range: Array
    ) -> None:
        self.problem = problem
        self.times, self.xi, self.z, self.W, self.x_range = times, xi, z, W, x_range

    @property
    def surplus_range(self) -> tuple[float, float]:
        return float(self.x_range[0]), float(self.x_range[1])

    @cached_property
    def fields(self) -> Array:
        return _fields(mesh_of(self.xi, self.z), self.W)

    @property
    def nbytes(self) -> int:
        return (1 + _FIELDS) * self.W.nbytes

    def evaluate(self, t: Array, y: Array, x: Array) -> Array:
        problem, grid = self.problem, (self.times, self.xi, self.z, self.fields)
        return _evaluate(problem.market, problem.rates, problem.polytope, *grid, t, y, x)

    def arrays(self) -> dict[str, Array]:
        axes = {"times": self.times, "xi": self.xi, "z": self.z}
        return {**axes, "W": self.W, "x_range": self.x_range}
