"""A request to simulate: what to solve, and which paths to draw."""

import math
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, field_validator, model_validator

from solver_core.model.parameters import Model
from solver_core.request import SolveRequest
from solver_core.schema import Money, Parameters, is_none, not_percent, number, refuse, whole

StrategyName = Literal["cash", "constant", "myopic", "projected", "clipped", "optimal"]
Scheme = Literal["quadratic_exponential", "euler"]

STRATEGY_NAMES: tuple[StrategyName, ...] = get_args(StrategyName)
MAX_PATHS = 20_000_000
MAX_STEPS = 100_000
MAX_PATH_STEPS = 20_000_000_000
MAX_CLAIMS = 20_000_000_000
MAX_CLAIMS_PER_STEP = 5_000

_STEPS_A_YEAR = 100
_DEFAULT_STEP_RANGE = 250, 5_000

Level = Annotated[float, *number(gt=0, lt=1), not_percent(1.01)]


class ConstantAmounts(Parameters):
    """Money held in each risky asset at all times."""

    stock: Money = Field(0.0, description="In the stock.", examples=[1.0])
    bond: Money = Field(0.0, description="In the zero bond.", examples=[0.5])


class SimulationSettings(Parameters):
    """How to simulate, and what to report."""

    paths: Annotated[int, *whole(ge=2, le=MAX_PATHS)] = Field(
        10_000, description="Paths, shared by every strategy."
    )
    time_steps: Annotated[int, *whole(ge=1, le=MAX_STEPS)] | None = Field(
        None,
        exclude_if=is_none,
        description="Steps from 0 to the horizon. By default 100 a year, and at least 250.",
        examples=[1000],
    )
    seed: Annotated[int, *whole(ge=0, lt=2**63)] = Field(
        0, description="The same seed gives the same answer."
    )
    scheme: Scheme = Field(
        "quadratic_exponential",
        description="`euler` is the article's. The default stays sound at monthly steps and "
        "when the Feller condition fails.",
    )
    strategies: list[StrategyName] | None = Field(
        None,
        min_length=1,
        max_length=100,
        exclude_if=is_none,
        description="By default, every strategy that the model has.",
        examples=[["cash", "optimal"]],
    )
    constant_amounts: ConstantAmounts | None = Field(
        None,
        exclude_if=is_none,
        description="What `constant` holds. By default, the myopic amounts at the start.",
    )
    risk_levels: list[Level] = Field(
        [0.95, 0.99, 0.995], max_length=20, description="Confidence levels of VaR and TVaR."
    )
    quantile_levels: list[Level] = Field(
        [0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99],
        max_length=100,
        description="Levels of the terminal surplus's quantiles.",
    )
    sample_paths: Annotated[int, *whole(ge=0, le=50)] = Field(
        5, description="How many paths of the rate and the surplus to return."
    )
    histogram_bins: Annotated[int, *whole(ge=1, le=500)] = Field(
        60, description="Bins of the terminal surplus's histogram."
    )

    @field_validator("strategies")
    @classmethod
    def _in_standard_order(cls, names: list[StrategyName] | None) -> list[StrategyName] | None:
        return names and [name for name in STRATEGY_NAMES if name in names]

    @field_validator("risk_levels", "quantile_levels")
    @classmethod
    def _rising(cls, levels: list[float]) -> list[float]:
        return sorted(set(levels))


