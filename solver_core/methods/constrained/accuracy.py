"""Estimate the error by solving again, and refine the grid until that error is small.

Three solves form a chain that halves the time, rate and surplus steps in turn, and Richardson's
rule turns each difference into an error. Three more, on the coarsest grid, move what is cut off:
the top rate, how far remote paths are followed, and the surplus's margins with the claims' rule.
"""

from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.methods.constrained.extent import stretched
from solver_core.methods.constrained.march import ORDER, Breakdown, order_in_time
from solver_core.methods.constrained.scheme import Scheme, Steps
from solver_core.methods.constrained.surface import ConstrainedSurface
from solver_core.methods.refinement import SAFETY_FACTOR, Standard, refine_until_settled
from solver_core.methods.surface import ROW_A, ROW_F, rows_of
from solver_core.model.forms import by_name
from solver_core.model.problem import Problem
from solver_core.model.reach import likely_range
from solver_core.request import MAX_CONSTRAINED_CELLS, MAX_PLANE_CELLS, Numerics
from solver_core.results import ErrorEstimate
from solver_core.schema import Progress, portion

_STANDARD = Standard(
    ORDER, (80, 48, 48), aim=np.array([5e-4, 1e-3, 3e-3]), acceptable=np.array([3e-3, 5e-3, 1e-2])
)
# The largest errors are then at the bend, where A changes quickly and F = W − A x with it.
_STANDARD_WITH_FLOOR = Standard(
    ORDER, (48, 24, 112), aim=np.array([5e-3, 1e-2, 1e-2]), acceptable=np.array([1e-2, 2e-2, 2e-2])
)

_MOST_CHOSEN_STEPS, _MOST_CHOSEN_CELLS = Steps(2000, 160, 160), 3_000_000
# These are dear, so they are taken only where the answer would otherwise carry a warning.
_MOST_STEPS_AT_A_BEND = _MOST_CHOSEN_STEPS._replace(surplus=256)
_MAX_ROUNDS = 4
_PROBE_TIMES = np.array([0, 0.03, 0.11, 0.29, 0.53, 0.77, 0.91, 0.98])
_PROBE_LEVELS = np.linspace(0.05, 1, 20) ** 2
_SURPLUS_STEPS = 24
_PROBES_AT_BEND = np.linspace(-1.5, 3.5, 21)
_LIKELY_DEVIATIONS = 2.0
# Places among the sources of error, after the three axes.
_TOP, _REMOTE = 3, 4
# Where the cut grid ends, as a share of the top level.
_CUT_TOP = 0.81
_STAGE_ENDS = np.array([0, 8, 12, 14, 15, 16, 17, 18]) / 18


class Measured(NamedTuple):
    surface: ConstrainedSurface
    steps: Steps
    estimate: ErrorEstimate
    by_axis: Array
    """[axis of `Steps`; A, F or amounts]: the grid's error over likely states."""
    by_cut_offs: Array
    """[A, F or amounts]: the cut-offs' effect over likely states."""
    by_remote_paths: float
    """The part of the estimate's `truncation` that comes from remote paths of the rate."""


def standard_for(problem: Problem) -> Standard:
    return _STANDARD_WITH_FLOOR if problem.sheet.solvency_floor else _STANDARD


class _Probes:
    """The states [time, level, surplus] at which solutions are compared."""

    def __init__(self, scheme: Scheme) -> None:
        problem, extent = scheme.problem, scheme.extent
        rates, horizon, surplus = problem.rates, problem.market.horizon, extent.surplus
        likely_level = max(min(likely_range(rates, horizon)[1], scheme.y_max / 2), rates.y0)
        self.times = horizon * _PROBE_TIMES
        self.levels = np.unique([rates.y0, likely_level, *(scheme.y_max * _PROBE_LEVELS)])
        spread = stretched(scheme.x_min, scheme.x_max, surplus, 3 * extent.unit, _SURPLUS_STEPS)
        if bend := extent.bend:
            around = bend.centre + bend.width * _PROBES_AT_BEND
            spread = np.insert(spread, 1, around[(scheme.x_min < around) & (around < scheme.x_max)])
        self.surpluses = np.unique([surplus, scheme.x_min, scheme.x_max, *spread[1:-1]])
        self.today = (
            int(np.searchsorted(self.levels, rates.y0)),
            int(np.searchsorted(self.surpluses, surplus)),
        )

        low, high = (
            np.interp(self.times, extent.times, (edge + side * extent.unit) * extent.growth)
            for edge, side in zip(extent.likely(_LIKELY_DEVIATIONS), (-1, 1), strict=True)
        )
        self.likely_levels = self.levels <= likely_level
        near = (low[:, None] <= self.surpluses) & (self.surpluses <= high[:, None])
        self.likely = near[:, None, :] & self.likely_levels[:, None]

    def answers(self, surface: ConstrainedSurface) -> Array:
        """[A, F or holding; time, level, surplus]. A cut grid is asked at its top at most."""
        levels = np.minimum(self.levels, surface.z[-1] ** 2)
        t, y, x = np.meshgrid(self.times, levels, self.surpluses, indexing="ij")
        table = surface.evaluate(t.ravel(), y.ravel(), x.ravel())
        return table[np.r_[ROW_A, ROW_F, rows_of(surface, "optimal")]].reshape(-1, *t.shape)


