"""Convergence: solve on ever finer grids, and on another r_max, and compare.

The measure is the article's, max|fine − coarse| / (1 + max|fine|). It is taken on the nodes of the
coarsest grid, because interpolating linearly, as the article does, would measure the interpolation.
"""

import math
from itertools import pairwise
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator
from scipy import optimize

from solver_core.compiled import Array
from solver_core.errors import InputError, SurplusError
from solver_core.methods.surface import ROW_A, ROW_F, rows_of
from solver_core.request import MAX_R_MAX, MAX_RATE_STEPS, MAX_TIME_STEPS, SolveRequest
from solver_core.schema import (
    Notice,
    Parameters,
    Progress,
    Record,
    finite,
    is_none,
    no_progress,
    not_percent,
    number,
    refuse,
    stage,
    whole,
)
from solver_core.solution import Solution
from solver_core.solver import solve
from solver_core.studies.common import likely_levels, steps_of, varied

_MAX_COMPARED_STEPS = 250
_ROUNDING = 1e-13
_OTHER_WIDTHS = 1.25, 1.15, 1.05, 0.8


class GridSize(Parameters):
    """The steps of one grid."""

    time_steps: Annotated[int, *whole(ge=8, le=MAX_TIME_STEPS)] = Field(
        description="Steps in time.", examples=[500]
    )
    rate_steps: Annotated[int, *whole(ge=10, le=MAX_RATE_STEPS)] = Field(
        description="Steps in the rate.", examples=[100]
    )
    surplus_steps: Annotated[int, *whole(ge=8)] | None = Field(
        None, exclude_if=is_none, description="`constrained`: steps in the surplus."
    )


class ConvergenceSettings(Parameters):
    """The grids to compare."""

    grids: list[GridSize] | None = Field(
        None,
        min_length=3,
        max_length=8,
        exclude_if=is_none,
        description="From coarse to fine. By default half, once and twice the request's steps.",
    )
    other_r_max: Annotated[float, *number(gt=-1, lt=MAX_R_MAX), not_percent(MAX_R_MAX)] | None = (
        Field(
            None,
            exclude_if=is_none,
            description="By default a quarter wider, or less if that has no answer.",
        )
    )

    @model_validator(mode="after")
    def _check_refinement(self) -> Self:
        for index, (coarse, fine) in enumerate(pairwise(self.grids or []), start=1):
            before, after = coarse.model_dump(), fine.model_dump()
            comparable = before.keys() == after.keys() and before != after
            if not comparable or any(after[name] < before[name] for name in after):
                refuse(
                    ("grids", index),
                    "List the grids from coarse to fine, each with the same fields: more steps on "
                    "at least one axis, and fewer on none.",
                )
        return self


class ConvergenceRequest(SolveRequest):
    """A model, and the grids to try it on."""

    convergence: ConvergenceSettings = Field(
        default_factory=ConvergenceSettings, description="Optional settings."
    )


class ByQuantity(Record):
    """One figure for each compared quantity."""

    A: float | None = Field(description="For A.")
    F: float | None = Field(description="For F.")
    amounts: float | None = Field(
        description="For the projected amounts, or the optimal ones under `constrained`."
    )


class GridComparison(Record):
    """One grid, against the one before it."""

    grid: GridSize = Field(description="Its steps.")
    certainty_equivalent: float | None = Field(description="Today's, on this grid.")
    whole_grid: ByQuantity | None = Field(description="The change over all nodes, edges included.")
    likely_rates: ByQuantity | None = Field(description="The change over the likely rates.")
    observed_order: ByQuantity | None = Field(
        description="From the last two changes over likely rates; null where nothing changes."
    )


class EdgeCheck(Record):
    """What moving r_max changes, at the same step size."""

    r_max: float = Field(description="The other r_max.")
    likely_rates: ByQuantity = Field(description="The change over the likely rates.")


class ConvergenceResult(Record):
    """How the answer settles as the grid is refined."""

    request: ConvergenceRequest = Field(description="The request with its grids filled in.")
    grids: list[GridComparison] = Field(description="From coarse to fine.")
    stated_order: int = Field(description="The order that the method claims.")
    likely_rate_min: float = Field(description="Where the likely rates start, as of time 0.")
    likely_rate_max: float = Field(description="Where they end.")
    r_max_check: EdgeCheck | None = Field(description="Null when no other r_max has an answer.")
    warnings: list[Notice] = Field(description="Read these before acting on the answer.")


