"""The short rate, and the article's form of the insurer's problem.

    dr = κ(θ − r) dt + σ_r √r dW^r                                  short rate
    dS/S = μ_S dt + σ_S dW^S                                        stock
    dP/P = (r − φ B r) dt − B σ_r √r dW^r                           zero bond
    dX = (r X + u·m − α) dt + u_S σ_S dW^S + u_P σ_P dW^r − β dW^L − Y dN

The insurer chooses the amounts u to maximise E[−exp(−γ X_T)]. Rates are decimals a year, times
are years, and money is in any one unit.
"""

import math
from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from solver_core.model.claim_sizes import ClaimSize
from solver_core.model.names import CASH, Name, check_known
from solver_core.model.reinsurance import Reinsurance, is_optimised
from solver_core.schema import (
    MAY_BE_PERCENT,
    CalibrationWarnings,
    Location,
    Money,
    NonNegativeMoney,
    Parameters,
    PerMoney,
    PositiveMoney,
    Rate,
    is_none,
    not_percent,
    number,
    refuse,
)

MAX_HORIZON = 200.0
# Nearer to singular than this, the amounts are mostly rounding error.
MIN_CORRELATION_DETERMINANT = 1e-9

Years = Annotated[float, *number(ge=1e-6, le=1000)]
Correlation = Annotated[float, *number(gt=-1, lt=1), not_percent(5, 100)]
Current = Annotated[
    dict[Name, Money] | None,
    Field(
        exclude_if=is_none, description="Today's holdings in money, by name. Cash is the remainder."
    ),
]


def check_maturity(maturity: float | None, horizon: float, path: Location) -> None:
    if maturity is not None and maturity <= horizon:
        refuse(
            path,
            f"The bond matures at {maturity:g}, not after the horizon {horizon:g}. "
            'Give a later maturity, or a rolled bond: {"tenor": 7}.',
            maturity,
        )


class ZeroCurve(Parameters):
    """Today's zero curve, which the model then prices exactly."""

    maturities: list[Years] = Field(
        min_length=1, max_length=2000, description="Rising, in years.", examples=[[1, 5, 10]]
    )
    zero_rates: list[Rate] = Field(
        min_length=1,
        max_length=2000,
        description="Continuously compounded, one for each maturity.",
        examples=[[0.038, 0.041, 0.044]],
    )

    @model_validator(mode="after")
    def _check_points(self) -> Self:
        if len(self.maturities) != len(self.zero_rates):
            refuse(
                ("zero_rates",),
                f"There are {len(self.maturities)} maturities and {len(self.zero_rates)} zero "
                "rates. Give one rate for each maturity.",
            )
        for index, (earlier, later) in enumerate(pairwise(self.maturities), start=1):
            if later - earlier < 1e-6:
                refuse(
                    ("maturities", index),
                    f"{later:g} follows {earlier:g}. List each maturity once, in rising order.",
                )
        return self


class ShortRate(Parameters):
    """The short rate r = y + ψ(t), where y is a CIR process."""

    initial: Rate = Field(description="r₀: today's observed rate.", examples=[0.04])
    mean_reversion: Annotated[float, *number(ge=1e-12, le=1000), MAY_BE_PERCENT] = Field(
        description="κ: speed of the pull to the long-run mean, a year.", examples=[0.6]
    )
    long_run_mean: Rate = Field(description="θ, as an observed rate.", examples=[0.05])
    volatility: Annotated[float, *number(ge=1e-12, lt=3), not_percent(3)] = Field(
        description="σ_r, which multiplies √y. For a deterministic rate give 1e-10, and φ = 0.",
        examples=[0.1],
    )
    market_price_of_risk: Annotated[float, *number(ge=-1000, le=1000), MAY_BE_PERCENT] = Field(
        0.0, description="φ: negative for a positive term premium.", examples=[-0.05]
    )
    shift: Rate = Field(
        0.0,
        description="A constant ψ: the lowest possible rate. Negative allows negative rates. "
        "With `curve`, it is ψ(0).",
        examples=[0.0],
    )
    curve: ZeroCurve | None = Field(
        None, exclude_if=is_none, description="A zero curve that ψ(t) is chosen to reprice."
    )

    @model_validator(mode="after")
    def _check_above_floor(self) -> Self:
        remedy = (
            f"the lowest rate that the model allows, {self.shift:g}. "
            "Set short_rate.shift below it, for example to {:g}."
        )
        if self.initial < self.shift:
            message = f"The rate {self.initial:g} is under {remedy.format(self.initial - 0.01)}"
            refuse(("initial",), message, self.initial)
        if self.long_run_mean - self.shift < 1e-12:
            mean = self.long_run_mean
            message = f"The mean {mean:g} is not above {remedy.format(mean - 0.01)}"
            refuse(("long_run_mean",), message, mean)
        return self


class Stock(Parameters):
    """A stock index that follows a geometric Brownian motion."""

    expected_return: Rate = Field(description="μ_S: total return a year.", examples=[0.08])
    volatility: Annotated[float, *number(ge=1e-4, lt=3), not_percent(3)] = Field(
        description="σ_S, a year.", examples=[0.2]
    )


