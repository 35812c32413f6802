"""Sensitivities: finite differences of the amounts and the certainty equivalent.

Every bump is solved on the grid chosen for the unbumped model, so that a change of grid cannot
pass for a sensitivity.
"""

from collections.abc import Callable
from contextlib import suppress
from difflib import get_close_matches
from functools import cache
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, ValidationInfo, field_validator, model_validator

from solver_core.compiled import Array
from solver_core.errors import InputError, SurplusError
from solver_core.methods.refinement import SAFETY_FACTOR
from solver_core.methods.surface import FIRST_PART, PARTS, rows_of
from solver_core.model.balance_sheet import BalanceSheet
from solver_core.model.forms import by_name
from solver_core.model.parameters import Model
from solver_core.paths import numeric_parameters
from solver_core.request import SolveRequest
from solver_core.results import Amounts, AnyPoint, Holdings
from solver_core.schema import (
    Money,
    Notice,
    Number,
    Parameters,
    Progress,
    Record,
    finite,
    is_none,
    no_progress,
    number,
    refuse,
    stage,
)
from solver_core.solution import Solution
from solver_core.solver import solve
from solver_core.studies import bumps
from solver_core.studies.common import steps_of, varied
from solver_core.studies.predictions import ARTICLE_PARAMETERS, Prediction, judge


class State(Parameters):
    """Where to differentiate. A rate or surplus left out is the model's own, and moves with it."""

    t: Number = Field(0.0, description="Time, in years.")
    r: Number | None = Field(None, exclude_if=is_none, description="Observed short rate.")
    x: Money | None = Field(None, exclude_if=is_none, description="Surplus.")


class SensitivitySettings(Parameters):
    """What to differentiate by, and where."""

    parameters: list[Annotated[str, Field(max_length=250)]] = Field(
        list(ARTICLE_PARAMETERS),
        min_length=1,
        max_length=40,
        description="Dotted paths of numbers in `model`, such as `assets.equity.volatility`. By "
        "default the article's five; for a balance sheet, the risk aversion, the rate's volatility "
        "and speed, and each asset's premium.",
    )
    points: list[State] = Field(
        default_factory=lambda: [State()],
        min_length=1,
        max_length=200,
        description="By default, today's state.",
    )
    relative_step: Annotated[float, *number(ge=1e-6, le=0.2)] = Field(
        0.01, description="The bump, as a share of the parameter."
    )

    @field_validator("parameters")
    @classmethod
    def _relative_to_model(cls, paths: list[str]) -> list[str]:
        return [path.removeprefix("model.") for path in paths]


class SensitivitiesRequest(SolveRequest):
    """A model, and the sensitivities wanted."""

    sensitivity: SensitivitySettings = Field(
        default_factory=SensitivitySettings, validate_default=True, description="Optional settings."
    )

    @field_validator("sensitivity")
    @classmethod
    def _choose_parameters(cls, settings: SensitivitySettings, info: ValidationInfo) -> Any:
        model = info.data.get("model")
        if not isinstance(model, BalanceSheet) or "parameters" in settings.model_fields_set:
            return settings
        paths = ["risk_aversion", "short_rate.volatility", "short_rate.mean_reversion"]
        for asset in model.assets:
            premium = "risk_premium" if asset.expected_return is None else "expected_return"
            hedging = "short_rate.market_price_of_risk"
            paths.append(f"assets.{asset.name}.{premium}" if asset.volatility else hedging)
        return settings.model_copy(update={"parameters": paths})

    @model_validator(mode="after")
    def _check_parameters(self) -> Self:
        known = list(dict(numeric_parameters(self.model.model_dump())))
        for index, path in enumerate(self.sensitivity.parameters):
            if path not in known:
                refuse(
                    ("sensitivity", "parameters", index),
                    "This is not the path of a number in the model. Choose from: "
                    f"{', '.join(get_close_matches(path, known) or known)}.",
                    path,
                )
        return self


class Slopes(Record):
    """Change per unit of the parameter. A part that the method lacks is null."""

    certainty_equivalent: float | None = Field(description="Of the certainty equivalent.")
    myopic: Amounts | Holdings | None = Field(description="Of the mean-variance demand.")
    rate_hedge: Amounts | Holdings | None = Field(description="Of the rate hedge.")
    liability_hedge: Amounts | Holdings | None = Field(description="Of the liability hedge.")
    reserve_hedge: Holdings | None = Field(
        None, exclude_if=is_none, description="Of the reserve hedge, for a balance sheet."
    )
    projected: Amounts | Holdings | None = Field(description="Of the sum of the parts above.")
    surplus_hedge: Amounts | Holdings | None = Field(description="Of the surplus hedge.")
    optimal: Amounts | Holdings | None = Field(description="Of what is held.")


class PointSlopes(Slopes):
    """The sensitivities in one state."""

    error: Slopes | None = Field(
        description="Estimated error: double the change in each slope when the bump is doubled "
        "and the steps are halved. Null when that has no answer."
    )


class Sensitivity(Record):
    """The answer's sensitivity to one parameter."""

    parameter: str = Field(description="Its dotted path in `model`.")
    value: float = Field(description="Its value.")
    step: float = Field(description="The bump.")
    scheme: bumps.Scheme = Field(description="`none` when neither direction has an answer.")
    note: str | None = Field(description="Why the step or the scheme is not the usual one.")
    points: list[PointSlopes] = Field(description="One for each of `base`; empty under `none`.")


