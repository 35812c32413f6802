"""Run the strategies on a file of scenarios, with the model's insurance side drawn beside it."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, Literal

import numpy as np
from pydantic import Field

from solver_core.errors import InputError
from solver_core.model.problem import Problem
from solver_core.model.rates import shifts
from solver_core.model.reach import mean_levels
from solver_core.schema import Notice, Progress, Record, no_progress, portion
from solver_core.simulation.plan import Plan
from solver_core.simulation.request import MAX_PATH_STEPS, Rebalancing, SimulationRequest
from solver_core.simulation.results import SimulationResult
from solver_core.simulation.run import run
from solver_core.simulation.scenario_file import RATE, ScenarioOptions, Variables, read_variables
from solver_core.simulation.scenarios import Replay, Scenarios, scenarios_of
from solver_core.simulation.sources import find_sources

_FEWEST_PATHS = 1000
_OTHER_START = 0.0025
_OTHER_VOLATILITY, _OTHER_MEAN = 2.5, 0.25


class BacktestRequest(SimulationRequest):
    """A simulation's request. The file sets its `paths`, `time_steps` and `scheme`."""

    scenarios: ScenarioOptions = Field(
        default_factory=ScenarioOptions, description="Optional settings for the file."
    )


class Moments(Record):
    """One variable in the file and in the model, a year and averaged up to the horizon."""

    mean: float = Field(description="The rate's level, or an asset's expected return.")
    model_mean: float = Field(description="The same in the model.")
    volatility: float = Field(description="Of the rate's changes, or of log returns over cash.")
    model_volatility: float = Field(description="The same in the model.")


class ScenarioSummary(Record):
    """What was read from the file."""

    count: int = Field(description="Scenarios. One makes a historical backtest.")
    repeats: int = Field(description="Draws of the insurance side on each.")
    steps: int = Field(description="Up to the horizon.")
    values: Literal["index", "return", "gross_return"] = Field(description="How it was read.")
    left_rate_range: float = Field(
        description="The share of scenarios whose rate leaves the solved range. Each strategy's "
        "`left_grid_share` counts the surplus's range too."
    )
    short_rate: Moments = Field(description="Beside the model's.")
    assets: dict[str, Moments] = Field(description="Beside the model's, by name.")


class BacktestResult(SimulationResult):
    """How each strategy fared on the file's scenarios. No check applies to them."""

    request: BacktestRequest = Field(description="The request with every choice filled in.")
    scenarios: ScenarioSummary = Field(description="What was read.")


def _moments(plan: Plan, scenarios: Scenarios) -> list[Moments]:
    """The short rate's, then each asset's."""
    model, rates, times = plan.dynamics, plan.problem.rates, plan.timeline.middles
    dt, B, y = np.diff(scenarios.times), plan.timeline.B.T, mean_levels(rates, times)
    r = y + shifts(rates, times)[0]

    def average(values: Any) -> float:
        return float(np.average(values, weights=dt))

    def volatility(changes: Any) -> float:
        drift = changes.mean(axis=0).sum() / dt.sum()
        return math.sqrt(((changes - drift * dt) ** 2).mean(axis=0).sum() / dt.sum())

    found = [
        Moments(
            mean=average((scenarios.rates[:, 1:] + scenarios.rates[:, :-1]).mean(axis=0) / 2),
            model_mean=average(r),
            volatility=volatility(np.diff(scenarios.rates)),
            model_volatility=rates.sigma * math.sqrt(average(y)),
        )
    ]
    for i, growth in enumerate(scenarios.growth):
        premium = model.premiums[i, 0] + model.premiums[i, 1] * r - rates.phi * B[i] * y
        along_rate = model.loadings[i, 0] - B[i] * rates.sigma * np.sqrt(y)
        found.append(
            Moments(
                mean=math.log(growth.mean()) / dt.mean(),
                model_mean=average(r + premium),
                volatility=volatility(np.log(growth) - scenarios.interest),
                model_volatility=math.sqrt(average(model.covariance[i, i] + along_rate**2)),
            )
        )
    return found


