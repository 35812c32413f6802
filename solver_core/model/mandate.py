"""An investment mandate: limits in money and in shares of total assets."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from solver_core.model.names import Name
from solver_core.model.solvency import SolvencyFloor
from solver_core.schema import Money, Parameters, is_none, not_percent, number, refuse

MAX_GROUPS = 30

AssetShare = Annotated[float, *number(gt=-3, lt=3), not_percent(3, 100)]


class Rule(Parameters):
    """Bounds on a holding. All that are given apply."""

    min: Money | None = Field(None, exclude_if=is_none, description="Least held, in money.")
    max: Money | None = Field(None, exclude_if=is_none, description="Most held, in money.")
    min_share: AssetShare | None = Field(
        None, exclude_if=is_none, description="Least share of total assets.", examples=[0.0]
    )
    max_share: AssetShare | None = Field(
        None, exclude_if=is_none, description="Largest share of total assets.", examples=[0.15]
    )

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        for least, most in ("min", "max"), ("min_share", "max_share"):
            low, high = getattr(self, least), getattr(self, most)
            if low is not None and high is not None and low > high:
                message = (
                    f"{least} {low:g} is above {most} {high:g}. Lower {least} or raise {most}."
                )
                refuse((least,), message)
        return self


class Group(Rule):
    """Bounds on the sum of several holdings."""

    name: Name = Field(description="Names the group in answers.", examples=["growth"])
    of: list[Name] = Field(
        min_length=1,
        max_length=31,
        description='Names of assets, or "cash".',
        examples=[["equity", "property"]],
    )


class Mandate(Parameters):
    """What may be held. Shares are of total assets, or of zero when those are negative."""

    each: Rule = Field(
        default_factory=Rule,
        description='For every asset and for cash. {"min_share": 0} bars short sales and '
        "borrowing.",
    )
    assets: dict[Name, Rule] = Field(
        default_factory=dict,
        max_length=31,
        description='By name, "cash" included. A bound given here replaces the same one of `each`.',
    )
    groups: list[Group] = Field(
        default_factory=list, max_length=MAX_GROUPS, description="Limits on sums."
    )
    solvency_ratio: SolvencyFloor | None = Field(
        None, exclude_if=is_none, description="Kept wherever any allowed portfolio can keep it."
    )
