"""The one interface to a solved problem, whatever the method."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from solver_core import notices, points
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.methods.surface import Surface
from solver_core.model.parameters import Model
from solver_core.model.problem import Problem
from solver_core.model.rates import shift_at, shifts
from solver_core.request import SolveRequest
from solver_core.results import (
    Admissibility,
    AnyPoint,
    ErrorEstimate,
    FloorFinding,
    Implied,
    LimitsCost,
    Point,
    SheetPoint,
    SolutionSummary,
)
from solver_core.schema import MAX_MONEY, Notice

MAX_GRID_EXPORT_NODES = 300_000
# A point of 30 assets takes about 300 numbers.
MAX_EXPORT_NUMBERS = 15_000_000


class Solution:
    """The value function and the strategy at any time, rate and surplus on the grid."""

    def __init__(
        self,
        request: SolveRequest,
        problem: Problem,
        surface: Surface,
        admissibility: Admissibility,
        error_estimate: ErrorEstimate,
        warnings: list[Notice],
        cost_of_limits: LimitsCost | None = None,
        implied: Implied | None = None,
        solvency_floor: FloorFinding | None = None,
    ) -> None:
        """`request` is resolved. Use `solve` or `restore` rather than this."""
        self.request, self.problem, self.surface = request, problem, surface
        self.admissibility, self.error_estimate = admissibility, error_estimate
        self.cost_of_limits, self.implied = cost_of_limits, implied
        self.solvency_floor = solvency_floor
        model, shift = request.model, problem.rates.shift
        self.y_max = admissibility.r_max - shift
        low, high = surface.surplus_range
        self._surplus_range = max(low, -MAX_MONEY), min(high, MAX_MONEY)
        low_x, high_x = error_estimate.trusted_surplus_min, error_estimate.trusted_surplus_max
        self.trusted = points.Trusted(
            error_estimate.trusted_rate_max - shift,
            low if low_x is None else low_x,
            high if high_x is None else high_x,
        )
        self._layout = points.Layout(surface, request.traits.honours_limits, self.trusted)
        self.most_points = min(MAX_GRID_EXPORT_NODES, MAX_EXPORT_NUMBERS // self._layout.width)
        """How many points one answer of the service holds."""
        self._repeated = [w.model_dump() for w in warnings if w.code in notices.REPEATED_IN_LOOKUPS]

        self.initial = self.point(0.0, model.short_rate.initial, model.initial_surplus)
        found = [*warnings, *self.initial.warnings, *notices.about_leverage(self.initial)]
        self.warnings = list(dict.fromkeys(found))

    def summary(self) -> SolutionSummary:
        """Today's answer and how far to trust it."""
        return SolutionSummary(
            request=self.request,
            initial=self.initial,
            admissibility=self.admissibility,
            error_estimate=self.error_estimate,
            cost_of_limits=self.cost_of_limits,
            solvency_floor=self.solvency_floor,
            implied=self.implied,
            warnings=self.warnings,
        )

    def arrays(self) -> dict[str, Array]:
        """With `summary()`, all that `restore` needs."""
        return self.surface.arrays()

    def point(self, t: float, r: float, x: float = 0.0) -> AnyPoint:
        """The value and strategy at time t, observed rate r and surplus x."""
        record = Point if isinstance(self.request.model, Model) else SheetPoint
        return record.model_validate(self.point_fields(t, r, x))

    def point_fields(self, t: float, r: float, x: float = 0.0) -> dict[str, Any]:
        """`point` as plain JSON values, for callers in a hurry."""
        states = np.array(((t,), (r,), (x,)), dtype=float)
        table, derived, flags = self._tables(states, self._levels(states, indexed=False))
        rows = [None if value != value else value for value in table.ravel().tolist()]
        others = [None if value != value else value for value in derived.ravel().tolist()]
        fields = self._layout.nest(rows, others, 0.0)
        return {"t": t, "r": r, "x": x, **fields, "warnings": self._warnings(flags)}

    def column(self, t: float, r: float, x: float) -> Array:
        """One state's column of the surface's table."""
        states = np.array(((t,), (r,), (x,)), dtype=float)
        return self._tables(states, self._levels(states, indexed=False))[0][:, 0]

    def points(self, t: ArrayLike, r: ArrayLike, x: ArrayLike = 0.0) -> dict[str, Any]:
        """A point's fields with an array for each number, and NaN where it does not exist."""
        try:
            columns = np.broadcast_arrays(*(np.asarray(v, dtype=float) for v in (t, r, x)))
        except ValueError:
            raise InputError(
                f"t, r and x have {np.size(t)}, {np.size(r)} and {np.size(x)} values. "
                "Give each the same number, or a single one.",
                "/r" if np.size(t) not in (1, np.size(r)) else "/x",
            ) from None
        states = np.array([column.ravel() for column in columns])
        shape = columns[0].shape or (1,)
        t, r, x = states.reshape(3, *shape)
        fields = self._arrays(states, self._levels(states, indexed=True), shape)
        return {"t": t, "r": r, "x": x, **fields}

    def grids(
        self, x: float | None = None, time_steps: int | None = None, rate_steps: int | None = None
    ) -> dict[str, Any]:
        """A point's fields as `[i][j]` arrays over evenly spaced `t[i]` and `r[j]`.

        x defaults to the initial surplus, and the steps to the solved grid's. With a fitted curve
        the solved range of r moves with time, and the arrays are NaN outside it.
        """
        x = self.initial.x if x is None else x
        self.point_fields(0.0, self.initial.r, x)
        time_steps, rate_steps, thinned = self._export_steps(time_steps, rate_steps)
        t = np.linspace(0, self.problem.market.horizon, time_steps + 1)
        floor = shifts(self.problem.rates, t)[0]
        top = self.admissibility.r_max + (floor.max() - floor[0])
        r = np.linspace(floor.min(), top, rate_steps + 1)

        states = np.array([np.repeat(t, r.size), np.tile(r, t.size), np.full(t.size * r.size, x)])
        levels = self._locate(states)[0]
        fields = {"t": t, "r": r, "x": x, **self._arrays(states, levels, (t.size, r.size))}
        if np.isnan(levels).any():
            message = "The fitted curve moves the solved range of rates; nodes outside it are null."
            fields["warnings"].append({"code": "outside_solved_range", "message": message})
        if thinned:
            message = (
                f"The solved grid has more than {self.most_points:,} nodes, so it is shown "
                f"on {time_steps} × {rate_steps} steps. Lookups use the whole of it."
            )
            fields["warnings"].append({"code": "grid_thinned", "message": message})
        return fields

    def _export_steps(self, in_time: int | None, in_rate: int | None) -> tuple[int, int, bool]:
        numerics = self.request.numerics
        rate_steps = numerics.rate_steps or 1 if in_rate is None else in_rate
        time_steps = numerics.time_steps or 1 if in_time is None else in_time
        most_time_steps = self.most_points // (max(rate_steps, 1) + 1) - 1
        if min(time_steps, rate_steps, most_time_steps) < 1 or (in_time or 0) > most_time_steps:
            raise InputError(
                f"A grid is shown on at least one step and at most {self.most_points:,} "
                "nodes. Change time_steps or rate_steps, or leave them out.",
                "/rate_steps" if min(rate_steps, most_time_steps) < 1 else "/time_steps",
            )
        return min(time_steps, most_time_steps), rate_steps, time_steps > most_time_steps

    def _locate(self, states: Array) -> tuple[Array, int]:
        problem, (x_min, x_max) = self.problem, self._surplus_range
        return points.locate(
            problem.rates, problem.market.horizon, self.y_max, x_min, x_max, states
        )

    def _levels(self, states: Array, indexed: bool) -> Array:
        levels, n = self._locate(states)
        if n < 0:
            return levels
        (t, r, x), (x_min, x_max) = states[:, n], self._surplus_range
        horizon = self.problem.market.horizon
        if not 0 <= t <= horizon:
            name, value, low, high, remedy = "t", t, 0.0, horizon, "Give a time in years."
        elif not x_min <= x <= x_max:
            name, value, low, high = "x", x, x_min, x_max
            has_grid = self.request.traits.honours_limits
            remedy = "Solve with a wider numerics.x_min and x_max." if has_grid else ""
        else:
            low = shift_at(self.problem.rates, t)[0]
            name, value, high = "r", r, low + self.y_max
            remedy = "Solve with a higher numerics.r_max."
            if not r > high:
                remedy = "To allow lower rates, solve with a lower short_rate.shift."
            if abs(r) >= 1 and low <= r / 100 <= high:
                remedy = f"It looks like a percentage: give {r / 100:g} for {r:g}%."
        cause = f"{name} = {value:g} is outside the solved range, {low:g} to {high:g}."
        raise InputError(f"{cause} {remedy}".strip(), f"/{name}/{n}" if indexed else f"/{name}")

    def _tables(self, states: Array, levels: Array) -> tuple[Array, Array, int]:
        x = states[2]
        table = self.surface.evaluate(states[0], levels, x)
        return table, *self._layout.derive(table, states[0], levels, x)

    def _arrays(self, states: Array, levels: Array, shape: tuple[int, ...]) -> dict[str, Any]:
        """The fields as arrays of that shape, which are NaN where the level is."""
        outside = np.isnan(levels)
        table, derived, flags = self._tables(states, np.where(outside, 0.0, levels))
        if outside.any():
            table[:, outside] = derived[:, outside] = np.nan
        rows, others = (each.reshape(len(each), *shape) for each in (table, derived))
        fields = self._layout.nest(rows, others, np.where(outside, np.nan, 0.0).reshape(shape))
        return {**fields, "warnings": self._warnings(flags)}

    def _warnings(self, flags: int) -> list[dict[str, str]]:
        warnings = self._repeated.copy()
        if flags & points.AT_LOWEST_RATE:
            warnings.append(notices.NO_BOND_AMOUNT.model_dump())
        if flags & points.UNDER_FLOOR:
            warnings.append(notices.FLOOR_OUT_OF_REACH.model_dump())
        if flags & points.OVERFLOWED:
            warnings.append(notices.OUT_OF_RANGE.model_dump())
        if flags & points.NEAR_EDGE:
            warnings.append(notices.near_r_max(self.error_estimate.trusted_rate_max).model_dump())
        if flags & points.FAR_SURPLUS:
            warnings.append(notices.surplus_not_trusted(*self.trusted[1:]).model_dump())
        return warnings
