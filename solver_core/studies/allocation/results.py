"""The records in which a decision is reported."""

from typing import Literal

from pydantic import Field

from solver_core.results import Portfolio, SolutionSummary
from solver_core.schema import Notice, Record
from solver_core.simulation.results import Breach, Estimate, LevelEstimate, TradingResult
from solver_core.studies.allocation.request import AllocationRequest

AppetiteStatus = Literal["met", "slack", "out_of_reach", "already_optimal"]
GainSource = Literal["simulation", "solver"]


class Position(Portfolio):
    """A portfolio today, and how own funds fare with it. A loss is from today's own funds."""

    expected_return: float = Field(description="On total assets, a year, at today's rate.")
    duration_gap: float = Field(
        description="In years: the bonds' duration less the reserves', each weighted by its value "
        "over total assets. Where it is positive, own funds fall when all rates rise alike."
    )
    scr: float | None = Field(description="Today; null without model.capital or a floor.")
    solvency_ratio: float | None = Field(description="Own funds over it.")
    mean: Estimate = Field(description="Of own funds at the horizon.")
    std: Estimate = Field(description="Their standard deviation.")
    certainty_equivalent: Estimate = Field(
        description="The sure own funds that are worth as much, at the decision's risk aversion."
    )
    one_year_value_at_risk: LevelEstimate | None = Field(
        description="The first year's loss at 99.5%; null for a shorter horizon."
    )
    one_year_tail_value_at_risk: LevelEstimate | None = Field(description="The mean beyond it.")
    value_at_risk: LevelEstimate = Field(description="The loss at the horizon, at 99.5%.")
    tail_value_at_risk: LevelEstimate = Field(description="The mean beyond it.")
    ruin_probability: Estimate = Field(description="Of negative own funds at any time.")
    breaches: list[Breach] = Field(
        description="Of 100%, the floor and the appetite's ratio, from the lowest up."
    )
    trading: TradingResult | None = Field(description="Null without simulation.rebalancing.")


class AppetiteFinding(Record):
    """How near the proposal comes to the appetite, in the appetite's own measure."""

    status: AppetiteStatus = Field(
        description="`slack`: a largest loss or chance is kept, but cannot be used up. "
        "`out_of_reach`: the proposal is the nearest that can be had. `already_optimal`: today's "
        "shares are at or near an optimum, which is kept though its rule's risk differs."
    )
    target: float = Field(description="Today's standard deviation, or `at_most`.")
    achieved: Estimate = Field(description="On the paths on which the risk aversion was found.")
    limited_by: list[str] = Field(
        description="Unless it is met, the limits in the way: assets, cash, groups, or "
        "`solvency_ratio`. Empty where something else is."
    )
    reason: str | None = Field(description="Unless it is met, why not, in words.")


class DecisionGain(Estimate):
    """The proposal's certainty equivalent less the current one's, in money at the horizon."""

    basis_points: Estimate = Field(description="The same a year, over today's total assets.")
    from_constant_shares: Estimate = Field(description="By holding the proposed shares constant.")
    from_dynamic_rule: Estimate = Field(
        description="The rest, by following the ladder. It can be negative where constant shares "
        "would break a limit, or where trading costs."
    )
    unbounded: bool = Field(
        description="True when only the current shares' utility is minus infinity. Values are null."
    )
    source: GainSource = Field(
        description="`solver` where the paths are too few for so high a risk aversion. The errors "
        "are then the solver's estimates."
    )


class Rung(Portfolio):
    """What the rule would hold today, at other own funds or another rate."""

    own_funds: float = Field(description="In money.")
    short_rate: float = Field(description="As a decimal.")
    solvency_ratio: float | None = Field(description="With these holdings.")


class FrontierPoint(Record):
    """One portfolio on the decision's paths."""

    portfolio: Literal["current", "proposed", "optimal"] = Field(
        description="`optimal` is the best at another risk aversion."
    )
    risk_aversion: float | None = Field(description="Null for the current one.")
    shares: dict[str, float | None] = Field(description="Today, with cash.")
    mean: Estimate = Field(description="Of own funds at the horizon.")
    std: Estimate = Field(description="Their standard deviation.")
    one_year_value_at_risk: LevelEstimate | None = Field(description="At 99.5%.")


class PremiumShift(Record):
    """How today's shares move with one risk premium, at the same risk aversion."""

    name: str = Field(description="An asset, or `rate` for the term premium.")
    premium: float = Field(description="Over today's short rate; for `rate`, −φ.")
    shift: float = Field(description="How far it is moved, each way.")
    basis: Literal["standard_error", "quarter"] = Field(description="Where `shift` comes from.")
    lower: dict[str, float] | None = Field(description="Changes in the shares, with cash.")
    higher: dict[str, float] | None = Field(description="The same with the premium higher.")
    refusal: str | None = Field(description="Why one of them is null.")


class Robustness(Record):
    """What is left of the proposal if the risk premiums are wrong."""

    premiums: list[PremiumShift] = Field(description="Each that is not surely zero.")
    gain_at_half_premiums: Estimate = Field(
        description="The gain of the same proposal where every premium is half of that assumed."
    )
    source: GainSource = Field(
        description="Of that gain. The `solver` gives it for the proposed shares held constant."
    )
    gain_survives: bool | None = Field(
        description="Whether that is over two standard errors. Null if it cannot be measured, or "
        "if the gain lies in the rule, which the solver's figure leaves out."
    )


class ProposedSolution(SolutionSummary):
    """The optimum that is proposed. Posting its `request` as a solution gives the same."""


class AllocationResult(Record):
    """How to change today's allocation, and what that gains."""

    request: AllocationRequest = Field(description="The request with its choices filled in.")
    risk_aversion: float = Field(description="γ: found from the appetite, or the model's own.")
    solution_id: str | None = Field(
        None, description="Of `solution`, for lookups. Only the library leaves it null."
    )
    appetite: AppetiteFinding | None = Field(description="Null where the model's γ was used.")
    total_assets: float = Field(description="Today: own funds and the reserves' value.")
    current: Position = Field(description="Today's shares, held constant.")
    proposed: Position = Field(description="The optimal strategy, which follows the ladder.")
    proposed_held_constant: Position = Field(description="Its shares of today, held constant.")
    trades: dict[str, float] = Field(description="Money to buy, by asset. Cash is the remainder.")
    mandate_breaches: dict[str, float] = Field(
        description="Each asset, cash or group that breaks a limit today: the money above its "
        "maximum or, if negative, below its minimum."
    )
    gain: DecisionGain = Field(description="Of `proposed` over `current`.")
    ladder: list[Rung] = Field(description="The rule, by short rate and then by own funds.")
    frontier: list[FrontierPoint] = Field(description="By falling risk aversion, then `current`.")
    robustness: Robustness = Field(description="Against errors in the risk premiums.")
    solution: ProposedSolution = Field(description="Today's optimum, and its accuracy.")
    warnings: list[Notice] = Field(description="Read these before acting on the answer.")
