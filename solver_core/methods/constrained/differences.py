"""Derivatives on one time level, an array indexed [surplus node, rate node]."""

import numpy as np

from solver_core.compiled import Array, kernel
from solver_core.methods.stencils import apply_stencil, root_stencils

# The kinds of stencil, in the order of `root_stencils`.
UP, DOWN, CENTRED, BEND = range(4)


def rate_stencils(z: Array) -> Array:
    """Stencils for ∂_y and y ∂_yy on the nodes y = z²."""
    return np.asarray(root_stencils(z.size - 1) / z[1] ** 2)


def _put_weights(stencil: Array, xi: Array, nodes: Array, offsets: range, derivative: int) -> None:
    """Write Lagrange's weights for the first or second derivative at each of `nodes`."""
    rows, bands = nodes.astype(np.intp), np.array(offsets)
    gaps = xi[rows[:, None] + bands] - xi[rows, None]
    unit = gaps[:, -1:] - gaps[:, :1]
    powers = (gaps / unit)[:, None, :] ** np.arange(bands.size)[:, None]
    weights = np.linalg.inv(powers)[:, :, derivative] * derivative / unit**derivative
    stencil[bands + 2, rows[:, None]] = weights


def surplus_stencils(xi: Array) -> Array:
    """Stencils for ∂_ξ and ∂_ξξ on any rising nodes, as [kind, offset + 2, node].

    W is taken to be linear past both ends. A stencil that leans toward an end uses the last cell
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
def centred_derivatives(
    in_surplus: Array, in_rate: Array, W: Array
) -> tuple[Array, Array, Array, Array]:
    """W_ξ, W_ξξ, W_y and W_ξy."""
    W_y = apply_stencil(in_rate[CENTRED], W)
    return (
        apply_down(in_surplus[CENTRED], W),
        apply_down(in_surplus[BEND], W),
        W_y,
        apply_down(in_surplus[CENTRED], W_y),
    )
