"""One problem on one domain, ready to be solved on any grid."""

import math
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.methods.constrained import slopes
from solver_core.methods.constrained.extent import Extent
from solver_core.methods.constrained.jumps import Jumps, claim_rule
from solver_core.methods.constrained.march import Axes, Breakdown, march, time_axis
from solver_core.methods.constrained.portfolio import limits_of
from solver_core.methods.constrained.surface import ConstrainedSurface
from solver_core.model.problem import MAX_LOG_GROWTH, Problem
from solver_core.request import Numerics
from solver_core.schema import Progress

_CLAIM_NODES, _CHECK_CLAIM_NODES = 4, 7
_CHECK_DEVIATIONS = 4.0
_STORED_VALUES, _LEAST_LEVELS = 400_000, 41


class Steps(NamedTuple):
    time: int
    rate: int
    surplus: int

    @property
    def cells(self) -> int:
        return self.time * self.rate * self.surplus

    @property
    def levels(self) -> int:
        """How many time levels a solution keeps."""
        room = _STORED_VALUES // ((self.rate + 1) * (self.surplus + 1))
        return min(self.time + 1, max(room, _LEAST_LEVELS))


class Scheme:
    """Solves `problem` up to `y_max`, for lookups on the surplus range of `numerics`."""

    def __init__(self, problem: Problem, numerics: Numerics, y_max: float) -> None:
        self.problem, self.y_max, self._limits = problem, y_max, limits_of(problem)
        if not slopes.max_slope(problem, y_max) < problem.market.gamma * math.exp(MAX_LOG_GROWTH):
            raise Breakdown
        with np.errstate(all="ignore"):
            self.extent = Extent(problem, self._limits)
        if not np.isfinite(self.extent.risk_adjusted_gain).all():
            raise Breakdown
        x_min, x_max = self.extent.surplus_range()
        self.x_min = x_min if numerics.x_min is None else numerics.x_min
        self.x_max = x_max if numerics.x_max is None else numerics.x_max

        self._linear = slopes.linear_cost_slope(problem, y_max)
        highest = self._ceilings(self.extent.times, y_max, slopes.DEVIATIONS).max()
        self._cost = problem.cost_curve(y_max, 1.2 * highest / problem.max_hedged_A(y_max))
        self._jumps = self._jumps_with(_CLAIM_NODES)

    def solve(self, steps: Steps, levels: int, progress: Progress) -> ConstrainedSurface:
        """Solve, and keep that many time levels."""
        return self._march(self._axes(steps), levels, progress, self._jumps, slopes.DEVIATIONS)

    def solve_cut(self, steps: Steps, levels: int, progress: Progress) -> ConstrainedSurface:
        """Solve without the top tenth of the rate's nodes."""
        axes = self._axes(steps)
        cut = axes._replace(z=axes.z[: min(round(0.9 * steps.rate), steps.rate - 1) + 1])
        return self._march(cut, levels, progress, self._jumps, slopes.DEVIATIONS)

    def solve_nearer(self, steps: Steps, levels: int, progress: Progress) -> ConstrainedSurface:
        """Solve with remote paths of the rate followed less far."""
        return self._march(self._axes(steps), levels, progress, self._jumps, _CHECK_DEVIATIONS)

    def solve_widened(self, steps: Steps, levels: int, progress: Progress) -> ConstrainedSurface:
        """Solve with more nodes past both ends of the surplus, and a finer rule for the claims."""
        axes = self._axes(steps)
        xi, further = axes.xi, np.cumsum(1.1 ** np.arange(1, max(2, steps.surplus // 10) + 1))
        below, above = xi[0] - (xi[1] - xi[0]) * further, xi[-1] + (xi[-1] - xi[-2]) * further
        wide = axes._replace(xi=np.concatenate([below[::-1], xi, above]))
        jumps = self._jumps_with(_CHECK_CLAIM_NODES)
        return self._march(wide, levels, progress, jumps, slopes.DEVIATIONS)

    def _axes(self, steps: Steps) -> Axes:
        return Axes(
            time_axis(self.problem, steps.time),
            self.extent.nodes(self.x_min, self.x_max, steps.surplus),
            np.linspace(0, math.sqrt(self.y_max), steps.rate + 1),
        )

    def _ceilings(self, times: Array, y_max: float, deviations: float) -> Array:
        return slopes.ceilings(self.problem, times, y_max, self._linear, deviations)

    def _jumps_with(self, count: int) -> Jumps:
        problem = self.problem
        tilt = min(problem.max_hedged_A(problem.rates.y0), 0.9 * problem.claims.bound)
        return Jumps(self._cost, *claim_rule(problem.claims, tilt, count))

    def _march(
        self, axes: Axes, levels: int, progress: Progress, jumps: Jumps, deviations: float
    ) -> ConstrainedSurface:
        ceilings = self._ceilings(axes.times, float(axes.z[-1] ** 2), deviations)
        times, W = march(
            self.problem,
            self._limits,
            jumps,
            axes,
            ceilings,
            deviations / math.sqrt(axes.times[-1]),
            levels,
            progress,
        )
        x_range = np.array([self.x_min, self.x_max])
        return ConstrainedSurface(self.problem, times, axes.xi, axes.z, W, x_range)
