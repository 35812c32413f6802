"""What the calibration of a loss triangle answers."""

import datetime
from typing import Literal

from pydantic import Field

from solver_core.calibration.options import TriangleAmounts, TriangleBasis, TriangleOptions
from solver_core.calibration.results import FRAGMENT, Calibration
from solver_core.schema import Record, is_none


class FittedReserves(Record):
    """What is still to be paid."""

    payments: list[float] = Field(description="By year after the valuation date.")
    volatility: float = Field(description="The one-year standard error over the reserve.")


class FittedReservesLine(Record):
    """The reserves of one line of a balance sheet."""

    name: str = Field(description="The line's name.")
    reserves: FittedReserves | None = Field(
        None, exclude_if=is_none, description="Absent where the triangle gives no payments."
    )


class TriangleFragment(Record):
    """What a loss triangle says of the model."""

    lines: list[FittedReservesLine] = Field(description="One line.")


class Origin(Record):
    """One row of the triangle."""

    name: str = Field(description="As the file writes it.")
    cumulative: list[float | None] = Field(description="Up to the valuation date; null in a gap.")
    ultimate: float = Field(description="With the tail.")
    reserve: float = Field(description="The ultimate less the latest amount.")


class TriangleFit(Record):
    """The chain ladder."""

    basis: TriangleBasis = Field(description="What the amounts were taken to be.")
    amounts: TriangleAmounts = Field(description="How the file was taken to write them.")
    development: str = Field(description="How its development was read.", examples=["calendar"])
    periods_per_year: int = Field(description="Origins a year.")
    valuation_date: datetime.date | None = Field(description="Null where origins are counted.")
    ages: list[int] = Field(description="Of the columns, in months from the origin's start.")
    origins: list[Origin] = Field(description="The triangle, oldest origin first.")
    factors: list[float] = Field(description="From each age to the next, as used.")
    estimated_factors: list[float | None] = Field(description="The triangle's own, by volume.")
    tail: float = Field(description="The factor from the last age to the ultimate.")
    reserve: float = Field(description="Undiscounted. If incurred, it leaves out case reserves.")
    mack_standard_error: float | None = Field(description="Of the reserve, over the whole run-off.")
    one_year_standard_error: float | None = Field(description="Of its revision within a year.")
    payments: list[float] | None = Field(description="Forecast by future year; null if incurred.")
    forecast_so_far: list[float] = Field(
        description="The forecast without its tail, for the years that the file holds after "
        "`valuation_date`."
    )
    actual_so_far: list[float] = Field(description="What the file shows for those years.")


class TriangleCalibration(Calibration):
    """A line's reserves: their payments by year and their volatility."""

    kind: Literal["triangle"] = Field("triangle", description="Names the calibration.")
    request: TriangleOptions = Field(description="The options as given.")
    model: TriangleFragment = Field(description=FRAGMENT)
    fit: TriangleFit = Field(description="The triangle, its factors and its run-off.")
