"""The records in which a simulation is reported."""

from typing import Literal

from pydantic import Field

from solver_core.request import Method
from solver_core.schema import Notice, Record
from solver_core.simulation.request import ConstantAmounts, SimulationRequest, StrategyName

UtilityStatus = Literal["finite", "unreliable", "minus_infinity"]

MARGIN_ERRORS = 2
"""A margin, shown as ±, is this many standard errors: about 95% confidence."""


class Estimate(Record):
    """A simulated number and its sampling error."""

    value: float | None = Field(
        description="Null when it is infinite or past floating point's range.", examples=[3.659]
    )
    standard_error: float | None = Field(
        description="Null when the paths cannot give an honest one.", examples=[0.008]
    )


class LevelEstimate(Estimate):
    """An estimate at one probability level."""

    level: float = Field(description="The level.", examples=[0.995])


class UtilityDiagnosis(Record):
    """How expected utility was estimated, and whether to believe it."""

    status: UtilityStatus = Field(
        description="`unreliable` has no standard error; `minus_infinity` has no value either."
    )
    estimator: Literal["conditional", "control_variate"] = Field(
        description="Both use martingale control variates. `conditional` also integrates out the "
        "claims and the lines' own noise, which needs a strategy that is affine in the surplus."
    )
    infinite_path_share: float = Field(
        description="The share of the simulated market paths on which utility is minus infinity."
    )
    infinite_path_probability: float = Field(
        description="The model's chance of such a path, from an approximation that uses no paths."
    )
    effective_paths: float | None = Field(
        description="How many equally weighted paths the estimate is worth."
    )


class SampleMean(Record):
    """The plain average of −exp(−γ X_T), for comparison."""

    expected_utility: Estimate = Field(description="The average.")
    certainty_equivalent: Estimate = Field(description="The sure surplus with that utility.")
    infinite_variance: bool = Field(
        description="If true the average is usually far too favourable, and has no standard error."
    )


class Gain(Record):
    """What a strategy gains over a benchmark. The errors are those of paired paths."""

    certainty_equivalent: Estimate = Field(description="The difference, in money.")
    relative_utility: Estimate = Field(
        description="The difference in expected utility, over the size of the benchmark's."
    )
    unbounded: bool = Field(
        description="True when only the benchmark's utility is minus infinity. Values are null."
    )


class Fan(Record):
    """Quantiles over time."""

    times: list[float] = Field(description="In years, from 0 to the horizon.")
    levels: list[float] = Field(description="Rising probability levels.")
    quantiles: list[list[float]] = Field(description="`[i][j]` is at `levels[i]` and `times[j]`.")


class Histogram(Record):
    """The terminal surplus in equal bins, which are the same for every strategy."""

    edges: list[float] = Field(description="One more than there are bins.")
    counts: list[int] = Field(description="Paths in each bin.")
    below: int = Field(description="Paths under the first edge.")
    above: int = Field(description="Paths over the last edge.")


class TradingResult(Record):
    """What rebalancing took. Every other figure is net of its cost."""

    traded: Estimate = Field(description="Purchases and sales of assets, in money a year.")
    turnover: Estimate = Field(
        description="The same over today's total assets; null unless those are positive."
    )
    cost: Estimate = Field(description="Paid up to the horizon, undiscounted.")
    first_trade_cost: float = Field(description="The part of that which is paid today.")


class Breach(Record):
    """The chance that the solvency ratio is under a level, today or at a month's end."""

    ratio: float = Field(description="The level, as a decimal.", examples=[1.0])
    within_a_year: Estimate = Field(description="Or up to the horizon, if that comes first.")
    before_horizon: Estimate = Field(description="Up to and at the horizon.")


class SolvencyResult(Record):
    """The solvency ratio along the paths."""

    fan: Fan = Field(description="The ratio over time, as a decimal and at most 1,000 in size.")
    under_floor: Breach | None = Field(description="Null without limits.solvency_ratio.")
    under_100_percent: Breach = Field(description="Own funds are then less than the SCR.")
    under_levels: list[Breach] = Field(description="For each of simulation.solvency_levels.")

    def breaches(self) -> list[Breach]:
        """Each level once, from the lowest up."""
        listed = filter(None, [self.under_100_percent, self.under_floor, *self.under_levels])
        return sorted({each.ratio: each for each in listed}.values(), key=lambda each: each.ratio)


