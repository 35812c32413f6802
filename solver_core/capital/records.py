"""The request for today's capital figure, and its answer."""

from typing import Any, Self

from pydantic import Field, field_validator, model_validator

from solver_core.model.balance_sheet import BalanceSheet
from solver_core.model.forms import AnyOpenModel
from solver_core.model.solvency import Rules
from solver_core.request import SolveRequest
from solver_core.schema import Notice, Record, refuse


class CapitalRequest(SolveRequest):
    """A balance sheet with `current`. Nothing is solved, so `method` and `numerics` are idle."""

    model: AnyOpenModel = Field(description="A whole balance sheet, with `current`.")

    @field_validator("model", mode="before")
    @classmethod
    def _with_capital(cls, model: Any) -> Any:
        fields = dict(model) if isinstance(model, BalanceSheet) else model
        is_sheet = isinstance(fields, dict) and "assets" in fields
        return {**fields, "capital": {}} if is_sheet and fields.get("capital") is None else model

    def needs_solve(self) -> bool:
        return False

    @model_validator(mode="after")
    def _check_method(self) -> Self:
        if not isinstance(self.model, BalanceSheet):
            refuse(
                ("model",),
                "Capital needs a balance sheet: assets with their capital_class, lines with their "
                "segment, and current. The preset general-insurer is an example.",
            )
        if self.model.current is None:
            refuse(("model", "current"), "Capital is computed on today's holdings. Give them.")
        if self.model.optimises_reinsurance and not self.model.risk_aversion:
            message = "An optimal treaty depends on the risk aversion. Give it, or fix the treaty."
            refuse(("model", "risk_aversion"), message)
        return self


class Requirement(Record):
    """The solvency capital requirement and its modules, in money."""

    rules: Rules = Field(description="The set of rules.")
    interest_up: float = Field(description="Own funds lost when rates rise; negative for a gain.")
    interest_down: float = Field(description="The same when rates fall. The larger one counts.")
    equity: float = Field(description="Both types together.")
    property: float = Field(description="Property risk.")
    spread: float = Field(description="Spread risk.")
    currency: float = Field(description="Currency risk.")
    market: float = Field(description="Those above and the given concentration, diversified.")
    premium_reserve: float = Field(description="Premium and reserve risk.")
    non_life: float = Field(description="That and the given catastrophe risk, diversified.")
    basic_scr: float = Field(description="Market, non-life and the given modules, diversified.")
    scr: float = Field(description="With operational risk, less loss absorption.")
    solvency_ratio: float | None = Field(
        description="Own funds over the SCR, as a decimal; null unless the SCR is positive."
    )


class AssetCapital(Record):
    """What an asset costs in capital, and what it earns."""

    holding: float = Field(description="Today.")
    contribution: float = Field(description="Its part of the SCR, by Euler's allocation.")
    marginal_capital: float = Field(
        description="The SCR that one more unit, bought with cash, adds."
    )
    expected_return: float = Field(description="A year, today.")
    excess_return: float = Field(description="Over cash.")


class LineCapital(Record):
    """What a line costs in capital."""

    premium_volume: float = Field(description="A year's premium less the price of its reinsurance.")
    reserve_volume: float = Field(description="Its reserves' value.")
    contribution: float = Field(
        description="Its part of the SCR, its reserves' rate risk included."
    )


class CapitalResult(Requirement):
    """Today's capital by the standard formula. The contributions add up to the SCR."""

    request: CapitalRequest = Field(description="The request with every default filled.")
    own_funds: float = Field(description="model.initial_surplus.")
    assets: dict[str, AssetCapital] = Field(description="By name.")
    lines: dict[str, LineCapital] = Field(description="By name.")
    given_contribution: float = Field(description="The part of the SCR from capital.given.")
    other_rules: Requirement = Field(description="The same holdings under the other set of rules.")
    left_at_zero: list[str] = Field(description="What the model cannot compute and was not given.")
    single_source: list[str] = Field(description="Tables of these rules that rest on one source.")
    simplifications: list[str] = Field(description="Where this departs from a regulatory filing.")
    warnings: list[Notice] = Field(description="Read these before acting on the answer.")