def _default_grids(base: Solution) -> list[GridSize]:
    """Three grids a factor of two apart, around the base's if the limits on size allow."""
    steps = steps_of(base.request.numerics)
    for divisor in (2, 4):
        coarsest = {name: max(count // divisor, 10) for name, count in steps.items()}
        try:
            varied(base.request, {f"numerics.{name}": 4 * n for name, n in coarsest.items()})
        except InputError:
            continue
        break
    return [GridSize(**{name: k * n for name, n in coarsest.items()}) for k in (1, 2, 4)]


def _sample(solution: Solution, times: Array, levels: Array) -> list[Array]:
    """A, F and the amounts, each with the levels on its last axis."""
    t, y = np.repeat(times, levels.size), np.tile(levels, times.size)
    table = solution.surface.evaluate(t, y, np.full(t.size, solution.initial.x))
    table = table.reshape(len(table), times.size, levels.size)
    part = "projected" if "projected" in solution.surface.parts else "optimal"
    return [table[ROW_A], table[ROW_F], table[rows_of(solution.surface, part)]]


def _change(coarse: list[Array], fine: list[Array], where: slice) -> ByQuantity:
    A, F, amounts = (
        finite(np.nanmax(np.abs(new - old)[..., where]) / (1 + np.nanmax(np.abs(new[..., where]))))
        for old, new in zip(coarse, fine, strict=True)
    )
    return ByQuantity(A=A, F=F, amounts=amounts)


def _refinement(coarse: GridSize, fine: GridSize) -> float:
    """The geometric mean of the refinement over the axes that change."""
    before = coarse.model_dump()
    ratios = [n / before[name] for name, n in fine.model_dump().items() if n != before[name]]
    return float(math.prod(ratios) ** (1 / len(ratios)))


def observed_order(
    earlier: float | None, later: float | None, first_ratio: float, second_ratio: float
) -> float | None:
    """The p for which an error of C hᵖ gives these two successive changes."""
    if earlier is None or later is None or min(earlier, later) < _ROUNDING:
        return None

    def mismatch(p: float) -> float:
        expected = math.expm1(p * math.log(first_ratio)) / -math.expm1(-p * math.log(second_ratio))
        return math.log(expected * later / earlier)

    lowest, highest = -10.1, 20.0
    if mismatch(lowest) * mismatch(highest) > 0:
        return None
    return float(optimize.brentq(mismatch, lowest, highest))


def _orders(before: ByQuantity, after: ByQuantity, grids: list[GridSize]) -> ByQuantity:
    ratios = _refinement(grids[0], grids[1]), _refinement(grids[1], grids[2])
    return ByQuantity(
        **{name: observed_order(old, getattr(after, name), *ratios) for name, old in before}
    )


def _on_other_r_max(base: Solution, given: float | None, progress: Progress) -> Solution | None:
    shift, steps = base.problem.rates.shift, base.request.numerics.rate_steps or 1
    choices = [round(shift + factor * base.y_max, 12) for factor in _OTHER_WIDTHS]
    for r_max in choices if given is None else [given]:
        scaled = min(max(round(steps * (r_max - shift) / base.y_max), 10), MAX_RATE_STEPS)
        changes = {"numerics.r_max": r_max, "numerics.rate_steps": scaled}
        try:
            return solve(varied(base.request, changes), progress)
        except SurplusError as error:
            if given is not None:
                raise InputError(str(error), "/convergence/other_r_max") from None
    return None


def _about(rows: list[GridComparison], edge: EdgeCheck | None, base: Solution) -> list[Notice]:
    warnings, stated = [], base.error_estimate.order
    orders = rows[-1].observed_order or ()
    if slow := [f"{p:.2g} for {name}" for name, p in orders if p is not None and p < stated / 2]:
        message = (
            f"The observed order is {' and '.join(slow)}, against the stated {stated}. Unless the "
            "changes are already negligible, use finer grids before relying on the answer."
        )
        warnings.append(Notice(code="slow_convergence", message=message))
    if edge is None or edge.r_max < base.admissibility.r_max:
        message = (
            "No wider r_max was checked. Unless a narrower one was asked for, even 5% wider has no "
            "answer. Lower the risk aversion or cap the claims to make room."
        )
        warnings.append(Notice(code="r_max_not_widened", message=message))
    return warnings


def convergence(request: ConvergenceRequest, progress: Progress = no_progress) -> ConvergenceResult:
    """Compare three or more grids, and two values of r_max."""
    settings = request.convergence
    stages = 2 + (len(settings.grids) if settings.grids else 3)
    base = solve(request, stage(progress, 0, stages))
    grids = settings.grids or _default_grids(base)

    horizon, likely = base.problem.market.horizon, likely_levels(base)
    times = np.linspace(0, horizon, min(grids[0].time_steps, _MAX_COMPARED_STEPS) + 1)
    levels = np.linspace(0, base.y_max, min(grids[0].rate_steps, _MAX_COMPARED_STEPS) + 1)
    inner = slice(
        int(np.searchsorted(levels, likely.low)), int(np.searchsorted(levels, likely.high)) + 1
    )

    rows: list[GridComparison] = []
    previous: list[Array] = []
    for index, grid in enumerate(grids):
        changes = {f"numerics.{name}": steps for name, steps in grid.model_dump().items()}
        try:
            solution = solve(varied(base.request, changes), stage(progress, index + 1, stages))
        except SurplusError as error:
            cause = f"The grid of {grid.time_steps} × {grid.rate_steps} steps has no answer."
            raise InputError(f"{cause} {error}", f"/convergence/grids/{index}") from None
        current = _sample(solution, times, levels)
        change = _change(previous, current, inner) if previous else None
        before = rows[-1].likely_rates if rows else None
        order = before and change and _orders(before, change, grids[index - 2 : index + 1])
        rows.append(
            GridComparison(
                grid=grid,
                certainty_equivalent=solution.initial.certainty_equivalent,
                whole_grid=_change(previous, current, slice(None)) if previous else None,
                likely_rates=change,
                observed_order=order,
            )
        )
        previous = current

    edge = None
    if other := _on_other_r_max(base, settings.other_r_max, stage(progress, stages - 1, stages)):
        shared = np.minimum(levels[inner], other.y_max)
        moved = _change(_sample(other, times, shared), _sample(base, times, shared), slice(None))
        edge = EdgeCheck(r_max=other.admissibility.r_max, likely_rates=moved)
    resolved = ConvergenceSettings(grids=grids, other_r_max=edge.r_max if edge else None)
    shift = base.problem.rates.shift
    return ConvergenceResult(
        request=request.model_copy(
            update={"numerics": base.request.numerics, "convergence": resolved}
        ),
        grids=rows,
        stated_order=base.error_estimate.order,
        likely_rate_min=likely.low + shift,
        likely_rate_max=likely.high + shift,
        r_max_check=edge,
        warnings=[*base.warnings, *_about(rows, edge, base)],
    )
