"""The board's question: the company, what it holds, and how much risk it will bear."""

import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidationError, model_validator

from solver_core.model.forms import AnyModel, AnyOpenModel, as_balance_sheet, with_risk_aversion
from solver_core.model.names import Name
from solver_core.model.parameters import Model
from solver_core.request import SolveRequest
from solver_core.schema import Money, Parameters, is_none, not_percent, number, refuse, whole
from solver_core.simulation import Rebalancing, SimulationRequest
from solver_core.simulation.request import MAX_STEPS, StrategyName

RISK_LEVEL = 0.995
# A tail that fewer paths reach cannot be measured.
_LEAST_PATHS_IN_A_TAIL = 10
# Of risk aversion times own funds.
_USUAL_AVERSION = 3.0


class SameRisk(Parameters):
    """The standard deviation of own funds at the horizon that today's shares have."""

    kind: Literal["same_risk"] = Field(description="Names the appetite.")


class OneYearLoss(Parameters):
    """A largest loss of own funds over the first year, at 99.5%."""

    kind: Literal["one_year_loss"] = Field(description="Names the appetite.")
    at_most: Money = Field(description="In money.", examples=[180])


class BreachProbability(Parameters):
    """A largest chance that the solvency ratio is ever under a level, at a month's end."""

    kind: Literal["breach_probability"] = Field(description="Names the appetite.")
    ratio: Annotated[float, *number(gt=0, lt=20), not_percent(20)] = Field(
        description="The level, as a decimal.", examples=[1.0]
    )
    at_most: Annotated[float, *number(gt=0, lt=1), not_percent(1)] = Field(
        description="The chance, as a decimal.", examples=[0.05]
    )
    period: Literal["before_horizon", "within_a_year"] = Field(
        "before_horizon", description="Over which the chance is taken."
    )


Appetite = Annotated[SameRisk | OneYearLoss | BreachProbability, Field(discriminator="kind")]


class Company(Parameters):
    """For the head of the board paper. It changes no number."""

    name: Name | None = Field(None, exclude_if=is_none, description="The company's name.")
    date: datetime.date | None = Field(
        None, exclude_if=is_none, description="That of the balance sheet."
    )
    unit: Name | None = Field(
        None, exclude_if=is_none, description="Of money.", examples=["EUR million"]
    )


class DecisionSimulation(Parameters):
    """The paths on which every portfolio is compared."""

    paths: Annotated[int, *whole(ge=100, le=1_000_000)] = Field(20_000, description="For each.")
    time_steps: Annotated[int, *whole(ge=1, le=MAX_STEPS)] | None = Field(
        None, exclude_if=is_none, description="By default those of a simulation."
    )
    seed: Annotated[int, *whole(ge=0, lt=2**63)] = Field(
        0, description="The same seed gives the same answer."
    )
    rebalancing: Rebalancing | None = Field(
        None,
        exclude_if=is_none,
        description="With this, every figure is net of trading costs. By default trading is "
        "continuous and free.",
    )


class AllocationRequest(SolveRequest):
    """A model with today's holdings, and the board's appetite for risk."""

    model: AnyOpenModel = Field(
        description="Either form, with `current`. Without that, the article's form is all in cash."
    )
    appetite: Appetite | None = Field(
        None,
        exclude_if=is_none,
        description="The risk aversion is found to meet it. By default the model's risk_aversion "
        "is used, and without one `same_risk`.",
    )
    company: Company = Field(default_factory=Company, description="For the board paper.")
    simulation: DecisionSimulation = Field(
        default_factory=DecisionSimulation, description="Optional settings."
    )

    @property
    def goal(self) -> Appetite | None:
        """The appetite to search for; None where the model's risk aversion stands."""
        return self.appetite or (None if self.model.risk_aversion else SameRisk(kind="same_risk"))

    @property
    def usual_risk_aversion(self) -> float:
        """Where a search starts. It must not hang on `current`, so that a proposal is stable."""
        model = self.model
        return model.risk_aversion or _USUAL_AVERSION / abs(model.initial_surplus)

    def at(self, risk_aversion: float) -> SolveRequest:
        model = with_risk_aversion(self.model, risk_aversion)
        return SolveRequest(model=model, method=self.method, numerics=self.numerics)

    def simulation_of(
        self, model: AnyModel, constant_shares: dict[str, float] | None = None
    ) -> SimulationRequest:
        """Today's shares, the optimum and perhaps other shares, always on the same paths."""
        others: list[StrategyName] = [] if constant_shares is None else ["constant_shares"]
        ratios = [self.appetite.ratio] if isinstance(self.appetite, BreachProbability) else None
        settings: dict[str, Any] = {
            **dict(self.simulation),
            "strategies": ["current", *others, "optimal"],
            "constant_shares": None if constant_shares is None else {},
            "risk_levels": [RISK_LEVEL],
            "solvency_levels": ratios,
            "sample_paths": 0,
        }
        model = model.model_copy(update={"current": model.current or {}})
        asked = SimulationRequest.model_validate(
            {"model": model, "method": self.method, "simulation": settings}
        )
        # A share that was computed may be too large to pass for one that was typed.
        with_shares = asked.simulation.model_copy(update={"constant_shares": constant_shares})
        return asked.model_copy(update={"simulation": with_shares})

    @model_validator(mode="after")
    def _check_question(self) -> Self:
        model = self.model
        if not self.traits.is_optimal:
            message = f"The method {self.method} does not find the optimum. Leave method out."
            refuse(("method",), message)
        if model.current is None and not isinstance(model, Model):
            refuse(
                ("model", "current"),
                "The proposal is compared with today's holdings. Give them in money by name, or {} "
                "if all is in cash.",
            )
        has_reserves = any(line.reserves for line in as_balance_sheet(model).lines)
        if model.initial_surplus <= 0 and not has_reserves:
            refuse(
                ("model", "initial_surplus"),
                "With no own funds and no reserves there are no assets to allocate. Check this, or "
                "ask for a solution, which gives amounts in place of shares.",
            )
        if not (model.initial_surplus or model.risk_aversion):
            message = "With no own funds there is no scale for risk. Give a first guess at this."
            refuse(("model", "risk_aversion"), message)
        self._check_appetite()
        try:
            self.simulation_of(with_risk_aversion(model, self.usual_risk_aversion))
        except ValidationError as invalid:
            error = invalid.errors()[0]
            refuse(error["loc"], error["msg"])
        return self

    def _check_appetite(self) -> None:
        tail = 1.0
        if isinstance(self.appetite, OneYearLoss):
            tail = 1 - RISK_LEVEL
            if self.model.horizon < 1:
                message = "A one-year loss needs a horizon of at least a year. Lengthen it."
                refuse(("model", "horizon"), message)
        if isinstance(self.appetite, BreachProbability):
            tail = self.appetite.at_most
            if not as_balance_sheet(self.model).capital_settings:
                refuse(
                    ("appetite", "kind"),
                    "The model has no solvency ratio to breach. Give a balance sheet with "
                    "model.capital, or another kind of appetite.",
                )
        if self.simulation.paths < (needed := round(_LEAST_PATHS_IN_A_TAIL / tail)):
            refuse(
                ("simulation", "paths"),
                f"So few paths cannot measure a chance of {100 * tail:.3g}%. Use at least "
                f"{needed:,}, or state a larger chance.",
            )
