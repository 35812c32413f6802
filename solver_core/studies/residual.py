"""Residuals: put a solution back into the HJB equation, and bound what the projection loses."""

from typing import Annotated, Literal

import numpy as np
from pydantic import Field
from scipy import special

from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.methods.surface import ROW_A
from solver_core.request import SolveRequest
from solver_core.schema import (
    Money,
    NonNegativeMoney,
    Notice,
    Parameters,
    Progress,
    Record,
    finite,
    is_none,
    no_progress,
    stage,
)
from solver_core.solution import Solution
from solver_core.solver import solve
from solver_core.studies.common import likely_levels
from solver_core.studies.generator import Derivatives, Generator, time_step

Strategy = Literal["optimal", "projected"]

_TIMES, _LEVELS = 23, 19


class ResidualSettings(Parameters):
    """Where to measure."""

    surplus_levels: Annotated[list[Money], Field(min_length=1, max_length=50)] | None = Field(
        None, exclude_if=is_none, description="By default −2 to 2 times the initial surplus."
    )
    delta: NonNegativeMoney | None = Field(
        None,
        exclude_if=is_none,
        description="δ: the bound on |X| in the ε-optimality bound. By default the largest level.",
    )


class ResidualsRequest(SolveRequest):
    """A model, and where to measure its solution's residual."""

    residual: ResidualSettings = Field(
        default_factory=ResidualSettings, description="Optional settings."
    )


class ResidualNorms(Record):
    """|LV / V|, a year, over time and the likely rates at one surplus."""

    strategy: Strategy = Field(description="The amounts put into the generator L.")
    generator: Generator = Field(
        description="`full` is the surplus equation's own. `article` lacks the bond's covariance "
        "with the rate and the liability's correlations."
    )
    x: float = Field(description="The surplus.")
    max: float | None = Field(description="The largest residual.")
    rms: float | None = Field(description="Its root mean square.")


class ResidualCheck(Record):
    """Whether the solution satisfies the equation that its method stands for."""

    relative_residual: float | None = Field(
        description="The residual's RMS over that of the sum of its terms' sizes, at the worst "
        "surplus level. For the projected amounts the known term in x² is taken out first."
    )
    tolerance: float = Field(description="What the method reaches on a sound grid, with room.")
    passed: bool = Field(description="Whether the residual is within it.")


class ProjectionBound(Record):
    """The article's bounds on what holding the projected amounts loses."""

    C1: float | None = Field(description="The largest ½σ_r² r A_r² over likely rates.")
    delta: float = Field(description="δ.")
    epsilon: float | None = Field(
        description="δ² E[∫ ½σ_r² r A_r² dt]: to first order, the largest relative loss of "
        "expected utility while |X| stays within δ."
    )
    certainty_equivalent: float | None = Field(description="ε / γ: that loss in money.")


class ResidualsResult(Record):
    """How well the solution satisfies the HJB equation."""

    request: ResidualsRequest = Field(description="The request with every choice filled in.")
    residuals: list[ResidualNorms] = Field(description="By strategy, generator and surplus.")
    check: ResidualCheck = Field(description="A wrong solution fails this.")
    bound: ProjectionBound | None = Field(description="Null under `constrained`.")
    likely_rate_min: float = Field(description="Where the likely rates start, as of time 0.")
    likely_rate_max: float = Field(description="Where they end.")
    warnings: list[Notice] = Field(description="Read these before acting on the answer.")


def _rms(values: Array) -> float:
    """By `hypot`, whose squares cannot overflow."""
    return float(np.hypot.reduce(values) / np.sqrt(values.size))


def _surplus_levels(solution: Solution, given: list[float] | None) -> list[float]:
    if given is None:
        unit = abs(solution.initial.x) or 0.5 / solution.problem.market.gamma
        levels = np.clip(unit * np.arange(-2.0, 3.0), *solution.trusted[1:])
        return [float(x) for x in np.unique(levels)]
    for index, x in enumerate(given):
        try:
            solution.point(0.0, solution.initial.r, x)
        except InputError as error:
            raise InputError(str(error), f"/residual/surplus_levels/{index}") from None
    return given


