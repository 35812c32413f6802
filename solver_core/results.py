"""The records in which a solution is reported."""

from typing import Literal

from pydantic import Field

from solver_core.finding import Admissibility as Admissibility
from solver_core.request import SolveRequest
from solver_core.schema import Notice, Record, is_none

Binding = Literal["min", "max", "fixed", "none"]
FloorState = Literal["slack", "binds", "out_of_reach"]


class Amounts(Record):
    """Money in each risky asset. The bond amount is null at the lowest rate."""

    stock: float | None = Field(description="In the stock.", examples=[1.118])
    bond: float | None = Field(description="In the zero bond.", examples=[-5.424])


class Allocation(Amounts):
    """A whole portfolio: the three amounts add up to the surplus."""

    cash: float | None = Field(description="Earning the short rate.", examples=[5.306])


class BindingLimits(Record):
    """The limit that each amount sits on."""

    stock: Binding = Field(description="`fixed` when min equals max.")
    bond: Binding = Field(description="`fixed` when min equals max.")


class Holdings(Record):
    """Money in each asset of a balance sheet. The hedging bond's is null at the lowest rate."""

    holdings: dict[str, float | None] = Field(
        description="By the asset's name.", examples=[{"government bonds": 477.1, "equity": 178.9}]
    )


class Portfolio(Holdings):
    """A whole portfolio: the holdings and cash add up to total assets."""

    cash: float | None = Field(description="Earning the short rate.", examples=[43.2])
    shares: dict[str, float | None] = Field(
        description="Of total assets, cash included; null unless those are positive.",
        examples=[{"government bonds": 0.331, "equity": 0.124, "cash": 0.03}],
    )


class Valued(Record):
    """A state and its value."""

    t: float = Field(description="Time, in years.", examples=[0.0])
    r: float = Field(description="Observed short rate.", examples=[0.04])
    x: float = Field(description="Surplus.", examples=[1.0])
    A: float | None = Field(description="Slope in x of −log(−value).", examples=[0.835])
    F: float | None = Field(description="Intercept of −log(−value).", examples=[-6.689])
    value: float | None = Field(description="Expected utility; null past floating point's range.")
    certainty_equivalent: float | None = Field(
        description="The sure surplus at the horizon that is worth as much: (A x + F) / γ."
    )


class Point(Valued):
    """The value and the strategy in one state. A part that the method lacks is null."""

    myopic: Amounts | None = Field(description="The mean-variance demand.")
    rate_hedge: Amounts | None = Field(description="Hedges the future business against the rate.")
    liability_hedge: Amounts | None = Field(description="Hedges the outflow's noise.")
    projected: Allocation | None = Field(description="The sum of the three parts above.")
    surplus_hedge: Amounts | None = Field(description="Hedges the surplus itself against the rate.")
    optimal: Allocation | None = Field(description="What to hold: projected plus surplus_hedge.")
    retention: float | None = Field(description="Excess of loss: the most kept of one claim.")
    retained_share: float | None = Field(description="Quota share: the share kept of each claim.")
    binding: BindingLimits | None = Field(description="`constrained`: which limits bind.")
    warnings: list[Notice] = Field(description="About this point.")


class SheetPoint(Valued):
    """A balance sheet's value and strategy in one state. A part that the method lacks is null."""

    reserves: float | None = Field(description="The claim reserves' value.", examples=[840.3])
    total_assets: float | None = Field(description="x and the reserves.", examples=[1440.3])
    myopic: Holdings | None = Field(description="The mean-variance demand.")
    rate_hedge: Holdings | None = Field(description="Hedges the future business against the rate.")
    liability_hedge: Holdings | None = Field(description="Hedges the lines' noise.")
    reserve_hedge: Holdings | None = Field(description="Matches the reserves' duration.")
    projected: Portfolio | None = Field(description="The sum of the four parts above.")
    surplus_hedge: Holdings | None = Field(description="Hedges own funds against the rate.")
    optimal: Portfolio | None = Field(description="What to hold: projected plus surplus_hedge.")
    retention: dict[str, float | None] | None = Field(
        description="For each line with excess-of-loss cover: the most kept of one claim."
    )
    retained_share: dict[str, float | None] | None = Field(
        description="For each line with a quota share: the share kept of each claim."
    )
    binding: dict[str, Binding] | None = Field(
        description="`constrained`: the limit that each asset, cash and each group sits on."
    )
    shadow_prices: dict[str, float | None] | None = Field(
        description="`constrained`: what each of those limits costs at the margin. It is the "
        "risk-adjusted return, a year, that one more unit of money of room would earn in this "
        "state; zero for a limit that does not bind. Null where the floor is out of reach."
    )
    scr: float | None = Field(description="With `capital`: that of the optimal holdings.")
    solvency_ratio: float | None = Field(description="With `capital`: x over it.", examples=[1.63])
    floor: FloorState | None = Field(
        description="With a floor under that ratio. Where it is `out_of_reach`, the holdings are "
        "those that need least capital."
    )
    floor_shadow_price: float | None = Field(
        description="Likewise for the floor: what room for one more unit of SCR would earn."
    )
    warnings: list[Notice] = Field(description="About this point.")