class SensitivitiesResult(Record):
    """How the answer moves with the model's parameters."""

    request: SensitivitiesRequest = Field(description="The request with its grid filled in.")
    base: list[AnyPoint] = Field(description="The unbumped answer in each state.")
    sensitivities: list[Sensitivity] = Field(description="One for each parameter.")
    predictions: list[Prediction] = Field(
        description="The article's predicted directions, judged in the first state; none for a "
        "balance sheet."
    )
    warnings: list[Notice] = Field(description="Read these before acting on the answer.")


def _point(solution: Solution, state: State) -> AnyPoint:
    today = solution.initial
    r, x = today.r if state.r is None else state.r, today.x if state.x is None else state.x
    return solution.point(state.t, r, x)


def _table(solution: Solution, states: list[State]) -> Array:
    """[state, row]: the certainty equivalent, and the parts in their usual rows; NaN for null."""
    surface = solution.surface
    table = np.zeros((len(states), rows_of(surface, surface.parts[-1]).stop))
    for rows, state in zip(table, states, strict=True):
        point = _point(solution, state)
        rows[FIRST_PART:] = solution.column(point.t, point.r, point.x)[FIRST_PART : rows.size]
        rows[0] = point.certainty_equivalent
    return table


def _slopes(solution: Solution, rows: Array) -> Slopes:
    surface, model, values = solution.surface, solution.request.model, list(map(finite, rows))
    parts = {part: by_name(model, values[rows_of(surface, part)]) for part in surface.parts}
    if isinstance(model, Model):
        parts.pop("reserve_hedge", None)
    return Slopes.model_validate(
        {"certainty_equivalent": values[0], **dict.fromkeys(PARTS), **parts}
    )


def _bumped(
    request: SolveRequest, path: str, value: float, states: list[State], progress: Progress
) -> Callable[[float], Array]:
    @cache
    def at(change: float) -> Array:
        bumped = varied(request, {f"model.{path}": value + change})
        return _table(solve(bumped, lambda _: progress(0.5)), states)

    return at


def _note(value: float, size: float, derivative: bumps.Derivative) -> str | None:
    notes = []
    if size != abs(value):
        notes.append("The parameter is about zero, so the step is absolute.")
    if derivative.scheme == "none":
        notes.append(f"No bump has an answer; try a smaller relative_step. {derivative.obstacle}")
    elif derivative.obstacle:
        notes.append(f"One-sided, because the other bump has no answer. {derivative.obstacle}")
    return " ".join(notes) or None


def _study(
    solution: Solution, settings: SensitivitySettings, path: str, progress: Progress
) -> tuple[Sensitivity, Array | None, Array | None]:
    """The record, and its slopes and errors as tables."""
    request, states = solution.request, settings.points
    value = dict(numeric_parameters(request.model.model_dump()))[path]
    size = bumps.size_for_step(request.model, path, value)
    step = settings.relative_step * size
    progress(0.0)
    derivative = bumps.differentiate(_bumped(request, path, value, states, progress), step)

    slopes, errors, found = derivative.values, None, []
    if slopes is not None:
        halved = {name: max(steps // 2, 10) for name, steps in steps_of(request.numerics).items()}
        rough = _bumped(request.with_numerics(**halved), path, value, states, progress)
        with suppress(SurplusError):
            moved = bumps.difference(rough, 2 * step, derivative.scheme) - slopes
            errors = SAFETY_FACTOR * np.abs(moved)
        for n, rows in enumerate(slopes):
            error = None if errors is None else _slopes(solution, errors[n])
            found.append(PointSlopes(**dict(_slopes(solution, rows)), error=error))
    record = Sensitivity(
        parameter=path,
        value=value,
        step=step,
        scheme=derivative.scheme,
        note=_note(value, size, derivative),
        points=found,
    )
    return record, slopes, errors


def sensitivities(
    request: SensitivitiesRequest, progress: Progress = no_progress
) -> SensitivitiesResult:
    """Differentiate the amounts, their parts and the certainty equivalent."""
    settings = request.sensitivity
    stages = len(settings.parameters) + 1
    solution = solve(request, stage(progress, 0, stages))
    base = []
    for index, state in enumerate(settings.points):
        try:
            base.append(_point(solution, state))
        except InputError as error:
            raise InputError(str(error), f"/sensitivity/points/{index}{error.pointer}") from None

    first = _table(solution, settings.points[:1])[0]
    records, predictions = [], []
    warnings = [*solution.warnings, *(warning for point in base for warning in point.warnings)]
    for index, path in enumerate(settings.parameters, start=1):
        record, slopes, errors = _study(solution, settings, path, stage(progress, index, stages))
        records.append(record)
        if path in ARTICLE_PARAMETERS and isinstance(request.model, Model):
            bump = path, record.value, record.step
            predictions.append(judge(solution.surface, *bump, first, slopes, errors))
        if record.scheme != "central":
            code = "no_sensitivity" if slopes is None else "one_sided_difference"
            warnings.append(Notice(code=code, message=f"{path}: {record.note}"))
    return SensitivitiesResult(
        request=request.model_copy(update={"numerics": solution.request.numerics}),
        base=base,
        sensitivities=records,
        predictions=predictions,
        warnings=list(dict.fromkeys(warnings)),
    )
