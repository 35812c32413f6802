"""What each strategy holds during a step.

A solution is sampled into a table over time, √y and, where it matters, total assets. A path holds
a weighted mean of the portfolios at the nodes around it. Limits are linear in total assets, so that
mean is within them as the nodes are. Outside its levels a table keeps the amounts at its edge.
"""

from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, inner_kernel
from solver_core.simulation.batch import BATCH_PATHS, Row, Rows, path_kernel

LEVEL_CELLS = 48
COLUMNS = 128
LEAST_ROOT = 1e-7
"""The first node's √y over the last's. It is just above zero, where an exposure has its limit."""

NOTHING, AMOUNTS, SHARES, BY_RATE, BY_RATE_AND_TOTAL = range(5)

POLICY = np.dtype(
    [
        ("kind", np.int64),
        ("table", np.int64),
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
    """[table, time, asset, level]"""
    by_total: Array
    """[table, time, level, column and asset]"""
    axis: Axis


def table_levels(y_max: float) -> Array:
    return np.asarray(y_max * np.linspace(0, 1, LEVEL_CELLS + 1).clip(LEAST_ROOT) ** 2)


def axis_around(centre: float, scale: float) -> Axis:
    """Zero is a node, because limits in shares bend there."""
    zero = (1 - centre / (scale + abs(centre))) * (COLUMNS + 1) / 2
    phase = (zero - 0.25) % 1 + 0.25
    even = 2 * (np.arange(COLUMNS) + phase) / (COLUMNS + 1) - 1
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
def _blend(early: Array, late: Array, weight: float, now: Array) -> None:
    for n in range(early.size):
        now[n] = early[n] + weight * (late[n] - early[n])


@inner_kernel
def _read_by_rate(step: Row, table: Array, state: Row, now: Array, held: Array) -> None:
    for i in range(len(held)):
        _blend(table[step.policy_row, i], table[step.policy_row + 1, i], step.later, now)
        amounts = held[i]
        for p in range(BATCH_PATHS):
            # An unsigned index spares the test for a negative one.
            low, high = now[state.cell[p]], now[state.cell[p] + np.uint64(1)]
            amounts[p] = low + state.weight[p] * (high - low)


@inner_kernel
def _read_by_total(
    step: Row, table: Array, axis: Axis, state: Row, book: Row, now: Array, held: Array
) -> None:
    count, width = len(held), table.shape[2]
    left, right, bottom, top = COLUMNS, 0, LEVEL_CELLS, 0
    for p in range(BATCH_PATHS):
        gap = book.surplus[p] + state.reserves[p] - axis.centre
        position = (1 + gap / (axis.scale + abs(gap))) * ((COLUMNS + 1) / 2) - axis.phase
        state.column[p] = np.int32(min(position, COLUMNS - 2) if position > 0 else 0.0)
    for p in range(BATCH_PATHS):
        left, right = min(left, state.column[p]), max(right, state.column[p])
        bottom, top = min(bottom, state.cell[p]), max(top, state.cell[p])
    # Only the part of the table that the batch is in is brought to the step's time.
    start, end = left * count, (right + 2) * count
    for level in range(bottom, top + 2):
        early, late = table[step.policy_row, level], table[step.policy_row + 1, level]
        _blend(early[start:end], late[start:end], step.later, now[level * width + start :])

    beside, above = np.uint64(count), np.uint64(width)
    for p in range(BATCH_PATHS):
        column, up = np.uint64(state.column[p]), state.weight[p]
        low, high = axis.nodes[column], axis.nodes[column + np.uint64(1)]
        across = min(max((book.surplus[p] + state.reserves[p] - low) / (high - low), 0.0), 1.0)
        both = up * across
        first = np.uint64(state.cell[p]) * above + column * beside
        for i in range(beside):
            n = first + i
            lower = (1 - up - across + both) * now[n] + (across - both) * now[n + beside]
            held[i, p] = lower + (up - both) * now[n + above] + both * now[n + above + beside]


@path_kernel
def hold(
    step: Row, policies: Policies, k: int, state: Row, book: Row, now: Array, held: Array
) -> None:
    """Fill `held`, as [asset, path], with strategy k's amounts. `now` is room to work in.

    A hedged account carries the surplus hedge by itself.
    """
    policy = policies.each[k]
    if policy.kind == BY_RATE:
        _read_by_rate(step, policies.by_rate[policy.table], state, now, held)
    elif policy.kind == BY_RATE_AND_TOTAL:
        _read_by_total(step, policies.by_total[policy.table], policies.axis, state, book, now, held)
    else:
        is_share = policy.kind == SHARES
        for i in range(len(held)):
            constant, amounts = policies.constants[k, i], held[i]
            for p in range(BATCH_PATHS):
                total = max(book.surplus[p] + state.reserves[p], 0.0)
                amounts[p] = constant * total if is_share else constant
