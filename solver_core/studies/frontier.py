"""The frontier: what each risk aversion holds, and the mean and risk that this leads to."""

from typing import Annotated, Self

import numpy as np
from pydantic import Field, ValidationError, model_validator

from solver_core.errors import InadmissibleError, SurplusError
from solver_core.request import SolveRequest
from solver_core.results import AnyPoint
from solver_core.schema import (
    Money,
    Notice,
    Parameters,
    PerMoney,
    Progress,
    Record,
    finite,
    is_none,
    no_progress,
    refuse,
    stage,
    whole,
)
from solver_core.simulation import SimulationRequest, simulate
from solver_core.simulation.request import MAX_STEPS, Level, StrategyName
from solver_core.simulation.results import Estimate, LevelEstimate
from solver_core.solution import Solution
from solver_core.solver import solve
from solver_core.studies.common import varied

_DEFAULT_MULTIPLES = (0.25, 0.35, 0.5, 0.7, 1.0, 1.4, 2.0)
_SLICE_POINTS = 41


class FrontierSettings(Parameters):
    """The risk aversions to try, and how to simulate each on the same paths."""

    risk_aversions: Annotated[list[PerMoney], Field(min_length=1, max_length=50)] | None = Field(
        None, exclude_if=is_none, description="By default seven, from γ/4 to 2γ."
    )
    surplus_levels: Annotated[list[Money], Field(min_length=1, max_length=500)] | None = Field(
        None,
        exclude_if=is_none,
        description="Where the value is sliced. By default within 2/γ of the initial surplus.",
    )
    paths: Annotated[int, *whole(ge=2, le=1_000_000)] = Field(10_000, description="For each γ.")
    time_steps: Annotated[int, *whole(ge=1, le=MAX_STEPS)] | None = Field(
        None, exclude_if=is_none, description="Of the simulation, with the same default."
    )
    seed: Annotated[int, *whole(ge=0, lt=2**63)] = Field(0, description="Of the simulation.")
    risk_level: Level = Field(0.995, description="The confidence level of VaR and TVaR.")


class FrontierRequest(SolveRequest):
    """A model, and the risk aversions to try in place of its own."""

    frontier: FrontierSettings = Field(
        default_factory=FrontierSettings, description="Optional settings."
    )

    def strategy(self) -> StrategyName:
        """The method's own best strategy."""
        return self.traits.strategy

    def simulation_of(self, request: SolveRequest) -> SimulationRequest:
        settings = self.frontier
        simulation = {
            **settings.model_dump(include={"paths", "time_steps", "seed"}),
            "strategies": [self.strategy()],
            "risk_levels": [settings.risk_level],
            "sample_paths": 0,
        }
        return SimulationRequest.model_validate({**dict(request), "simulation": simulation})

    @model_validator(mode="after")
    def _check_simulation(self) -> Self:
        try:
            self.simulation_of(self.solve_request())
        except ValidationError as invalid:
            error = invalid.errors()[0]
            refuse(("frontier", *error["loc"][1:]), error["msg"])
        return self


class FrontierOutcome(Record):
    """What one risk aversion holds and earns."""

    initial: AnyPoint = Field(description="Today's amounts and value.")
    mean: Estimate = Field(description="Of the terminal surplus.")
    std: Estimate = Field(description="Standard deviation of the terminal surplus.")
    value_at_risk: LevelEstimate = Field(description="Of the loss at the horizon.")
    tail_value_at_risk: LevelEstimate = Field(description="The mean loss beyond it.")
    ruin_probability: Estimate = Field(description="Of a negative surplus at any time.")
    values: list[float | None] = Field(
        description="Today's value at each of `surplus_levels`; null off the grid."
    )
    certainty_equivalents: list[float | None] = Field(description="The same slice, in money.")


class FrontierRow(Record):
    """One risk aversion."""

    risk_aversion: float = Field(description="γ.")
    outcome: FrontierOutcome | None = Field(description="Null when it has no solution.")
    refusal: str | None = Field(description="Why it has none, and the remedy.")
    warnings: list[Notice] = Field(description="From its solution and its simulation.")


