"""Reinsurance treaties, priced at a loading on the mean of what is ceded."""

from typing import Annotated, Any, Literal

from pydantic import Field, ValidationError, ValidatorFunctionWrapHandler, WrapValidator

from solver_core.schema import NonNegativeMoney, Parameters, not_percent, number, refuse

Loading = Annotated[float, *number(ge=0, lt=10), not_percent(10)]
Share = Annotated[float, *number(ge=0, le=1), not_percent(1.01)]


def _one_message(expected: str) -> WrapValidator:
    """A union otherwise reports one error for each of its members."""

    def check(value: Any, handler: ValidatorFunctionWrapHandler) -> Any:
        try:
            return handler(value)
        except ValidationError:
            refuse((), f'Give {expected}, or "optimal".', value)

    return WrapValidator(check)


class ExcessOfLoss(Parameters):
    """The reinsurer pays the part of each claim above the retention."""

    kind: Literal["excess_of_loss"] = Field("excess_of_loss", description="Names the treaty.")
    retention: Annotated[
        NonNegativeMoney | Literal["optimal"], _one_message("an amount of zero or more")
    ] = Field(description='The most kept of one claim, or "optimal".', examples=["optimal"])
    loading: Loading = Field(description="η: the loading on the ceded mean.", examples=[0.4])


class QuotaShare(Parameters):
    """The reinsurer pays a fixed share of each claim."""

    kind: Literal["quota_share"] = Field("quota_share", description="Names the treaty.")
    retained_share: Annotated[
        Share | Literal["optimal"], _one_message("a decimal from 0 to 1 (0.6 for 60%)")
    ] = Field(description='The share kept of each claim, or "optimal".', examples=[0.6])
    loading: Loading = Field(description="η: the loading on the ceded mean.", examples=[0.3])


Reinsurance = Annotated[ExcessOfLoss | QuotaShare, Field(discriminator="kind")]


def is_optimised(treaty: Reinsurance | None) -> bool:
    if isinstance(treaty, QuotaShare):
        return treaty.retained_share == "optimal"
    return treaty is not None and treaty.retention == "optimal"
