"""What each strategy holds during a step, read from tables that were sampled from its solution.

The tables hold the exposures u_S σ_S and u_P σ_P, which stay finite where the amounts do not, on
nodes evenly spaced in √y. Above the last node a strategy keeps that node's exposures.
"""

from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.simulation.lanes import LANES, Row, Rows, lane_kernel
from solver_core.simulation.market import Dynamics

LEVEL_CELLS = 64
SURPLUS_CELLS = 64

FIXED, TABULATED, CLIPPED, FEEDBACK = range(4)
"""Fixed amounts; a function of (t, y); that plus the surplus hedge, within limits; of (t, y, x)."""
NONLINEAR = CLIPPED, FEEDBACK

POLICY = np.dtype(
    [
        ("kind", np.int64),
        ("table", np.int64),
        ("account", np.int64),  # how its surplus grows
        ("tail_account", np.int64),  # how the loss from a very large claim grows
        ("ledger", np.int64),
        ("stock", np.float64),  # the amounts of a FIXED policy
        ("bond", np.float64),
    ]
)


class Policies(NamedTuple):
    """Every strategy of a run, in the form that kernels take."""

    each: Rows
    """The strategies, then a calm twin of the last one that is not affine in the surplus."""
    root_max: float
    tables: Array
    """[table, time, asset, level]"""
    feedback: Array
    """[time, asset, level, surplus]"""
    x_min: float
    x_max: float
    limits: Array
    """[asset, lower or upper], in money."""


@lane_kernel
def locate(root_max: float, market: Row) -> None:
    """Find each lane's cell in the tables."""
    per_root = LEVEL_CELLS / root_max
    for i in range(LANES):
        position = market.root[i] * per_root
        inside = position if position < LEVEL_CELLS else LEVEL_CELLS
        cell = min(int(inside), LEVEL_CELLS - 1)
        market.cell[i], market.fraction[i] = cell, inside - cell
        market.off_grid[i] += position > LEVEL_CELLS


@lane_kernel
def _between(nodes: Array, cell: int, fraction: float) -> float:
    # An unsigned index spares the test for a negative one.
    low, high = nodes[np.uint64(cell)], nodes[np.uint64(cell) + np.uint64(1)]
    return float(low + fraction * (high - low))


@lane_kernel
def interpolate(nodes: Array, market: Row, values: Array) -> None:
    """Read one table row at each lane's level."""
    for i in range(LANES):
        values[i] = _between(nodes, market.cell[i], market.fraction[i])


@lane_kernel
def _read_table(table: Array, market: Row, book: Row) -> None:
    for i in range(LANES):
        cell, fraction = market.cell[i], market.fraction[i]
        stock, bond = _between(table[0], cell, fraction), _between(table[1], cell, fraction)
        book.stock[i], book.bond[i] = stock, bond


@lane_kernel
def _read_feedback(policies: Policies, table: Array, market: Row, book: Row) -> None:
    """Bilinear in (√y, x), and linear in x beyond the solved range."""
    per_surplus = SURPLUS_CELLS / (policies.x_max - policies.x_min)
    for i in range(LANES):
        position = (book.surplus[i] - policies.x_min) * per_surplus
        k = int(min(position, SURPLUS_CELLS - 1)) if position > 0 else 0
        j, up, across = market.cell[i], market.fraction[i], position - k
        low, high = _between(table[0, j], k, across), _between(table[0, j + 1], k, across)
        book.stock[i] = low + up * (high - low)
        low, high = _between(table[1, j], k, across), _between(table[1, j + 1], k, across)
        book.bond[i] = low + up * (high - low)
        on_level_grid = market.root[i] <= policies.root_max
        book.off_grid[i] += on_level_grid and not 0 <= position <= SURPLUS_CELLS


@lane_kernel
def _clip(model: Dynamics, step: Row, limits: Array, market: Row, book: Row) -> None:
    least_stock, most_stock = limits[0, 0] * model.sigma_s, limits[0, 1] * model.sigma_s
    least_bond, most_bond, per_root = limits[1, 0], limits[1, 1], -step.bond_duration * model.sigma
    for i in range(LANES):
        # σ_P is negative, so the largest amount is the lowest exposure.
        sigma_p = per_root * market.root[i]
        book.stock[i] = min(max(book.stock[i], least_stock), most_stock)
        book.bond[i] = min(max(book.bond[i], most_bond * sigma_p), least_bond * sigma_p)


@lane_kernel
def hold(
    model: Dynamics, step: Row, policies: Policies, policy: Row, market: Row, book: Row
) -> None:
    """Set the book's exposures. A hedged account carries the surplus hedge by itself."""
    if policy.kind == FIXED:
        if policy.stock == 0 and policy.bond == 0:
            return
        stock, per_root = policy.stock * model.sigma_s, -step.bond_duration * model.sigma
        bond = policy.bond * per_root
        for i in range(LANES):
            book.stock[i], book.bond[i] = stock, bond * market.root[i]
        return
    if policy.kind == FEEDBACK:
        _read_feedback(policies, policies.feedback[step.row], market, book)
    else:
        _read_table(policies.tables[policy.table, step.row], market, book)
    if policy.kind == CLIPPED:
        hedge = -step.hedge_duration * model.sigma
        for i in range(LANES):
            book.bond[i] += hedge * market.root[i] * book.surplus[i]
    if policy.kind != TABULATED:
        _clip(model, step, policies.limits, market, book)