class FrontierResult(Record):
    """Mean against risk over a range of risk aversions."""

    request: FrontierRequest = Field(
        description="The request with its choices filled in. Each γ gets its own grid."
    )
    strategy: StrategyName = Field(description="The strategy that was simulated.")
    surplus_levels: list[float] = Field(description="Where the value is sliced.")
    rows: list[FrontierRow] = Field(description="In the order of `risk_aversions`.")
    warnings: list[Notice] = Field(description="Each kind of warning in the rows, once.")


def _slice(solution: Solution, levels: list[float], field: str) -> list[float | None]:
    x = np.array(levels)
    inside = np.clip(x, *solution.surface.surplus_range)
    values = solution.points(0.0, solution.initial.r, inside)[field]
    return [finite(value) for value in np.where(inside == x, values, np.nan)]


def _row(
    request: FrontierRequest, gamma: float, levels: list[float], progress: Progress
) -> FrontierRow:
    solution = solve(varied(request, {"model.risk_aversion": gamma}), stage(progress, 0, 2))
    asked = request.simulation_of(solution.request)
    optimum = solution if request.traits.is_optimal else None
    simulation = simulate(asked, stage(progress, 1, 2), solution=optimum)
    fared = simulation.strategies[request.strategy()]
    outcome = FrontierOutcome(
        initial=solution.initial,
        mean=fared.mean,
        std=fared.std,
        value_at_risk=fared.value_at_risk[0],
        tail_value_at_risk=fared.tail_value_at_risk[0],
        ruin_probability=fared.ruin_probability,
        values=_slice(solution, levels, "value"),
        certainty_equivalents=_slice(solution, levels, "certainty_equivalent"),
    )
    warnings = list(dict.fromkeys([*solution.warnings, *simulation.warnings]))
    return FrontierRow(risk_aversion=gamma, outcome=outcome, refusal=None, warnings=warnings)


def _summarise(rows: list[FrontierRow]) -> list[Notice]:
    first: dict[str, Notice] = {}
    for row in rows:
        refused = [Notice(code="no_solution", message=row.refusal)] if row.refusal else []
        for notice in [*refused, *row.warnings]:
            message = f"First at risk aversion {row.risk_aversion:g}: {notice.message}"
            first.setdefault(notice.code, Notice(code=notice.code, message=message))
    return list(first.values())


def frontier(request: FrontierRequest, progress: Progress = no_progress) -> FrontierResult:
    """Solve and simulate each risk aversion. One that has no solution fails alone."""
    model, settings = request.model, request.frontier
    gammas = settings.risk_aversions or [
        model.risk_aversion if k == 1 else float(f"{k * model.risk_aversion:.4g}")
        for k in _DEFAULT_MULTIPLES
    ]
    around = np.linspace(-2, 2, _SLICE_POINTS) / model.risk_aversion
    levels = settings.surplus_levels or (model.initial_surplus + around).tolist()

    rows, refusals = [], []
    for index, gamma in enumerate(gammas):
        progress(index / len(gammas))
        try:
            rows.append(_row(request, gamma, levels, stage(progress, index, len(gammas))))
        except SurplusError as error:
            refusals.append(error)
            rows.append(
                FrontierRow(risk_aversion=gamma, outcome=None, refusal=str(error), warnings=[])
            )
    if len(refusals) == len(rows):
        raise next((e for e in refusals if isinstance(e, InadmissibleError)), refusals[0])

    steps = request.simulation_of(request.solve_request()).step_count()
    resolved = settings.model_copy(
        update={"risk_aversions": gammas, "surplus_levels": levels, "time_steps": steps}
    )
    return FrontierResult(
        request=request.model_copy(update={"frontier": resolved}),
        strategy=request.strategy(),
        surplus_levels=levels,
        rows=rows,
        warnings=_summarise(rows),
    )