AnyPoint = Point | SheetPoint


class ImpliedAsset(Record):
    """An asset today, with its rate risk and term premium included."""

    expected_return: float = Field(description="A year.")
    volatility: float = Field(description="A year.")
    rate_sensitivity: float = Field(
        description="B: the share of value lost per unit of short rate."
    )


class ImpliedReserves(Record):
    """Claim reserves today."""

    reserves: float = Field(description="Their payments, discounted on today's zero curve.")
    reserves_duration: float | None = Field(
        description="The payments' mean term in years, weighted by present value."
    )


class ImpliedLine(ImpliedReserves):
    """A line's year, as its inputs imply it."""

    expected_claims: float | None = Field(
        description="A year, after claim_limit and before reinsurance; null if infinite."
    )
    reinsurance_cost: float = Field(description="A year: the treaty's price less its recoveries.")
    combined_ratio: float | None = Field(
        description="Outflow, expected claims and that cost, over the premium; null without one."
    )


class Implied(ImpliedReserves):
    """What a balance sheet's inputs imply. A slip of a unit or a digit shows here."""

    total_assets: float = Field(description="Own funds and the reserves' value.")
    combined_ratio: float | None = Field(description="Of all lines together.")
    assets: dict[str, ImpliedAsset] = Field(description="By name.")
    lines: dict[str, ImpliedLine] = Field(description="By name.")
    current: Portfolio | None = Field(description="model.current, with cash as the remainder.")


class AdmissibilityReport(Admissibility):
    """An admissibility finding with the request that it answers."""

    request: SolveRequest = Field(description="The request, with r_max filled in.")
    warnings: list[Notice] = Field(description="About the model.")


class InitialError(Record):
    """Estimated error in today's answer, in money."""

    certainty_equivalent: float = Field(description="In the certainty equivalent.")
    stock: float = Field(description="In the stock amount.")
    bond: float = Field(description="In the bond amount.")


class SheetInitialError(Record):
    """Estimated error in today's answer for a balance sheet, in money."""

    certainty_equivalent: float = Field(description="In the certainty equivalent.")
    holdings: dict[str, float] = Field(description="In each holding.")


class ErrorEstimate(Record):
    """How far the numbers may be from the method's own converged answer."""

    A: float = Field(description="Grid error in A over likely rates, relative to A.")
    F: float = Field(description="Grid error in F over likely rates: |error| / (1 + |F|).")
    amounts: float = Field(
        description="Grid error in the amounts over likely rates: |error| / (1/γ + |amount|)."
    )
    truncation: float = Field(
        description="How much today's F or amounts move, on those scales, when the grid is cut."
    )
    initial: InitialError | SheetInitialError = Field(
        description="Grid error and truncation together, today."
    )
    order: int = Field(description="The method's order of convergence.")
    trusted_rate_max: float = Field(
        description="Lookups above this rate (as of time 0) feel the grid's edge, and say so."
    )
    trusted_surplus_min: float | None = Field(
        None,
        exclude_if=is_none,
        description="`constrained`: lookups below this surplus are less accurate, and say so.",
    )
    trusted_surplus_max: float | None = Field(
        None,
        exclude_if=is_none,
        description="`constrained`: lookups above this surplus are less accurate, and say so.",
    )


class LimitsCost(Record):
    """What the position limits cost."""

    unconstrained_certainty_equivalent: float = Field(description="Today, without the limits.")
    certainty_equivalent: float = Field(description="The certainty equivalent given up.")


class FloorFinding(Record):
    """What the floor under the solvency ratio costs, and whether it can be met today."""

    min: float = Field(description="The floor.")
    certainty_equivalent_without: float | None = Field(
        description="Today, under the other limits alone; null if that could not be solved."
    )
    cost: float | None = Field(description="The certainty equivalent that the floor gives up.")
    shortfall: float = Field(
        description="How far today's own funds are under the floor, with the holdings that need "
        "least capital; zero when it can be met."
    )


class SolutionSummary(Record):
    """Today's answer and how far to trust it."""

    request: SolveRequest = Field(description="The request with every default and choice filled.")
    initial: AnyPoint = Field(
        description="Today: time 0, the initial rate and the initial surplus."
    )
    admissibility: Admissibility = Field(description="The room left before utility is infinite.")
    error_estimate: ErrorEstimate = Field(description="From solving again on other grids.")
    cost_of_limits: LimitsCost | None = Field(
        None, exclude_if=is_none, description="`constrained` only."
    )
    solvency_floor: FloorFinding | None = Field(
        None, exclude_if=is_none, description="With limits.solvency_ratio only."
    )
    implied: Implied | None = Field(None, exclude_if=is_none, description="A balance sheet only.")
    warnings: list[Notice] = Field(description="Read these before acting on the answer.")
