"""Reinsurance treaties, priced at a loading on the mean of what is ceded."""

from typing import Annotated, Literal

from pydantic import Field

from solver_core.schema import NonNegativeMoney, Parameters, not_percent, number, one_message

Loading = Annotated[float, *number(ge=0, lt=10), not_percent(10)]
Share = Annotated[float, *number(ge=0, le=1), not_percent(1.01)]


class ExcessOfLoss(Parameters):
    """The reinsurer pays the part of each claim above the retention."""

    kind: Literal["excess_of_loss"] = Field("excess_of_loss", description="Names the treaty.")
    retention: Annotated[
        NonNegativeMoney | Literal["optimal"],
        one_message('Give an amount of zero or more, or "optimal".'),
    ] = Field(description='The most kept of one claim, or "optimal".', examples=["optimal"])
    loading: Loading = Field(description="η: the loading on the ceded mean.", examples=[0.4])


class QuotaShare(Parameters):
    """The reinsurer pays a fixed share of each claim."""

    kind: Literal["quota_share"] = Field("quota_share", description="Names the treaty.")
    retained_share: Annotated[
        Share | Literal["optimal"],
        one_message('Give a decimal from 0 to 1 (0.6 for 60%), or "optimal".'),
    ] = Field(description='The share kept of each claim, or "optimal".', examples=[0.6])
    loading: Loading = Field(description="η: the loading on the ceded mean.", examples=[0.3])


Reinsurance = Annotated[ExcessOfLoss | QuotaShare, Field(discriminator="kind")]


def is_optimised(treaty: Reinsurance | None) -> bool:
    if isinstance(treaty, QuotaShare):
        return treaty.retained_share == "optimal"
    return treaty is not None and treaty.retention == "optimal"