def _notices(
    request: BacktestRequest,
    variables: Variables,
    scenarios: Scenarios,
    summary: ScenarioSummary,
    replay: Replay,
) -> Iterator[Notice]:
    yield from dict.fromkeys(variables.notices)
    # Quarters that are read as years are not far enough from the model for the next notice.
    is_cut = variables.times.size > scenarios.times.size
    if is_cut and not request.scenarios.time_unit and (np.diff(scenarios.times) == 1).all():
        yield Notice(
            code="time_unit_assumed",
            message="The steps were read as a year each, and the times past the horizon are left "
            "out. If they are quarters or months, set time_unit.",
        )
    unlike = [
        f'"{name}"'
        for name, each in [(RATE, summary.short_rate), *summary.assets.items()]
        if not 1 / _OTHER_VOLATILITY < each.volatility / each.model_volatility < _OTHER_VOLATILITY
        or abs(each.mean - each.model_mean) > _OTHER_MEAN
    ]
    if unlike:
        yield Notice(
            code="scenarios_unlike_model",
            message=f"The mean or the volatility of {', '.join(unlike)} is far from the model's. "
            "If that is not meant, check time_unit, values, rate_unit and return_unit.",
        )
    today = request.model.short_rate.initial
    start = scenarios.rates[np.abs(scenarios.rates[:, 0] - today).argmax(), 0]
    if abs(start - today) > _OTHER_START:
        yield Notice(
            code="scenarios_start_elsewhere",
            message=f"A scenario starts at a rate of {start:.2%}, and the model at {today:.2%}. "
            "Own funds start as given, with the reserves valued at the scenario's rate.",
        )
    if summary.repeats > 1:
        yield Notice(
            code="scenarios_repeated",
            message=f"Each scenario is run {summary.repeats:,} times, with other claims. The "
            "standard errors leave out the luck of the file's own scenarios, and the tails hold "
            "only what those hold.",
        )
    if not replay.is_correlated:
        yield Notice(
            code="lines_uncorrelated",
            message="The scenarios have too little variety to correlate the lines' noise with "
            "them, so it is drawn independently.",
        )
    rule = request.simulation.rebalancing
    if rule and summary.steps < round(rule.dates_a_year * request.model.horizon):
        yield Notice(
            code="rebalanced_less_often",
            message=f"The scenarios' steps are too long to rebalance {rule.frequency}, so that is "
            "done once a step.",
        )


def backtest(
    request: BacktestRequest | Mapping[str, Any],
    file: bytes,
    progress: Progress = no_progress,
    threads: int | None = None,
) -> BacktestResult:
    """Trade on the file's dates: monthly and free of cost, unless `rebalancing` says otherwise."""
    request = BacktestRequest.model_validate(request)
    problem, options = Problem(request.model), request.scenarios
    names = [asset.name for asset in problem.sheet.assets]
    variables = read_variables(file, names, options, portion(progress, 0, 0.5))
    scenarios = scenarios_of(variables, problem, options)
    count, steps = scenarios.interest.shape
    repeats = max(options.repeats or math.ceil(_FEWEST_PATHS / count), 2 // count)
    if count * repeats * max(steps, request.step_count()) > MAX_PATH_STEPS / 10:
        message = f"{count * repeats:,} paths of {steps:,} steps are too many. Use fewer repeats."
        raise InputError(message, "/scenarios/repeats")

    rule = request.simulation.rebalancing or Rebalancing()
    chosen = {"paths": count * repeats, "rebalancing": rule, "scheme": "quadratic_exponential"}
    settings = request.simulation.model_copy(update=chosen | {"time_steps": None})
    asked = request.model_copy(update={"simulation": settings})
    sources = find_sources(asked, portion(progress, 0.5, 0.7), None)
    replay = Replay(scenarios, problem, settings.seed)
    plan = Plan(sources, portion(progress, 0.7, 0.9), replay)
    result = run(plan, portion(progress, 0.9, 1), threads)

    short_rate, *assets = _moments(plan, scenarios)
    summary = ScenarioSummary(
        count=count,
        repeats=repeats,
        steps=steps,
        values=scenarios.values,
        left_rate_range=((replay.levels < 0) | (replay.levels > plan.y_max)).any(axis=1).mean(),
        short_rate=short_rate,
        assets=dict(zip(names, assets, strict=True)),
    )
    own = _notices(request, variables, scenarios, summary, replay)
    settings = settings.model_copy(update={"strategies": plan.names})
    resolved = plan.request.model_copy(update={"simulation": settings})
    found = {"request": resolved, "scenarios": summary, "warnings": [*own, *result.warnings]}
    return BacktestResult(**dict(result) | found)
