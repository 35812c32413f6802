"""Estimate the error by solving again, and refine the grid until that error is small.

Three solves form a chain that halves the time, rate and surplus steps in turn, and Richardson's
rule turns each difference into an error. Two more, on the coarsest grid, move the edges: one cuts
the rates and the growth that are followed, the other widens the surplus and refines the claims.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.methods.constrained.march import ORDER, Breakdown
from solver_core.methods.constrained.scheme import Scheme, Steps
from solver_core.methods.constrained.surface import ConstrainedSurface
from solver_core.methods.surface import OPTIMAL, ROW_A, ROW_F
from solver_core.model.reach import reach
from solver_core.request import MAX_CONSTRAINED_CELLS, MAX_PLANE_CELLS, Numerics
from solver_core.results import ErrorEstimate, InitialError
from solver_core.schema import Progress

# Each holds errors in A, F and the amounts.
AIM = np.array([5e-4, 1e-3, 1e-2])
ACCEPTABLE = np.array([3e-3, 5e-3, 3e-2])

_FIRST_STEPS = Steps(80, 32, 32)
_MOST_CHOSEN_STEPS, _MOST_CHOSEN_CELLS = Steps(2000, 160, 160), 3_000_000
_MAX_ROUNDS = 4
_SAFETY_FACTOR = 1.5
_PROBE_TIMES = np.array([0, 0.03, 0.11, 0.29, 0.53, 0.77, 0.91, 0.98])
_PROBE_LEVELS = np.linspace(0.05, 1, 20) ** 2
_PROBE_SURPLUSES = 25
_LIKELY_DEVIATIONS = 2.0
_STAGE_ENDS = np.array([0, 8, 12, 14, 15, 16, 17]) / 17


class Measured(NamedTuple):
    surface: ConstrainedSurface
    steps: Steps
    estimate: ErrorEstimate
    by_axis: Array
    """[axis of `Steps`; A, F or amounts]: the grid's error over likely states."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """The progress of a piece of work that takes the whole from `start` to `end`."""
    return lambda share: progress(start + share * (end - start))


class _Probes:
    """The states [time, level, surplus] at which solutions are compared."""

    def __init__(self, scheme: Scheme) -> None:
        problem, extent = scheme.problem, scheme.extent
        rates, horizon, surplus = problem.rates, problem.market.horizon, extent.surplus
        likely_level = max(
            min(reach(rates, horizon, _LIKELY_DEVIATIONS), scheme.y_max / 2), rates.y0
        )
        self.times = horizon * _PROBE_TIMES
        self.levels = np.unique([rates.y0, likely_level, *(scheme.y_max * _PROBE_LEVELS)])
        ends = np.arcsinh((np.array([scheme.x_min, scheme.x_max]) - surplus) / (3 * extent.unit))
        spread = surplus + 3 * extent.unit * np.sinh(np.linspace(*ends, _PROBE_SURPLUSES))
        self.surpluses = np.unique([surplus, scheme.x_min, scheme.x_max, *spread[1:-1]])
        self.today = (
            np.searchsorted(self.levels, rates.y0),
            np.searchsorted(self.surpluses, surplus),
        )

        low, high = (
            np.interp(self.times, extent.times, (edge + side * extent.unit) * extent.growth)
            for edge, side in zip(extent.likely(_LIKELY_DEVIATIONS), (-1, 1), strict=True)
        )
        self.likely_levels = self.levels <= likely_level
        near = (low[:, None] <= self.surpluses) & (self.surpluses <= high[:, None])
        self.likely = near[:, None, :] & self.likely_levels[:, None]

    def answers(self, surface: ConstrainedSurface) -> Array:
        """[A, F, stock or bond; time, level, surplus]. A cut grid is asked at its top at most."""
        levels = np.minimum(self.levels, surface.z[-1] ** 2)
        t, y, x = np.meshgrid(self.times, levels, self.surpluses, indexing="ij")
        table = surface.evaluate(t.ravel(), y.ravel(), x.ravel())
        return table[[ROW_A, ROW_F, OPTIMAL, OPTIMAL + 1]].reshape(4, *t.shape)


def _relative(errors: Array, answers: Array, gamma: float) -> Array:
    """[source of error; A, F or amounts; ...] on the scales that `ErrorEstimate` states."""
    floors = np.array([0, 1, 0.1 / gamma, 0.1 / gamma]).reshape(4, 1, 1, 1)
    scaled = np.nan_to_num(errors / (floors + np.abs(answers)))
    return np.stack([scaled[:, 0], scaled[:, 1], scaled[:, 2:].max(axis=1)], axis=1)


def _sound_run(values: Array, sound: Array, start: int) -> tuple[float, float]:
    """The ends of the unbroken run of sound values around index `start`."""
    doubtful = np.flatnonzero(sound == 0)
    first = doubtful[doubtful < start].max(initial=-1) + 1
    last = doubtful[doubtful > start].min(initial=values.size) - 1
    return float(values[first]), float(values[last])