def _relative(errors: Array, answers: Array, gamma: float) -> Array:
    """[source of error; A, F or amounts; ...] on the scales that `ErrorEstimate` states."""
    floors = np.array([0, 1, *[1 / gamma] * (len(answers) - 2)]).reshape(-1, 1, 1, 1)
    scaled = np.nan_to_num(errors / (floors + np.abs(answers)))
    return np.stack([scaled[:, 0], scaled[:, 1], scaled[:, 2:].max(axis=1)], axis=1)


def _sound_run(values: Array, sound: Array, start: int) -> tuple[float, float]:
    """The ends of the unbroken run of sound values around index `start`."""
    doubtful = np.flatnonzero(sound == 0)
    first = doubtful[doubtful < start].max(initial=-1) + 1
    last = doubtful[doubtful > start].min(initial=values.size) - 1
    return float(values[first]), float(values[last])


def _moves(
    scheme: Scheme, steps: Steps, probes: _Probes, progress: Progress
) -> tuple[ConstrainedSurface, Array]:
    """The solution, and the signed error in its answers from each of six sources.

    They are the three axes, the top rate, the remote paths and the surplus's margins.
    """
    stages = (portion(progress, start, end) for start, end in pairwise(_STAGE_ENDS.tolist()))
    surface = scheme.solve(steps, steps.levels, next(stages))
    answers, moves = probes.answers(surface), []
    # Halving the levels that are kept brings interpolation in time into the comparison.
    levels = (steps.levels + 1) // 2
    for axis, count in steps._asdict().items():
        order = order_in_time(scheme.problem, count) if axis == "time" else ORDER
        steps = steps._replace(**{axis: count // 2})
        finer, answers = answers, probes.answers(scheme.solve(steps, levels, next(stages)))
        moves.append((answers - finer) / ((count / (count // 2)) ** order - 1))
    for solve in (scheme.solve_cut, scheme.solve_nearer, scheme.solve_widened):
        moves.append(probes.answers(solve(steps, levels, next(stages))) - answers)
    return surface, SAFETY_FACTOR * np.array(moves)


def _trusted(probes: _Probes, relative: Array, acceptable: Array) -> tuple[float, float, float]:
    """The highest level, and the lowest and highest surplus, of a box whose errors all pass."""
    level, surplus = probes.today

    def passing(errors: Array) -> Array:
        return np.asarray((errors <= acceptable.reshape(3, 1, 1, 1)).all(axis=(0, 1)))

    # The real top lies further out than the cut one, and so does its influence.
    from_top = passing(relative[_TOP])[np.searchsorted(probes.levels, _CUT_TOP * probes.levels)]
    sound = from_top * passing(np.delete(relative, _TOP, axis=0).sum(axis=0))
    y_high = _sound_run(probes.levels, sound[:, surplus], level)[1]
    usual = probes.likely_levels & (probes.levels <= y_high)
    x_low, x_high = _sound_run(probes.surpluses, sound[usual].all(axis=0), surplus)
    inside = (x_low <= probes.surpluses) & (probes.surpluses <= x_high)
    return _sound_run(probes.levels, sound[:, inside].all(axis=1), level)[1], x_low, x_high


def _initial_error(probes: _Probes, moves: Array, problem: Problem) -> dict[str, Any]:
    """An error may change sign near today's state, so the states around it count for half."""
    level, surplus = probes.today
    A, F, *holdings = np.nan_to_num(moves[:, :, 0]).swapaxes(0, 1)

    def total(errors: Array) -> float:
        around = errors[:, max(level - 1, 0) : level + 2, max(surplus - 1, 0) : surplus + 2]
        halved = np.abs(around).max(axis=(1, 2)) / 2
        return float(np.maximum(np.abs(errors[:, level, surplus]), halved).sum())

    return {
        "certainty_equivalent": total(A * probes.surpluses + F) / problem.market.gamma,
        **by_name(problem.model, [total(errors) for errors in holdings]),
    }


def measure(scheme: Scheme, steps: Steps, progress: Progress) -> Measured:
    """Solve on `steps` and estimate the error."""
    probes, problem, gamma = _Probes(scheme), scheme.problem, scheme.problem.market.gamma
    surface, moves = _moves(scheme, steps, probes, progress)
    if not np.isfinite(moves[:, :2]).all():
        raise Breakdown
    relative = _relative(np.abs(moves), probes.answers(surface), gamma)
    likely = relative[:, :, probes.likely]
    error = likely[:_TOP].sum(axis=0).max(axis=1)
    y_high, x_low, x_high = _trusted(probes, relative, standard_for(problem).acceptable)

    level, surplus = probes.today
    estimate = ErrorEstimate(
        A=error[0],
        F=error[1],
        amounts=error[2],
        truncation=relative[_TOP:, :, 0, level, surplus].sum(axis=0).max(),
        initial=_initial_error(probes, moves, problem),
        order=ORDER,
        trusted_rate_max=y_high + problem.rates.shift,
        trusted_surplus_min=x_low,
        trusted_surplus_max=x_high,
    )
    by_cut_offs = likely[_TOP:].sum(axis=0).max(axis=1)
    remote = float(relative[_REMOTE, :, 0, level, surplus].max())
    return Measured(surface, steps, estimate, likely[:_TOP].max(axis=2), by_cut_offs, remote)


def _grown(
    steps: Steps, factors: Array, given: list[int | None], most: Steps = _MOST_CHOSEN_STEPS
) -> Steps:
    """Multiply the steps that the request leaves open, as far as the limits on size allow."""
    most_cells = MAX_CONSTRAINED_CELLS if any(given) else _MOST_CHOSEN_CELLS
    for power in np.linspace(1, 0, 21):
        wanted = np.minimum(4 * np.ceil(np.array(steps) * factors**power / 4), most)
        grown = Steps(*(fixed or int(count) for fixed, count in zip(given, wanted, strict=True)))
        if grown.cells <= most_cells and grown.rate * grown.surplus <= MAX_PLANE_CELLS:
            return grown
    return steps


def refine(scheme: Scheme, numerics: Numerics, progress: Progress) -> Measured:
    """Solve on the given steps, and refine those that the request leaves open."""
    given = [numerics.time_steps, numerics.rate_steps, numerics.surplus_steps]
    standard, least = standard_for(scheme.problem), Steps(*(fixed or 12 for fixed in given))
    latest: list[Measured] = []

    def attempt(steps: Steps, round_: int) -> Measured | None:
        with suppress(Breakdown):
            share = portion(progress, 1 - 0.5**round_, 1 - 0.5 ** (round_ + 1))
            latest[:] = [measure(scheme, steps, share)]
            return latest[0]
        return None

    def next_steps(steps: Steps, measured: Measured | None) -> Steps:
        if measured is None and scheme.extent.bend and steps != first:
            # With a floor a node is dear, and a second failure is the model's and not the grid's.
            return steps
        if measured is None:
            return _grown(steps, np.array([4.0, 1.5, 1.5]), given)
        # A finer grid cannot remove what the cut-offs leave.
        aim = np.maximum(measured.by_cut_offs / 2, standard.aim)
        if (measured.by_axis.sum(axis=0) <= aim).all():
            return steps
        excess = (measured.by_axis / (aim / 3)).max(axis=1)
        factors = np.where(excess > 1, np.minimum(1.1 * excess ** (1 / ORDER), 4.0), 1.0)
        is_capped = steps.surplus >= _MOST_CHOSEN_STEPS.surplus and not given[2]
        if scheme.extent.bend and is_capped:
            if (measured.by_axis.sum(axis=0) > standard.acceptable).any():
                return _grown(steps, factors, given, _MOST_STEPS_AT_A_BEND)
            if steps.surplus > _MOST_CHOSEN_STEPS.surplus:
                return steps
        return _grown(steps, factors, given)

    first = _grown(least, np.array(standard.first_steps) / least, given)
    refine_until_settled(first, attempt, next_steps, _MAX_ROUNDS)
    if not latest:
        raise Breakdown
    return latest[0]
