"""A request to simulate: what to solve, and which paths to draw."""

import math
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import ConfigDict, Field, ValidationInfo, field_validator, model_validator

from solver_core.model.balance_sheet import MAX_ASSETS
from solver_core.model.forms import as_balance_sheet
from solver_core.model.mandate import AssetShare
from solver_core.model.names import CASH, Name, check_known
from solver_core.model.parameters import Model
from solver_core.request import SolveRequest
from solver_core.schema import Money, Parameters, is_none, not_percent, number, refuse, whole
from solver_core.simulation.claims import split_claims

StrategyName = Literal[
    "cash", "constant", "current", "constant_shares", "myopic", "projected", "clipped", "optimal"
]
Frequency = Literal["monthly", "quarterly", "yearly"]
Scheme = Literal["quadratic_exponential", "euler"]

STRATEGY_NAMES: tuple[StrategyName, ...] = get_args(StrategyName)
MAX_PATHS = 20_000_000
MAX_STEPS = 100_000
MAX_PATH_STEPS = 20_000_000_000
MAX_CLAIMS = 20_000_000_000
MAX_CLAIMS_PER_STEP = 5_000

_STEPS_A_YEAR = 100
_DEFAULT_STEP_RANGE = 250, 5_000
DATES_A_YEAR = {"monthly": 12, "quarterly": 4, "yearly": 1}
_SHARES_MISMATCH = 1e-3
_SMALL_CLAIMS = "count the small claims in their line's outflow_rate and volatility"

Level = Annotated[float, *number(gt=0, lt=1), not_percent(1.01)]
Cost = Annotated[float, *number(ge=0, lt=0.2), not_percent(0.2)]


