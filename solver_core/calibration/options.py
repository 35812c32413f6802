"""What a user can say about a file and its fit. Every option may be left out."""

import calendar
import datetime
import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from solver_core.schema import MAX_MONEY, not_percent, refuse
from solver_core.tables.file_format import (
    DateOrder,
    DecimalMark,
    Delimiter,
    Encoding,
    FileFormat,
    Name,
    RowNumber,
    option,
)

RateUnit = Literal["percent", "decimal"]
CurveType = Literal["spot", "par"]
Compounding = Literal["continuous", "annual", "semiannual", "quarterly", "monthly", "simple"]
MaturityUnit = Literal["years", "months", "days"]
LawName = Literal["exponential", "gamma", "lognormal", "generalized_pareto", "empirical"]


def _from_text(value: Any) -> Any:
    """Parsed first, so that a percentage in a form is explained as it is in JSON."""
    if not isinstance(value, str):
        return value
    try:
        return float(value[:-1]) / 100 if value.endswith("%") else float(value)
    except ValueError:
        return value


def _day(*, last: bool) -> BeforeValidator:
    """A year or a month stands for its first or its last day."""

    def complete(value: Any) -> Any:
        found = re.fullmatch(r"([1-9]\d{3})(?:-(0[1-9]|1[0-2]))?", str(value), re.ASCII)
        if found:
            year, month = int(found[1]), int(found[2] or (12 if last else 1))
            return datetime.date(year, month, calendar.monthrange(year, month)[1] if last else 1)
        if not re.match(r"\d{4}-\d\d-\d\d", str(value)):
            refuse((), "Write the date as 2024-01-31, or as 2024-01 or 2024.", value)
        return value

    return BeforeValidator(complete)


FirstDay = Annotated[datetime.date, _day(last=False)]
LastDay = Annotated[datetime.date, _day(last=True)]
Rate = Annotated[float, Field(gt=-1, lt=1), not_percent(1), BeforeValidator(_from_text)]
Shift = Annotated[float, Field(ge=-0.5, le=0.5), not_percent(0.51), BeforeValidator(_from_text)]
Yield = Annotated[float, Field(ge=0, lt=0.25), not_percent(0.25), BeforeValidator(_from_text)]


class CalibrationOptions(FileFormat):
    """The options that every calibration takes."""

    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    column: Name | None = option("The column to fit, by its header.", "r1")
    date_column: Name | None = option("The column of dates, by its header.", "Date")
    unit: RateUnit | None = option("How rates are written: 4 or 0.04.", "percent")
    periods_per_year: Annotated[float, Field(ge=0.01, le=1e8)] | None = option(
        "Rows a year, evenly spaced. Without dates, the oldest row comes first.", 12
    )
    from_: FirstDay | None = option("The first date to use.", "2000-01-01", alias="from")
    to: LastDay | None = option("The last date to use.", "2024-12-31")

    @model_validator(mode="after")
    def _check_period(self) -> Self:
        if self.from_ and self.to and self.from_ > self.to:
            refuse(("from",), f"from {self.from_} is after to {self.to}. Swap them.")
        return self


class ShortRateOptions(CalibrationOptions):
    """For a history of a short rate."""

    shift: Shift | None = option(
        "The lowest possible rate, as a decimal. By default 0, or one percentage point under the "
        "lowest rate where that is zero or negative.",
        -0.01,
    )


class StockOptions(CalibrationOptions):
    """For a history of index levels. `unit` and the `rate_` options describe `rate_file`."""

    dividend_yield: Yield | None = option("Added to the drift of a price index, a year.", 0.02)
    rate_column: Name | None = option("`column` for the rate file.", "DTB3")
    rate_date_column: Name | None = option("`date_column` for the rate file.", "Date")
    rate_sheet: Name | None = option("`sheet` for the rate file.", "Rates")
    rate_header_row: RowNumber | None = option("`header_row` for the rate file.", 3)
    rate_encoding: Encoding | None = option("`encoding` for the rate file.", "cp1252")
    rate_delimiter: Delimiter | None = option("`delimiter` for the rate file.", "semicolon")
    rate_decimal_mark: DecimalMark | None = option("`decimal_mark` for the rate file.", "comma")
    rate_date_order: DateOrder | None = option("`date_order` for the rate file.", "day_first")


class CurveOptions(CalibrationOptions):
    """For yields by maturity. With the three CIR parameters, the price of rate risk is fitted."""

    date: Annotated[datetime.date, _day(last=True)] | None = option(
        "The curve's date, where the file has several. By default the latest.", "2023-10-10"
    )
    maturity_column: Name | None = option("The column of maturities, by its header.", "Term")
    maturity_unit: MaturityUnit | None = option("The unit of bare maturities.", "years")
    curve_type: CurveType | None = option("Zero-coupon yields, or par coupons.", "par")
    compounding: Compounding | None = option(
        "Of the yields. For par yields, also how often coupons are paid.", "semiannual"
    )
    mean_reversion: Annotated[float, Field(ge=1e-12, le=1000)] | None = option("κ.", 0.6)
    long_run_mean: Rate | None = option("θ, as an observed rate.", 0.05)
    volatility: Annotated[float, Field(ge=1e-12, lt=3)] | None = option("σ_r.", 0.1)
    initial: Rate | None = option("r₀. By default the curve's shortest zero rate.", 0.04)
    shift: Shift | None = option("The lowest possible rate. By default 0.", -0.01)
    fit_up_to: Annotated[float, Field(gt=0, le=1000)] = Field(
        30.0,
        description="The longest maturity, in years, that the price of rate risk is fitted to.",
    )

    @model_validator(mode="after")
    def _check_whole_process(self) -> Self:
        needed = ("mean_reversion", "long_run_mean", "volatility")
        absent = [name for name in needed if getattr(self, name) is None]
        if absent and (len(absent) < 3 or self.initial is not None or self.shift is not None):
            refuse(
                (absent[0],),
                "The price of rate risk needs mean_reversion, long_run_mean and volatility. "
                f"Add {' and '.join(absent)}.",
            )
        return self


class ClaimsOptions(CalibrationOptions):
    """For a listing with a row for each claim."""

    threshold: Annotated[float, Field(ge=0, le=MAX_MONEY)] | None = option(
        "Claims under this amount are not reported, or are to be left out.", 10
    )
    exposure_years: Annotated[float, Field(ge=1e-3, le=1e9)] | None = option(
        "The years that the listing covers. By default taken from its dates.", 11
    )
    law: LawName | None = option("The size law to use. By default the best by AIC.", "lognormal")