class SimulationRequest(SolveRequest):
    """A model, and how to simulate its strategies."""

    simulation: SimulationSettings = Field(
        default_factory=SimulationSettings, description="Optional simulation settings."
    )

    @field_validator("simulation", mode="before")
    @classmethod
    def _null_means_defaults(cls, settings: Any) -> Any:
        return {} if settings is None else settings

    @field_validator("model")
    @classmethod
    def _in_the_article_form(cls, model: Any) -> Any:
        if not isinstance(model, Model):
            refuse((), "A balance sheet cannot be simulated yet. Give the article's form.")
        return model

    def needs_solve(self) -> bool:
        """False for cash and given constant amounts."""
        return self.treaty_is_solved() or any(map(self.is_solved, self.strategy_names()))

    def treaty_is_solved(self) -> bool:
        """An optimal treaty follows the method's A, which only `exact` has in closed form."""
        return self.model.optimises_reinsurance and self.method != "exact"

    def is_solved(self, name: StrategyName) -> bool:
        """Whether the strategy comes from a solution."""
        return self.simulation.constant_amounts is None if name == "constant" else name != "cash"

    def strategy_names(self) -> list[StrategyName]:
        """The strategies asked for, or every one that the model has."""
        missing = self._missing_strategies()
        return self.simulation.strategies or [n for n in STRATEGY_NAMES if n not in missing]

    def step_count(self) -> int:
        """The steps asked for, or enough for the rate's speed and the claims' frequency."""
        if self.simulation.time_steps:
            return self.simulation.time_steps
        model, (fewest, most) = self.model, _DEFAULT_STEP_RANGE
        a_year = max(_STEPS_A_YEAR, 10 * model.short_rate.mean_reversion)
        steps = min(max(round(a_year * model.horizon), fewest), most)
        return min(max(steps, self._steps_for_claims()), MAX_STEPS)

    def claims_per_path(self) -> float:
        """The expected number of claims up to the horizon."""
        return self.model.liabilities.claim_intensity * self.model.horizon

    def _steps_for_claims(self) -> int:
        return math.ceil(self.claims_per_path() / MAX_CLAIMS_PER_STEP)

    def _missing_strategies(self) -> dict[StrategyName, str]:
        missing: dict[StrategyName, str] = {}
        if self.model.limits is None:
            missing["clipped"] = (
                "The strategy clipped cuts the amounts off at position limits, and the model has "
                "none. Set model.limits, or leave clipped out."
            )
        if self.model.bond is None and self.method != "constrained":
            missing["optimal"] = (
                "With no bond only the method constrained finds the optimal strategy. "
                'Set method to "constrained", add a bond, or leave optimal out.'
            )
        return missing

    @model_validator(mode="after")
    def _check_strategies(self) -> Self:
        for name, reason in self._missing_strategies().items():
            if name in self.strategy_names():
                refuse(("simulation", "strategies"), reason, name)
        amounts = self.simulation.constant_amounts
        if amounts and "constant" not in self.strategy_names():
            refuse(
                ("simulation", "constant_amounts"),
                "Only the strategy constant holds these amounts. Add it to simulation.strategies, "
                "or remove them.",
            )
        if amounts and amounts.bond and self.model.bond is None:
            refuse(
                ("simulation", "constant_amounts", "bond"),
                "The model has no bond to hold. Add one, or set this amount to 0.",
                amounts.bond,
            )
        return self

    @model_validator(mode="after")
    def _check_work(self) -> Self:
        paths, steps = self.simulation.paths, self.step_count()
        if paths * steps > MAX_PATH_STEPS:
            refuse(
                ("simulation", "paths"),
                f"paths × time_steps is {paths * steps:,}, past the limit of {MAX_PATH_STEPS:,}. "
                "Use fewer paths or fewer steps.",
                paths,
            )
        claims = paths * self.claims_per_path()
        if claims > MAX_CLAIMS:
            refuse(
                ("simulation", "paths"),
                f"These paths hold about {claims:,.0f} claims, past the limit of {MAX_CLAIMS:,}. "
                "Use fewer paths, or count the small claims in liabilities.outflow_rate and "
                "liabilities.volatility.",
                paths,
            )
        if steps < self._steps_for_claims():
            refuse(
                ("simulation", "time_steps"),
                f"A step may hold {MAX_CLAIMS_PER_STEP:,} claims a path on average, so this model "
                f"needs {self._steps_for_claims():,} steps. Use more steps (at most "
                f"{MAX_STEPS:,}), or count the small claims in liabilities.outflow_rate and "
                "liabilities.volatility.",
                steps,
            )
        return self
