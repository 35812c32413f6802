"""What each strategy holds during a step.

A solution is sampled into a table over time, √y and, where it matters, total assets. A path holds
a weighted mean of the portfolios at the nodes around it. Limits are linear in total assets, so that
mean is within them as the nodes are. Outside its levels a table keeps the amounts at its edge.
"""

from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, inner_kernel
from solver_core.simulation.batch import BATCH_PATHS, Row, Rows, path_kernel
from solver_core.simulation.lookup import read_cells

LEVEL_CELLS = 48
COLUMNS = 128
_SPACING = 2 / (COLUMNS + 1)
LEAST_ROOT = 1e-7
"""The first node's √y over the last's. It is just above zero, where an exposure has its limit."""

NOTHING, AMOUNTS, SHARES, BY_RATE, BY_RATE_AND_TOTAL = range(5)

POLICY = np.dtype(
    [
        ("kind", np.int64),
        ("table", np.int64),  # of `Policies.by_total`
        ("is_affine", np.int64),  # whether the surplus at the horizon is affine in the claims
        ("account", np.int64),  # how its surplus grows
        ("tail_account", np.int64),  # how the loss from a very large claim grows
        ("lowest", np.float64),  # the solved range of surplus
        ("highest", np.float64),
    ]
)


class Axis(NamedTuple):
    """Nodes of total assets, evenly spaced in d / (1 + |d|) where d = (total − centre) / scale."""

    centre: float
    scale: float
    phase: float
    nodes: Array


class Policies(NamedTuple):
    """Every strategy of a run, in the form that kernels take."""

    each: Rows
    root_max: float
    constants: Array
    """[strategy, asset]: amounts or shares."""
    by_rate: Array
    """[strategy, time, level, asset], as a `blank_table`."""
    by_total: Array
    """[table, time, level, column, asset], likewise."""
    axis: Axis


def table_levels(y_max: float) -> Array:
    return np.asarray(y_max * np.linspace(0, 1, LEVEL_CELLS + 1).clip(LEAST_ROOT) ** 2)


def axis_around(centre: float, scale: float) -> Axis:
    """Zero is a node, because limits in shares bend there."""
    zero = (1 - centre / (scale + abs(centre))) / _SPACING
    phase = (zero - 0.25) % 1 + 0.25
    even = (np.arange(COLUMNS) + phase) * _SPACING - 1
    return Axis(centre, scale, phase, centre + scale * even / (1 - np.abs(even)))


@path_kernel
def locate(root_max: float, lowest: float, state: Row) -> None:
    """Find each path's cell among the levels, from position `lowest` up.

    The weights are linear in amount · √y, which stays finite where a bond's amount does not.
    """
    per_root = LEVEL_CELLS / root_max
    for p in range(BATCH_PATHS):
        position = state.root[p] * per_root
        inside = max(position if position < LEVEL_CELLS else LEVEL_CELLS, lowest)
        cell = min(np.int32(inside), np.int32(LEVEL_CELLS - 1))
        below = max(float(cell), LEAST_ROOT * LEVEL_CELLS)
        state.cell[p], state.node[p] = cell, np.int32(inside + 0.5)
        state.weight[p] = (inside - below) * (cell + 1) / ((cell + 1 - below) * inside)


@inner_kernel
def _read_by_rate(step: Row, table: Array, state: Row, held: Array) -> None:
    width, now = table.shape[2], table[step.policy_row :]
    for p in range(BATCH_PATHS):
        state.start[p] = state.cell[p] * width
    axes = (table[0].size, step.later), (width, state.weight)
    read_cells(now, state.start, axes, held)


@inner_kernel
def _read_by_total(step: Row, table: Array, axis: Axis, state: Row, book: Row, held: Array) -> None:
    width, now = table.shape[3], table[step.policy_row :]
    for p in range(BATCH_PATHS):
        gap = (book.surplus[p] + state.reserves[p] - axis.centre) / axis.scale
        position = (1 + gap / (1 + abs(gap))) * (1 / _SPACING) - axis.phase
        column = np.int32(min(position, COLUMNS - 2) if position > 0 else 0.0)
        state.start[p] = (state.cell[p] * COLUMNS + column) * width
        # The nodes on either side have gaps of low / near and high / far.
        low = (column + axis.phase) * _SPACING - 1
        high = low + _SPACING
        near, far = 1 - abs(low), 1 - abs(high)
        state.across[p] = min(max((gap * near - low) * far / (high * near - low * far), 0.0), 1.0)
    axes = (table[0].size, step.later), (COLUMNS * width, state.weight), (width, state.across)
    read_cells(now, state.start, axes, held)


@path_kernel
def hold(step: Row, policies: Policies, k: int, state: Row, book: Row, held: Array) -> None:
    """Fill `held`, as [asset, path], with strategy k's amounts.

    A hedged account carries the surplus hedge by itself.
    """
    policy = policies.each[k]
    if policy.kind == BY_RATE:
        _read_by_rate(step, policies.by_rate[k], state, held)
    elif policy.kind == BY_RATE_AND_TOTAL:
        _read_by_total(step, policies.by_total[policy.table], policies.axis, state, book, held)
    else:
        is_share = policy.kind == SHARES
        for i in range(len(held)):
            constant, amounts = policies.constants[k, i], held[i]
            for p in range(BATCH_PATHS):
                total = max(book.surplus[p] + state.reserves[p], 0.0)
                amounts[p] = constant * total if is_share else constant
