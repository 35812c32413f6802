"""What a method hands over: a surface that fills a table of points.

A table has one column for each point. Its rows are A, F and the reserves' value; then, for each of
the surface's parts, a row an asset; then whatever else the method has. NaN marks a number that
does not exist; it becomes None or null on the way out.
"""

from typing import NamedTuple, Protocol

import numpy as np

from solver_core.compiled import Array
from solver_core.model.problem import Problem
from solver_core.request import SolveRequest
from solver_core.results import Admissibility, ErrorEstimate, FloorFinding, LimitsCost
from solver_core.schema import Notice

ROW_A, ROW_F, ROW_RESERVES, FIRST_PART = range(4)
PARTS = (
    "myopic",
    "rate_hedge",
    "liability_hedge",
    "reserve_hedge",
    "projected",
    "surplus_hedge",
    "optimal",
)


class Grid(NamedTuple):
    """Steps in time and in the CIR level y = r − ψ(t), which runs from 0 to y_max."""

    time_steps: int
    rate_steps: int
    y_max: float


class Surface(Protocol):
    """A solved value function and strategy."""

    problem: Problem

    @property
    def parts(self) -> tuple[str, ...]:
        """Those of `PARTS` that the method has, in that order. The last is what to hold."""

    @property
    def surplus_range(self) -> tuple[float, float]:
        """Where lookups are allowed."""

    def evaluate(self, t: Array, y: Array, x: Array) -> Array:
        """A new table, for points inside the grid."""

    def arrays(self) -> dict[str, Array]:
        """All that the method needs, besides the resolved request, to restore the surface."""


def rows_of(surface: Surface, part: str) -> slice:
    """A part's rows in the surface's tables."""
    count = len(surface.problem.sheet.assets)
    first = FIRST_PART + count * surface.parts.index(part)
    return slice(first, first + count)


def today(problem: Problem) -> Array:
    """Today's t, y and x, as `evaluate` takes them."""
    return np.array([[0.0], [problem.rates.y0], [problem.model.initial_surplus]])


class Solved(NamedTuple):
    """A method's whole answer."""

    request: SolveRequest
    """Resolved."""
    surface: Surface
    admissibility: Admissibility
    error_estimate: ErrorEstimate
    warnings: list[Notice]
    """About the numerics."""
    cost_of_limits: LimitsCost | None = None
    solvency_floor: FloorFinding | None = None
