"""What a method hands over: a surface that fills a table of points.

A table has one row for each quantity below and one column for each point. NaN marks a number
that does not exist; it becomes None or null on the way out.
"""

from typing import NamedTuple, Protocol

from solver_core.compiled import Array

ROW_A, ROW_F = 0, 1
# Each part takes two rows: the stock amount, then the bond amount.
MYOPIC, RATE_HEDGE, LIABILITY_HEDGE, PROJECTED, SURPLUS_HEDGE, OPTIMAL = 2, 4, 6, 8, 10, 12
# The rows from here on follow from those above; `Solution` fills them.
VALUE, CERTAINTY_EQUIVALENT, PROJECTED_CASH, OPTIMAL_CASH, RETENTION, RETAINED_SHARE = range(14, 20)
ROWS = 20

PART_ROWS = {
    "myopic": MYOPIC,
    "rate_hedge": RATE_HEDGE,
    "liability_hedge": LIABILITY_HEDGE,
    "projected": PROJECTED,
    "surplus_hedge": SURPLUS_HEDGE,
    "optimal": OPTIMAL,
}


class Grid(NamedTuple):
    """Steps in time and in the CIR level y = r − ψ(t), which runs from 0 to y_max."""

    time_steps: int
    rate_steps: int
    y_max: float


class Surface(Protocol):
    """A solved value function and strategy."""

    @property
    def parts(self) -> frozenset[str]:
        """The keys of `PART_ROWS` that the method has."""

    @property
    def surplus_range(self) -> tuple[float, float]:
        """Where lookups are allowed."""

    def evaluate(self, t: Array, y: Array, x: Array) -> Array:
        """A new (ROWS, n) table with A, F and its parts filled, at points inside the grid."""

    def arrays(self) -> dict[str, Array]:
        """All that the method needs, besides the resolved request, to restore the surface."""
