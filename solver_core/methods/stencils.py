"""Finite differences, banded solves and interpolation that the methods share."""

from functools import cache, lru_cache

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with

Row = tuple[float, float, float]
"""(near, far, value): x[j] + near · x[next] + far · x[next but one] = value."""


@cache
def _weights(offsets: range, node: int) -> tuple[Array, Array]:
    """Five-point rows for ∂_y and y ∂_yy at y = node², from the nodes at those offsets.

    A stencil that touches zero leaves out the power z¹, which the solution does not have.
    """
    z = node + np.array(offsets, dtype=float)
    count = len(offsets)
    if z[0] == 0:
        powers = np.array([0, *range(2, count + 1)])
        basis = z ** powers[:, None]
        slope = powers / 2 * float(node) ** np.maximum(powers - 2, 0)
        bend = slope * (powers / 2 - 1)
    else:
        basis = (z - node) ** np.arange(count)[:, None]
        first, second = np.eye(count)[1], 2 * np.eye(count)[2]
        slope, bend = first / (2 * node), (second - first / node) / 4
    rows = np.zeros((2, 5))
    rows[:, np.array(offsets) + 2] = np.linalg.solve(basis, np.stack([slope, bend], 1)).T
    return rows[0], rows[1]


@lru_cache(maxsize=64)
def root_stencils(steps: int) -> Array:
    """Stencils on y = j², j = 0..steps, as [kind, offset + 2, j]. Divide them by y's first step.

    The kinds are upwind ∂_y for a rising drift and for a falling one, centred ∂_y, and y ∂_yy.
    The upwind stencils keep third order and damp oscillation when diffusion is weak. At the top
    node, y ∂_yy is zero.
    """
    stencils = np.zeros((4, 5, steps + 1))
    for j in range(steps + 1):
        centred = range(max(-2, -j), min(2, steps - j) + 1)
        up = range(max(-1, -j), centred.stop) if j < steps else centred
        down = range(centred.start, min(2, centred.stop)) if j > 0 else centred
        stencils[0, :, j] = _weights(up, j)[0]
        stencils[1, :, j] = _weights(down, j)[0]
        stencils[2, :, j], bend = _weights(centred, j)
        stencils[3, :, j] = bend if j < steps else 0.0
    return stencils


@kernel
def apply_stencil(stencil: Array, values: Array) -> Array:
    """Apply a five-point stencil along each row of `values`."""
    rows, count = values.shape
    result, padded = np.empty((rows, count)), np.zeros(count + 4)
    for i in range(rows):
        for j in range(count):
            padded[j + 2] = values[i, j]
        for j in range(count):
            total = 0.0
            for band in range(5):
                total += stencil[band, j] * padded[j + band]
            result[i, j] = total
    return result


@kernel_with(inline="always")
def _reduce_row(bands: Array, rhs: Array, j: int, way: int, last: Row, before: Row) -> Row:
    """Clear row j's two entries behind a sweep that runs `way`, 1 or -1, using its last rows."""
    outer = bands[2 - 2 * way, j]
    inner = bands[2 - way, j] - outer * before[0]
    scale = 1 / (bands[2, j] - outer * before[1] - inner * last[0])
    near, far = (bands[2 + way, j] - inner * last[1]) * scale, bands[2 + 2 * way, j] * scale
    value = (rhs[j] - outer * before[2] - inner * last[2]) * scale
    bands[3, j], bands[4, j], rhs[j] = near, far, value
    return near, far, value


@kernel_with(fastmath={"contract"})
def solve_pentadiagonal(bands: Array, rhs: Array, result: Array) -> None:
    """Solve without pivoting. `bands[offset + 2, row]` and `rhs` are overwritten.

    Each row waits for a division in the one before it, so two sweeps run side by side, one from
    each end, and meet in the middle.
    """
    end, half = rhs.size - 1, rhs.size // 2
    low = low_before = high = high_before = (0.0, 0.0, 0.0)
    for j in range(end + 1 - half):
        if j < half:
            low, low_before = _reduce_row(bands, rhs, j, 1, low, low_before), low
        high, high_before = _reduce_row(bands, rhs, end - j, -1, high, high_before), high

    # The four rows at the meeting point give two equations for x[half − 1] and x[half].
    a, b = 1 - low[1] * high_before[1], low[0] - low[1] * high_before[0]
    c, d = high[0] - high[1] * low_before[0], 1 - high[1] * low_before[1]
    e, f = low[2] - low[1] * high_before[2], high[2] - high[1] * low_before[2]
    below, above = (e * d - b * f) / (a * d - b * c), (a * f - e * c) / (a * d - b * c)
    result[half - 1], result[half] = below, above
    below_before, above_before = above, below
    for step in range(1, end + 1 - half):
        if step < half:
            j = half - 1 - step
            below, below_before = rhs[j] - bands[4, j] * below_before - bands[3, j] * below, below
            result[j] = below
        j = half + step
        above, above_before = rhs[j] - bands[4, j] * above_before - bands[3, j] * above, above
        result[j] = above


@kernel_with(inline="always")
def cubic_weights(axis: Array, at: float) -> tuple[int, tuple[float, float, float, float]]:
    """The first of the four nodes around `at` on a rising axis, and their Lagrange weights."""
    i = min(max(int(np.searchsorted(axis, at)) - 2, 0), axis.size - 4)
    a, b, c, d = axis[i], axis[i + 1], axis[i + 2], axis[i + 3]
    return i, (
        (at - b) * (at - c) * (at - d) / ((a - b) * (a - c) * (a - d)),
        (at - a) * (at - c) * (at - d) / ((b - a) * (b - c) * (b - d)),
        (at - a) * (at - b) * (at - d) / ((c - a) * (c - b) * (c - d)),
        (at - a) * (at - b) * (at - c) / ((d - a) * (d - b) * (d - c)),
    )


@kernel_with(inline="always")
def interpolate(
    values: Array, i: int, down: tuple[float, ...], j: int, across: tuple[float, ...]
) -> float:
    """The 4 × 4 block of `values` at (i, j), weighted by `cubic_weights` on each axis."""
    total = 0.0
    for a in range(4):
        row = 0.0
        for b in range(4):
            row += across[b] * values[i + a, j + b]
        total += down[a] * row
    return total
