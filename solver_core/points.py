"""Turn a method's table of rows into the fields of a point."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from solver_core.compiled import Array, kernel
from solver_core.methods.surface import (
    CERTAINTY_EQUIVALENT,
    OPTIMAL,
    OPTIMAL_CASH,
    PART_ROWS,
    PROJECTED,
    PROJECTED_CASH,
    RETAINED_SHARE,
    RETENTION,
    ROW_A,
    ROW_F,
    VALUE,
)
from solver_core.model.claims import TreatyRule
from solver_core.model.parameters import PositionLimit
from solver_core.model.rates import RateModel, shift_at

AT_LOWEST_RATE, OVERFLOWED, NEAR_EDGE, FAR_SURPLUS = 1, 2, 4, 8
_CASH_ROWS = {"projected": PROJECTED_CASH, "optimal": OPTIMAL_CASH}
# Lets in a rate on the grid's edge that subtracting the shift has rounded off it.
_EDGE_SLACK = 1e-15


class Trusted(NamedTuple):
    """The part of the grid that the error estimate vouches for."""

    y_max: float
    x_min: float
    x_max: float


@kernel
def locate(
    rates: RateModel, horizon: float, y_max: float, x_min: float, x_max: float, states: Array
) -> tuple[Array, int]:
    """The level y of each column (t, r, x), NaN off the grid, and the first such column or -1."""
    levels, first_outside = np.full(states.shape[1], np.nan), -1
    for n in range(levels.size - 1, -1, -1):
        t, r, x = states[0, n], states[1, n], states[2, n]
        if 0 <= t <= horizon and x_min <= x <= x_max:
            y = r - shift_at(rates, t)[0]
            if -_EDGE_SLACK <= y <= y_max + _EDGE_SLACK:
                levels[n] = min(y, y_max) if y > _EDGE_SLACK else 0.0
                continue
        first_outside = n
    return levels, first_outside


@kernel
def complete(
    table: Array, y: Array, x: Array, gamma: float, rule: TreatyRule, trusted: Trusted
) -> int:
    """Fill the derived rows, turn infinities into NaN, and return the flags that apply."""
    flags = 0
    for n in range(x.size):
        A = table[ROW_A, n]
        exponent = A * x[n] + table[ROW_F, n]
        table[VALUE, n], table[CERTAINTY_EQUIVALENT, n] = -math.exp(-exponent), exponent / gamma
        table[PROJECTED_CASH, n] = x[n] - table[PROJECTED, n] - table[PROJECTED + 1, n]
        table[OPTIMAL_CASH, n] = x[n] - table[OPTIMAL, n] - table[OPTIMAL + 1, n]
        table[RETENTION, n] = np.minimum(rule.retention_ceiling, rule.retention_scale / A)
        table[RETAINED_SHARE, n] = np.minimum(rule.share_ceiling, rule.share_scale / A)
        if y[n] == 0 and math.isnan(table[PROJECTED + 1, n]) and math.isnan(table[OPTIMAL + 1, n]):
            flags |= AT_LOWEST_RATE
        if y[n] > trusted.y_max:
            flags |= NEAR_EDGE
        if not trusted.x_min <= x[n] <= trusted.x_max:
            flags |= FAR_SURPLUS
    cells = table.reshape(-1)
    for cell in range(cells.size):
        if math.isinf(cells[cell]):
            cells[cell] = math.nan
            flags |= OVERFLOWED
    return flags


def nest(rows: Sequence[Any] | Array, parts: frozenset[str], rule: TreatyRule) -> dict[str, Any]:
    """A point's numeric fields from its rows, which may be numbers or arrays."""
    fields = {
        "A": rows[ROW_A],
        "F": rows[ROW_F],
        "value": rows[VALUE],
        "certainty_equivalent": rows[CERTAINTY_EQUIVALENT],
    }
    for name, row in PART_ROWS.items():
        fields[name] = {"stock": rows[row], "bond": rows[row + 1]} if name in parts else None
    for name, row in _CASH_ROWS.items():
        if name in parts:
            fields[name]["cash"] = rows[row]
    fields["retention"] = None if math.isnan(rule.retention_scale) else rows[RETENTION]
    fields["retained_share"] = None if math.isnan(rule.share_scale) else rows[RETAINED_SHARE]
    return fields


def binding(limit: PositionLimit, amounts: Array) -> Any:
    """Which limit each amount sits on, as nested lists of `results.Binding`."""
    at_min, at_max = amounts <= limit.lower, amounts >= limit.upper
    return np.array(["none", "min", "max", "fixed"])[at_min + 2 * at_max].tolist()