def _expected_projection_term(solution: Solution) -> float:
    """E[∫ ½σ² y A_y² dt], by Gauss rules in time and in the normal score of y's own law."""
    rates, horizon = solution.problem.rates, solution.problem.market.horizon
    nodes, time_weights = np.polynomial.legendre.leggauss(48)
    scores, score_weights = np.polynomial.hermite_e.hermegauss(15)
    t = horizon * (1 + nodes[:, None]) / 2
    scale = rates.sigma**2 * -np.expm1(-rates.kappa * t) / (4 * rates.kappa)
    freedom = 4 * rates.kappa * rates.theta / rates.sigma**2
    centre = rates.y0 * np.exp(-rates.kappa * t) / scale
    # The chi-square's quantile function fails where the law is as good as normal.
    nearly_normal = freedom + centre > 1e4
    quantiles = np.where(
        nearly_normal,
        freedom + centre + scores * np.sqrt(2 * freedom + 4 * centre),
        special.chndtrix(special.ndtr(scores), min(freedom, 1e4), np.minimum(centre, 1e4)),
    )
    dy = solution.y_max / 200
    y = np.minimum(scale * np.nan_to_num(quantiles), solution.y_max).ravel()
    times, middle = np.repeat(t, scores.size), np.clip(y, dy, solution.y_max - dy)
    above, below = (
        solution.surface.evaluate(times, np.maximum(middle + change, 0), np.zeros(y.size))[ROW_A]
        for change in (dy, -dy)
    )
    term = 0.5 * rates.sigma**2 * y * ((above - below) / (2 * dy)) ** 2
    mean = term.reshape(t.size, -1) @ score_weights / score_weights.sum()
    return float(horizon / 2 * time_weights @ mean)


def _bound(solution: Solution, C1: float, delta: float) -> ProjectionBound:
    epsilon = delta**2 * _expected_projection_term(solution)
    return ProjectionBound(
        C1=finite(C1),
        delta=delta,
        epsilon=finite(epsilon),
        certainty_equivalent=finite(epsilon / solution.problem.market.gamma),
    )


def residuals_of(
    solution: Solution, settings: ResidualSettings, progress: Progress = no_progress
) -> ResidualsResult:
    """The study for a solution that is already at hand."""
    parts, likely = solution.surface.parts, likely_levels(solution)
    cases: list[tuple[Strategy, Generator]] = [("projected", "article"), ("projected", "full")]
    if "optimal" in parts:
        cases[0] = ("optimal", "full")
    cases = [case for case in cases if case[0] in parts]
    levels = _surplus_levels(solution, settings.surplus_levels)
    delta = max(map(abs, levels)) if settings.delta is None else settings.delta

    margin = 2.5 * time_step(solution)
    times = np.linspace(margin, solution.problem.market.horizon - margin, _TIMES)
    t, y = np.repeat(times, _LEVELS), np.tile(np.linspace(*likely, _LEVELS), _TIMES)
    norms, relative = [], []
    for index, x in enumerate(levels):
        progress(index / len(levels))
        derivatives = Derivatives(solution, t, y, np.full(t.size, x))
        for strategy, generator in cases:
            values, scale = derivatives.residual(strategy, generator)
            largest, rms = finite(np.abs(values).max()), finite(_rms(values))
            norms.append(
                ResidualNorms(strategy=strategy, generator=generator, x=x, max=largest, rms=rms)
            )
            if (strategy, generator) == cases[0]:
                known = derivatives.projection_term() * x**2 if strategy == "projected" else 0.0
                relative.append(_rms(values + known) / (_rms(scale) or 1.0))

    worst, tolerance = float(np.max(relative)), solution.request.traits.residual_tolerance
    warnings = list(solution.warnings)
    if not worst <= tolerance:
        message = (
            f"The residual is {worst:.2g} of the equation's terms, over the tolerance "
            f"{tolerance:g}: this solution does not satisfy the HJB equation. Give more steps in "
            "numerics, or use another method."
        )
        warnings.append(Notice(code="large_residual", message=message))
    resolved = ResidualSettings.model_construct(surplus_levels=levels, delta=delta)
    C1, shift = float(derivatives.projection_term().max()), solution.problem.rates.shift
    return ResidualsResult(
        request=ResidualsRequest(**dict(solution.request), residual=resolved),
        residuals=sorted(norms, key=lambda row: cases.index((row.strategy, row.generator))),
        check=ResidualCheck(
            relative_residual=finite(worst), tolerance=tolerance, passed=worst <= tolerance
        ),
        bound=_bound(solution, C1, delta) if "projected" in parts else None,
        likely_rate_min=likely.low + shift,
        likely_rate_max=likely.high + shift,
        warnings=warnings,
    )


def residuals(request: ResidualsRequest, progress: Progress = no_progress) -> ResidualsResult:
    """Solve, and measure the HJB residual at several surplus levels."""
    solution = solve(request, stage(progress, 0, 2))
    return residuals_of(solution, request.residual, stage(progress, 1, 2))