class StrategyResult(Record):
    """How one strategy fared. A loss is the initial surplus less the later one."""

    method: Method | None = Field(description="The method it comes from; null if it needs none.")
    respects_limits: bool | None = Field(
        description="Whether it is held within model.limits; null without limits."
    )
    mean: Estimate = Field(description="Of the terminal surplus.")
    std: Estimate = Field(description="Standard deviation of the terminal surplus.")
    probability_negative: Estimate = Field(description="Of a negative surplus at the horizon.")
    ruin_probability: Estimate = Field(
        description="Of a negative surplus at any time, between grid times too."
    )
    expected_utility: Estimate = Field(description="E[−exp(−γ X_T)]. See `utility.status`.")
    certainty_equivalent: Estimate = Field(description="The sure surplus that is worth as much.")
    utility: UtilityDiagnosis = Field(description="About the two estimates above.")
    sample_mean: SampleMean = Field(description="The same two by plain averaging.")
    gains: dict[StrategyName, Gain] = Field(description="Over each other strategy.")
    quantiles: list[LevelEstimate] = Field(description="Of the terminal surplus.")
    value_at_risk: list[LevelEstimate] = Field(description="Quantiles of the loss at the horizon.")
    tail_value_at_risk: list[LevelEstimate] = Field(description="The mean loss beyond each VaR.")
    one_year_value_at_risk: LevelEstimate | None = Field(
        description="The 99.5% quantile of the first year's loss; null for a shorter horizon."
    )
    one_year_tail_value_at_risk: LevelEstimate | None = Field(
        None, description="The mean loss beyond that."
    )
    off_grid_share: float = Field(
        description="The share of path-steps outside the solved grid, where its edge is used."
    )
    left_grid_share: float | None = Field(
        None, description="The share of paths that ever leave it."
    )
    fan: Fan = Field(description="The surplus over time.")
    histogram: Histogram = Field(description="The terminal surplus.")
    trading: TradingResult | None = Field(None, description="Null without `rebalancing`.")
    solvency: SolvencyResult | None = Field(
        None, description="Null without model.capital or a floor."
    )


class SamplePaths(Record):
    """The first few paths. `[i][j]` is path i at `times[j]`."""

    times: list[float] = Field(description="In years: at most 501 of the simulated times.")
    rate: list[list[float]] = Field(description="The observed short rate.")
    surplus: dict[StrategyName, list[list[float]]] = Field(description="Under each strategy.")


class Check(Record):
    """A simulated number beside the one that it should match."""

    simulated: Estimate = Field(description="From the paths.")
    expected: float | None = Field(description="Computed without them.")
    tolerance: float | None = Field(
        description="Four standard errors, plus the expected value's own error and the steps'."
    )
    passed: bool | None = Field(description="Null when there is no standard error to judge by.")


class Checks(Record):
    """The simulation's checks on itself and on the solver. A failure also gives a warning."""

    value_function: Check | None = Field(
        description="The certainty equivalent of `optimal`; null when that is not simulated, or "
        "not as it was solved."
    )
    discount_factor: Check = Field(
        description="The mean of exp(−∫r) against its closed form under real-world probabilities."
    )


class SimulationResult(Record):
    """How each strategy fared on the same paths."""

    request: SimulationRequest = Field(description="The request with every choice filled in.")
    strategies: dict[StrategyName, StrategyResult] = Field(description="By name.")
    constant_amounts: ConstantAmounts | None = Field(description="What `constant` held.")
    shares: dict[StrategyName, dict[str, float]] = Field(
        default_factory=dict, description="What `current` and `constant_shares` held, with cash."
    )
    sample_paths: SamplePaths = Field(description="A few whole paths.")
    checks: Checks = Field(description="Whether the simulation agrees with what is known.")
    warnings: list[Notice] = Field(description="Read these before acting on the answer.")
