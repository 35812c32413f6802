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
from solver_core.methods.constrained.portfolio import (
    NO_MOMENTS,
    Curvature,
    best_in_states,
    limits_of,
    risk_weight,
)
from solver_core.methods.stencils import cubic_weights
from solver_core.methods.surface import ROW_A, ROW_F, ROW_RESERVES
from solver_core.model.problem import Problem
from solver_core.model.rates import RateModel, shift_at

_VALUE, _SLOPE, _TOLERANCE, _HEDGE, _FIELDS = range(5)


@kernel
def _fields(curvature: Curvature, mesh: Mesh, W: Array) -> Array:
    """[time, surplus node, rate node, field], in discounted money.

    Where W need not be concave, tolerance and hedge have poles. W_xx and their numerator then
    stand in for them, and they are worked out after interpolation.
    """
    levels, rows, count = W.shape
    fields = np.empty((levels, rows, count, _FIELDS))
    for level in range(levels):
        W_xi, W_xixi, W_y, W_xiy = centred_derivatives(mesh, W[level])
        for i in range(rows):
            for j in range(count):
                node, slope = fields[level, i, j], W_xi[i, j]
                cross = W_xiy[i, j] - slope * W_y[i, j]
                node[_VALUE], node[_SLOPE] = W[level, i, j], slope
                node[_TOLERANCE], node[_HEDGE] = W_xixi[i, j], cross
                if curvature.is_concave:
                    risk = risk_weight(curvature, slope, W_xixi[i, j])
                    node[_TOLERANCE], node[_HEDGE] = slope / risk, cross / risk
    return fields


@kernel_with(fastmath={"contract"})
def _interpolate(
    horizon: float,
    rates: RateModel,
    curvature: Curvature,
    times: Array,
    xi: Array,
    z: Array,
    fields: Array,
    t: Array,
    y: Array,
    x: Array,
    table: Array,
) -> tuple[Array, Array, Array]:
    """Fill the table's A and F, and give the observed rate, tolerance and hedge."""
    r, tolerances, hedges = np.empty(t.size), np.empty(t.size), np.empty(t.size)
    # Points in a row that share a time and a rate share the nodes' interpolation to those.
    here, filled_for, state = np.empty((xi.size, _FIELDS)), np.full(xi.size, -1), -1
    for n in range(t.size):
        is_new_time = n == 0 or t[n] != t[n - 1]
        if is_new_time:
            shift, growth = shift_at(rates, t[n])[0], growth_at(rates, horizon, t[n])
            level, in_time = cubic_weights(times, t[n])
        if is_new_time or y[n] != y[n - 1]:
            state, (first_j, across) = n, cubic_weights(z, math.sqrt(y[n]))
        first_i, down = cubic_weights(xi, x[n] / growth)
        W = slope = tolerance = hedge = 0.0
        for a in range(4):
            i, weight = first_i + a, down[a]
            if filled_for[i] != state:
                filled_for[i] = state
                here[i] = 0.0
                for c in range(4):
                    for b in range(4):
                        share, j = in_time[c] * across[b], np.uint64(first_j + b)
                        for field in range(_FIELDS):
                            here[i, field] += share * fields[level + c, i, j, field]
            W += weight * here[i, _VALUE]
            slope += weight * here[i, _SLOPE]
            tolerance += weight * here[i, _TOLERANCE]
            hedge += weight * here[i, _HEDGE]
        if not curvature.is_concave:
            risk = risk_weight(curvature, slope, tolerance)
            tolerance, hedge = slope / risk, hedge / risk
        A = slope / growth
        table[ROW_A, n], table[ROW_F, n] = A, W - A * x[n]
        r[n], tolerances[n], hedges[n] = y[n] + shift, growth * tolerance, growth * hedge
    return r, tolerances, hedges


class ConstrainedSurface:
    """W on some of the time levels. Its tables end with each rule's binding, then its price."""

    parts = ("optimal",)

    def __init__(
        self, problem: Problem, times: Array, xi: Array, z: Array, W: Array, x_range: Array
    ) -> None:
        self.problem, self.limits = problem, limits_of(problem)
        self.times, self.xi, self.z, self.W, self.x_range = times, xi, z, W, x_range

    @property
    def surplus_range(self) -> tuple[float, float]:
        return float(self.x_range[0]), float(self.x_range[1])

    @cached_property
    def fields(self) -> Array:
        return _fields(self.limits.curvature, mesh_of(self.xi, self.z), self.W)

    def evaluate(self, t: Array, y: Array, x: Array) -> Array:
        market, rates, limits = self.problem.market, self.problem.rates, self.limits
        grid = self.times, self.xi, self.z, self.fields
        table = np.empty((ROW_RESERVES + limits.answer_rows, t.size))
        r, tolerance, hedge = _interpolate(
            market.horizon, rates, limits.curvature, *grid, t, y, x, table
        )
        best_in_states(
            market, rates, limits, (t, y, r, x), tolerance, hedge, table[ROW_RESERVES:], NO_MOMENTS
        )
        return table

    def arrays(self) -> dict[str, Array]:
        axes = {"times": self.times, "xi": self.xi, "z": self.z}
        return {**axes, "W": self.W, "x_range": self.x_range}