class Bond(Parameters):
    """The zero bond that is traded. Give one of the two fields."""

    maturity: Years | None = Field(
        None, exclude_if=is_none, description="A fixed date beyond the horizon.", examples=[15.0]
    )
    tenor: Years | None = Field(
        None, exclude_if=is_none, description="The constant remaining life of a rolled bond."
    )

    @model_validator(mode="after")
    def _check_one_form(self) -> Self:
        if (self.maturity is None) == (self.tenor is None):
            refuse((), 'Give either "maturity" or "tenor". For no bond, set "bond" to null.')
        return self

    @property
    def life_at_start(self) -> float:
        return self.maturity or self.tenor or 0.0

    @property
    def ageing(self) -> float:
        """The remaining life at t is `life_at_start − ageing · t`."""
        return 0.0 if self.maturity is None else 1.0


class Liabilities(Parameters):
    """What the insurance business pays and receives."""

    outflow_rate: NonNegativeMoney = Field(description="Steady outflow a year.", examples=[0.05])
    premium_rate: NonNegativeMoney = Field(
        0.0, description="Premium a year, before reinsurance.", examples=[0.65]
    )
    volatility: NonNegativeMoney = Field(
        description="β: the outflow's noise, in money per √year.", examples=[0.1]
    )
    claim_intensity: Annotated[float, *number(ge=0, le=1e9)] = Field(
        description="λ: expected number of claims a year.", examples=[0.5]
    )
    claim_size: ClaimSize = Field(description="The law of one claim.")
    claim_limit: PositiveMoney | None = Field(
        None, exclude_if=is_none, description="The most paid on one claim, before reinsurance."
    )

    @property
    def net_outflow(self) -> float:
        """α: outflow less premium."""
        return self.outflow_rate - self.premium_rate


class Correlations(Parameters):
    """Correlations of the three Brownian motions."""

    stock_rate: Correlation = Field(0.0, description="ρ_Sr.", examples=[-0.3])
    stock_liability: Correlation = Field(0.0, description="ρ_SL.", examples=[0.0])
    liability_rate: Correlation = Field(0.0, description="ρ_Lr.", examples=[0.0])

    @model_validator(mode="after")
    def _check_positive_definite(self) -> Self:
        centre = self.stock_rate * self.liability_rate
        room = (1 - self.stock_rate**2) * (1 - self.liability_rate**2)
        if room - (self.stock_liability - centre) ** 2 < MIN_CORRELATION_DETERMINANT:
            refuse(
                (),
                "No positive definite correlation matrix has these three values. Move them toward "
                "zero: with this stock_rate and liability_rate, stock_liability must lie strictly "
                f"between {centre - math.sqrt(room):.4g} and {centre + math.sqrt(room):.4g}.",
            )
        return self


class PositionLimit(Parameters):
    """Bounds on the amount held in one asset. A bound that is left out does not apply."""

    min: Money | None = Field(None, exclude_if=is_none, description="Least held.", examples=[0.0])
    max: Money | None = Field(None, exclude_if=is_none, description="Most held.", examples=[2.0])

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if self.lower > self.upper:
            refuse(("min",), f"min {self.min:g} is above max {self.max:g}. Lower min or raise max.")
        return self

    @property
    def lower(self) -> float:
        return -math.inf if self.min is None else self.min

    @property
    def upper(self) -> float:
        return math.inf if self.max is None else self.max


class Limits(Parameters):
    """Position limits, in money."""

    stock: PositionLimit = Field(default_factory=PositionLimit, description="On the stock.")
    bond: PositionLimit = Field(default_factory=PositionLimit, description="On the bond.")


class Insurer(Parameters):
    """What both forms of a model have."""

    horizon: Annotated[float, *number(ge=1e-4, le=MAX_HORIZON)] = Field(
        description="T, in years.", examples=[10.0]
    )
    risk_aversion: PerMoney = Field(description="γ, per unit of money.", examples=[0.5])
    initial_surplus: Money = Field(description="X₀.", examples=[1.0])
    short_rate: ShortRate = Field(description="The short rate.")


class Model(Insurer):
    """An insurer and its market, in the article's form: a stock, a bond and one line."""

    stock: Stock = Field(description="The stock.")
    bond: Bond | None = Field(description="The traded zero bond, or null for none.")
    liabilities: Liabilities = Field(description="Outflow, premium and claims.")
    correlations: Correlations = Field(default_factory=Correlations, description="Zero by default.")
    reinsurance: Reinsurance | None = Field(None, exclude_if=is_none, description="A treaty.")
    limits: Limits | None = Field(
        None, exclude_if=is_none, description="Position limits, for the method `constrained`."
    )
    current: Current = None
    calibration_warnings: CalibrationWarnings = None

    @model_validator(mode="after")
    def _check_current(self) -> Self:
        held = ["stock", *(["bond"] if self.bond else []), CASH]
        check_known(((("current", n), n) for n in self.current or ()), held, "an asset or cash")
        return self

    @model_validator(mode="after")
    def _check_bond(self) -> Self:
        if self.bond:
            check_maturity(self.bond.maturity, self.horizon, ("bond", "maturity"))
        if not self.bond and self.limits:
            limit = self.limits.bond
            if not limit.lower <= 0 <= limit.upper:
                refuse(
                    ("limits", "bond"),
                    "These limits demand a bond position, but the model has no bond. "
                    "Add a bond, or let the limits include zero.",
                )
        return self

    @property
    def optimises_reinsurance(self) -> bool:
        return is_optimised(self.reinsurance)

    @property
    def has_hedging_bond(self) -> bool:
        return self.bond is not None