def _solve_chain(
    scheme: Scheme, steps: Steps, progress: Progress
) -> tuple[list[ConstrainedSurface], list[float]]:
    """The six solutions, and for each halving the error per unit of difference."""
    stages = (stage(progress, start, end) for start, end in pairwise(_STAGE_ENDS.tolist()))
    surfaces, factors = [scheme.solve(steps, steps.levels, next(stages))], []
    # Halving the levels that are kept brings interpolation in time into the comparison.
    levels = (steps.levels + 1) // 2
    for axis, count in steps._asdict().items():
        steps = steps._replace(**{axis: count // 2})
        surfaces.append(scheme.solve(steps, levels, next(stages)))
        factors.append(_SAFETY_FACTOR / ((count / (count // 2)) ** ORDER - 1))
    surfaces.append(scheme.solve_cut(steps, levels, next(stages)))
    surfaces.append(scheme.solve_widened(steps, levels, next(stages)))
    return surfaces, factors


def measure(scheme: Scheme, steps: Steps, progress: Progress) -> Measured:
    """Solve on `steps` and estimate the error."""
    surfaces, factors = _solve_chain(scheme, steps, progress)
    probes, problem = _Probes(scheme), scheme.problem
    answers = [probes.answers(surface) for surface in surfaces]
    fine, coarse, gamma = answers[0], answers[3], problem.market.gamma
    moves = [f * (a - b) for f, (a, b) in zip(factors, pairwise(answers[:4]), strict=True)]
    moves += [_SAFETY_FACTOR * (other - coarse) for other in answers[4:]]
    relative = _relative(np.abs(moves), fine, gamma)
    by_axis = relative[:3, :, probes.likely].max(axis=2)
    error = relative[:3].sum(axis=0)[:, probes.likely].max(axis=1)

    level, surplus = probes.today
    sound = (relative.sum(axis=0) <= ACCEPTABLE.reshape(3, 1, 1, 1)).all(axis=(0, 1))
    x_low, x_high = _sound_run(probes.surpluses, sound[probes.likely_levels].all(axis=0), surplus)
    trusted = (x_low <= probes.surpluses) & (probes.surpluses <= x_high)
    y_high = _sound_run(probes.levels, sound[:, trusted].all(axis=1), level)[1]

    today = np.nan_to_num(np.array(moves)[:, :, 0, level, surplus])
    exponent = today[:, 0] * problem.model.initial_surplus + today[:, 1]
    estimate = ErrorEstimate(
        A=error[0],
        F=error[1],
        amounts=error[2],
        truncation=relative[3:, :, 0, level, surplus].sum(axis=0).max(),
        initial=InitialError(
            certainty_equivalent=np.abs(exponent).sum() / gamma,
            stock=np.abs(today[:, 2]).sum(),
            bond=np.abs(today[:, 3]).sum(),
        ),
        order=ORDER,
        trusted_rate_max=y_high + problem.rates.shift,
        trusted_surplus_min=x_low,
        trusted_surplus_max=x_high,
    )
    return Measured(surfaces[0], steps, estimate, by_axis)


def _grown(steps: Steps, factors: Array, given: list[int | None]) -> Steps:
    """Multiply the steps that the request leaves open, as far as the limits on size allow."""
    most_cells = MAX_CONSTRAINED_CELLS if any(given) else _MOST_CHOSEN_CELLS
    for power in np.linspace(1, 0, 21):
        wanted = np.minimum(4 * np.ceil(np.array(steps) * factors**power / 4), _MOST_CHOSEN_STEPS)
        grown = Steps(*(fixed or int(count) for fixed, count in zip(given, wanted, strict=True)))
        if grown.cells <= most_cells and grown.rate * grown.surplus <= MAX_PLANE_CELLS:
            return grown
    return steps


def refine(scheme: Scheme, numerics: Numerics, progress: Progress) -> Measured:
    """Solve on the given steps, and refine those that the request leaves open."""
    given = [numerics.time_steps, numerics.rate_steps, numerics.surplus_steps]
    least = Steps(*(fixed or 12 for fixed in given))
    steps = _grown(least, np.array(_FIRST_STEPS) / least, given)
    measured = None
    for round_ in range(_MAX_ROUNDS):
        try:
            measured = measure(
                scheme, steps, stage(progress, 1 - 0.5**round_, 1 - 0.5 ** (round_ + 1))
            )
        except Breakdown:
            factors = np.array([4.0, 1.5, 1.5])
        else:
            if (measured.by_axis.sum(axis=0) <= AIM).all():
                break
            excess = (measured.by_axis / (AIM / 3)).max(axis=1)
            factors = np.where(excess > 1, np.minimum(1.1 * excess ** (1 / ORDER), 4.0), 1.0)
        steps, before = _grown(steps, factors, given), steps
        if steps == before:
            break
    if measured is None:
        raise Breakdown
    return measured
