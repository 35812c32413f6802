"""Derivatives on one time level, an array indexed [surplus node, rate node]."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from solver_core.compiled import Array, kernel
from solver_core.methods.stencils import apply_stencil, root_stencils

# The kinds of stencil, in the order of `root_stencils`.
UP, DOWN, CENTRED, BEND = range(4)


class Mesh(NamedTuple):
    """The nodes in discounted surplus ξ and in z = √y, with their stencils."""

    xi: Array
    z: Array
    in_surplus: Array
    """For ∂_ξ and ∂_ξξ."""
    in_rate: Array
    """For ∂_y and y ∂_yy."""


def mesh_of(xi: Array, z: Array) -> Mesh:
    return Mesh(xi, z, _surplus_stencils(xi), root_stencils(z.size - 1) / z[1] ** 2)


def _put_weights(
    stencil: Array, xi: Array, nodes: ArrayLike, offsets: range, derivative: int
) -> None:
    """Write Lagrange's weights for the first or second derivative at each of `nodes`."""
    rows, bands = np.asarray(nodes), np.array(offsets)
    gaps = xi[rows[:, None] + bands] - xi[rows, None]
    unit = gaps[:, -1:] - gaps[:, :1]
    powers = (gaps / unit)[:, None, :] ** np.arange(bands.size)[:, None]
    weights = np.linalg.inv(powers)[:, :, derivative] * derivative / unit**derivative
    stencil[bands + 2, rows[:, None]] = weights


def _surplus_stencils(xi: Array) -> Array:
    """Stencils for ∂_ξ and ∂_ξξ on any rising nodes, as [kind, offset + 2, node].

    W is taken to be linear past both ends. An upwind stencil at an end uses the last cell
    alone, so that a drift out of the grid cannot feed on its own extrapolation.
    """
    last = xi.size - 1
    stencils = np.zeros((4, 5, xi.size))
    inner, near_ends = np.arange(2, last - 1), np.array([1, last - 1])
    for kind, derivative in ((CENTRED, 1), (BEND, 2)):
        _put_weights(stencils[kind], xi, inner, range(-2, 3), derivative)
        _put_weights(stencils[kind], xi, near_ends, range(-1, 2), derivative)
    _put_weights(stencils[UP], xi, np.arange(1, last - 1), range(-1, 3), 1)
    _put_weights(stencils[UP], xi, np.array([last - 1]), range(2), 1)
    _put_weights(stencils[DOWN], xi, np.arange(2, last), range(-2, 2), 1)
    _put_weights(stencils[DOWN], xi, np.array([1]), range(-1, 1), 1)
    for kind in (UP, DOWN, CENTRED):
        _put_weights(stencils[kind], xi, np.array([0]), range(2), 1)
        _put_weights(stencils[kind], xi, np.array([last]), range(-1, 1), 1)
    return stencils


@kernel
def apply_down(stencil: Array, values: Array) -> Array:
    """Apply a five-point stencil down each column of `values`."""
    rows, count = values.shape
    result = np.zeros((rows, count))
    for i in range(rows):
        for band in range(max(0, 2 - i), min(5, rows + 2 - i)):
            weight, source, target = stencil[band, i], values[i + band - 2], result[i]
            for j in range(count):
                target[j] += weight * source[j]
    return result


@kernel
def surplus_slope(stencil: Array, xi: Array, W: Array) -> Array:
    """W_ξ by `stencil`, kept between the slopes of the cells on either side.

    W is concave in ξ, so the true slope lies there. At a sharp bend a wide stencil would overshoot.
    """
    slope = apply_down(stencil, W)
    for i in range(1, xi.size - 1):
        per_below, per_above = 1 / (xi[i] - xi[i - 1]), 1 / (xi[i + 1] - xi[i])
        for j in range(W.shape[1]):
            below, above = (W[i, j] - W[i - 1, j]) * per_below, (W[i + 1, j] - W[i, j]) * per_above
            slope[i, j] = min(max(slope[i, j], min(below, above)), max(below, above))
    return slope


@kernel
def centred_derivatives(mesh: Mesh, W: Array) -> tuple[Array, Array, Array, Array]:
    """W_ξ, W_ξξ, W_y and W_ξy."""
    in_surplus, in_rate = mesh.in_surplus, mesh.in_rate[CENTRED]
    W_xi = surplus_slope(in_surplus[CENTRED], mesh.xi, W)
    W_xixi = apply_down(in_surplus[BEND], W)
    return W_xi, W_xixi, apply_stencil(in_rate, W), apply_stencil(in_rate, W_xi)
