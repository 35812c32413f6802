"""The records in which a solution is reported."""

from typing import Literal

from pydantic import Field

from solver_core.request import SolveRequest
from solver_core.schema import Notice, Record, is_none

Binding = Literal["min", "max", "fixed", "none"]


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


class Point(Record):
    """The value and the strategy in one state. A part that the method lacks is null."""

    t: float = Field(description="Time, in years.", examples=[0.0])
    r: float = Field(description="Observed short rate.", examples=[0.04])
    x: float = Field(description="Surplus.", examples=[1.0])
    A: float | None = Field(description="Slope in x of −log(−value).", examples=[0.835])
    F: float | None = Field(description="Intercept of −log(−value).", examples=[-6.689])
    value: float | None = Field(description="Expected utility; null past floating point's range.")
    certainty_equivalent: float | None = Field(
        description="The sure surplus at the horizon that is worth as much: (A x + F) / γ."
    )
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


class Admissibility(Record):
    """Whether expected utility is finite on the grid, and how much room there is."""

    admissible: bool = Field(description="Whether A stays below the bound.")
    message: str = Field(description="The finding in words, with what to change.")
    max_A: float | None = Field(
        description="The largest A on the grid; null when the march stopped at the bound."
    )
    bound: float | None = Field(
        description="Where the kept claims' exponential moment ends; null when they are capped."
    )
    margin: float | None = Field(description="bound − max_A.")
    max_risk_aversion: float | None = Field(
        description="The largest admissible γ at this r_max; null for no limit or not searched."
    )
    max_horizon: float | None = Field(
        description="The longest admissible horizon at this r_max; null for no limit up to 200 "
        "years or not searched."
    )
    critical_rate: float | None = Field(description="Today's rate at which A reaches the bound.")
    feller_satisfied: bool = Field(description="Whether 2κθ ≥ σ_r², so the rate avoids its floor.")
    r_max: float = Field(description="The top of the grid that this report is about.")
    r_max_exceedance_probability: float = Field(
        description="The chance that the rate passes r_max before the horizon."
    )


class AdmissibilityReport(Admissibility):
    """An admissibility finding with the request that it answers."""

    request: SolveRequest = Field(description="The request, with r_max filled in.")
    warnings: list[Notice] = Field(description="About the model.")


class InitialError(Record):
    """Estimated error in today's answer, in money."""

    certainty_equivalent: float = Field(description="In the certainty equivalent.")
    stock: float = Field(description="In the stock amount.")
    bond: float = Field(description="In the bond amount.")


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
    initial: InitialError = Field(description="Grid error and truncation together, today.")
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


class SolutionSummary(Record):
    """Today's answer and how far to trust it."""

    request: SolveRequest = Field(description="The request with every default and choice filled.")
    initial: Point = Field(description="Today: time 0, the initial rate and the initial surplus.")
    admissibility: Admissibility = Field(description="The room left before utility is infinite.")
    error_estimate: ErrorEstimate = Field(description="From solving again on other grids.")
    cost_of_limits: LimitsCost | None = Field(
        None, exclude_if=is_none, description="`constrained` only."
    )
    warnings: list[Notice] = Field(description="Read these before acting on the answer.")