class ConstantAmounts(Parameters):
    """Money held at all times, by the asset's name. An asset that is left out is not held."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Money] = Field(init=False)

    stock: Money | None = Field(
        None, exclude_if=is_none, description="In the article's stock.", examples=[1.0]
    )
    bond: Money | None = Field(
        None, exclude_if=is_none, description="In its zero bond.", examples=[0.5]
    )


class Rebalancing(Parameters):
    """Trading as it would really be done. It starts from `model.current`, or else from cash."""

    frequency: Frequency = Field(
        "monthly", description="How often the holdings are looked at, from today on."
    )
    band: Annotated[float, *number(ge=0, lt=1), not_percent(1)] = Field(
        0.0,
        description="Nothing is traded until a holding, or cash, is further from its target than "
        "this share of total assets. Then all go back to their targets.",
        examples=[0.02],
    )
    costs: dict[Name, Cost] = Field(
        default_factory=dict,
        max_length=MAX_ASSETS,
        description="The share of each purchase and sale that is lost, by the asset's name.",
        examples=[{"stock": 0.002}],
    )

    @property
    def dates_a_year(self) -> int:
        return DATES_A_YEAR[self.frequency]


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
    constant_shares: dict[Name, AssetShare] | None = Field(
        None,
        max_length=MAX_ASSETS + 1,
        exclude_if=is_none,
        description="What `constant_shares` holds: shares of total assets, by name. Cash is the "
        "remainder.",
    )
    rebalancing: Rebalancing | None = Field(
        None, exclude_if=is_none, description="By default trading is continuous and free."
    )
    risk_levels: list[Level] = Field(
        [0.95, 0.99, 0.995], max_length=20, description="Confidence levels of VaR and TVaR."
    )
    quantile_levels: list[Level] = Field(
        [0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99],
        max_length=100,
        description="Levels of the terminal surplus's quantiles.",
    )
    solvency_levels: list[Annotated[float, *number(gt=0, lt=20), not_percent(20)]] | None = Field(
        None,
        max_length=20,
        exclude_if=is_none,
        description="Solvency ratios, as decimals, whose chance of a breach is wanted besides that "
        "of the floor and of 100%.",
        examples=[[1.3]],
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

    @field_validator("simulation")
    @classmethod
    def _both_amounts(cls, settings: SimulationSettings, info: ValidationInfo) -> Any:
        if settings.constant_amounts and isinstance(info.data.get("model"), Model):
            amounts = {"stock": 0.0, "bond": 0.0} | settings.constant_amounts.model_dump()
            return settings.model_copy(update={"constant_amounts": ConstantAmounts(**amounts)})
        return settings

    def needs_solve(self) -> bool:
        """False for cash, and for amounts and shares that are given."""
        return self.treaty_is_solved() or any(map(self.is_solved, self.strategy_names()))

    def treaty_is_solved(self) -> bool:
        """An optimal treaty follows the method's A, which the true optimum has in closed form."""
        return self.model.optimises_reinsurance and not self.traits.is_optimal

    def is_solved(self, name: StrategyName) -> bool:
        """Whether the strategy comes from a solution."""
        if name == "constant":
            return self.simulation.constant_amounts is None
        return name not in ("cash", "current", "constant_shares")

    def strategy_names(self) -> list[StrategyName]:
        """The strategies asked for, or every one that the model has."""
        missing = self._missing_strategies()
        return self.simulation.strategies or [n for n in STRATEGY_NAMES if n not in missing]

    def step_count(self) -> int:
        """The steps asked for, or enough for the rate's speed and the large claims' frequency."""
        if self.simulation.time_steps:
            return self.simulation.time_steps
        model, (fewest, most) = self.model, _DEFAULT_STEP_RANGE
        a_year = max(_STEPS_A_YEAR, 10 * model.short_rate.mean_reversion)
        steps = min(max(round(a_year * model.horizon), fewest), most)
        return min(max(steps, math.ceil(self.claims_per_path() / MAX_CLAIMS_PER_STEP)), MAX_STEPS)

    def claims_per_path(self) -> float:
        """The expected number of claims up to the horizon that are drawn singly."""
        lines = split_claims(as_balance_sheet(self.model))
        return self.model.horizon * sum(line.large_intensity for line in lines)

    def _missing_strategies(self) -> dict[StrategyName, str]:
        model, settings = self.model, self.simulation
        missing: dict[StrategyName, str] = {}
        if model.current is None:
            missing["current"] = (
                "The strategy current holds today's shares, and the model has none. Give "
                "model.current, or leave current out."
            )
        if settings.constant_shares is None:
            missing["constant_shares"] = (
                "The strategy constant_shares needs its shares. Set simulation.constant_shares, "
                "or leave it out."
            )
        if model.limits is None:
            missing["clipped"] = (
                "The strategy clipped cuts the amounts off at position limits, and the model has "
                "none. Set model.limits, or leave clipped out."
            )
        if not (model.has_hedging_bond or self.traits.honours_limits):
            missing["optimal"] = (
                "With no bond only the method constrained finds the optimal strategy. "
                'Set method to "constrained", add a bond, or leave optimal out.'
            )
        if not (model.has_hedging_bond or isinstance(model, Model)):
            reason = (
                "With no hedging bond the optimum has no myopic part or hedges to tell apart. "
                "Give one government bond a volatility of 0, or {}."
            )
            missing["myopic"] = reason.format("leave myopic out")
            missing["projected"] = reason.format("leave projected out")
            if settings.constant_amounts is None:
                missing["constant"] = reason.format("set simulation.constant_amounts")
        return missing

    @model_validator(mode="after")
    def _check_strategies(self) -> Self:
        names, settings = self.strategy_names(), self.simulation
        for name, reason in self._missing_strategies().items():
            if name in names:
                refuse(("simulation", "strategies"), reason, name)
        for field, holder in ("amounts", "constant"), ("shares", "constant_shares"):
            if getattr(settings, f"constant_{field}") is not None and holder not in names:
                refuse(
                    ("simulation", f"constant_{field}"),
                    f"Only the strategy {holder} holds these {field}. Add it to "
                    "simulation.strategies, or remove them.",
                )
        if settings.solvency_levels and not as_balance_sheet(self.model).capital_settings:
            refuse(
                ("simulation", "solvency_levels"),
                "The model has no solvency ratio. Give a balance sheet with model.capital, or "
                "remove these levels.",
            )
        return self

    @model_validator(mode="after")
    def _check_names(self) -> Self:
        settings, assets = self.simulation, [a.name for a in as_balance_sheet(self.model).assets]
        amounts = settings.constant_amounts.model_dump() if settings.constant_amounts else {}
        if isinstance(self.model, Model) and not self.model.bond and amounts.pop("bond", 0):
            refuse(
                ("simulation", "constant_amounts", "bond"),
                "The model has no bond to hold. Add one, or set this amount to 0.",
            )
        shares = settings.constant_shares or {}
        costs = settings.rebalancing.costs if settings.rebalancing else {}
        for path, names, known in (
            (("constant_amounts",), amounts, assets),
            (("constant_shares",), shares, [*assets, CASH]),
            (("rebalancing", "costs"), costs, assets),
        ):
            check_known(((("simulation", *path, n), n) for n in names), known, "a listed asset")
        if CASH in shares and abs((total := math.fsum(shares.values())) - 1) > _SHARES_MISMATCH:
            refuse(
                ("simulation", "constant_shares", CASH),
                f"The shares come to {total:.2%}. Correct them, or leave out cash, which is the "
                "remainder.",
            )
        return self

    @model_validator(mode="after")
    def _check_work(self) -> Self:
        paths, steps, claims = self.simulation.paths, self.step_count(), self.claims_per_path()
        if paths * steps > MAX_PATH_STEPS:
            refuse(
                ("simulation", "paths"),
                f"paths × time_steps is {paths * steps:,}, past the limit of {MAX_PATH_STEPS:,}. "
                "Use fewer paths or fewer steps.",
                paths,
            )
        if paths * claims > MAX_CLAIMS:
            refuse(
                ("simulation", "paths"),
                f"These paths hold about {paths * claims:,.0f} claims that are large beside the "
                f"surplus, past the limit of {MAX_CLAIMS:,}. Use fewer paths, or {_SMALL_CLAIMS}.",
                paths,
            )
        if steps < (needed := math.ceil(claims / MAX_CLAIMS_PER_STEP)):
            refuse(
                ("simulation", "time_steps"),
                f"A step may hold {MAX_CLAIMS_PER_STEP:,} claims a path that are large beside the "
                f"surplus, so this model needs {needed:,} steps. Use more steps (at most "
                f"{MAX_STEPS:,}), or {_SMALL_CLAIMS}.",
                steps,
            )
        rebalancing = self.simulation.rebalancing
        if rebalancing and steps < (dates := round(rebalancing.dates_a_year * self.model.horizon)):
            refuse(
                ("simulation", "time_steps"),
                f"Rebalancing {rebalancing.frequency} needs at least {dates:,} steps. Use more, or "
                "rebalance less often.",
                steps,
            )
        return self
