"""What a user can say about a file and its fit. Every option may be left out."""

import calendar
import csv
import datetime
import json
import math
import re
from contextlib import suppress
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

from solver_core.model import names
from solver_core.schema import MAX_MONEY, MAY_BE_PERCENT, as_decimal, not_percent, refuse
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
RatePer = Literal["year", "period"]
RateRows = Literal["samples", "changes"]
DatePart = Literal["month", "quarter", "half_year"]
CurveType = Literal["spot", "par", "forward", "period_forward"]
Compounding = Literal["continuous", "annual", "semiannual", "quarterly", "monthly", "simple"]
MaturityUnit = Literal["years", "months", "days"]
LawName = Literal["exponential", "gamma", "lognormal", "generalized_pareto", "empirical"]
DevelopmentUnit = Literal["years", "quarters", "months", "calendar"]
TriangleAmounts = Literal["cumulative", "incremental"]
TriangleBasis = Literal["paid", "incurred"]
AssetValues = Literal["prices", "returns", "log_returns", "excess_returns"]

FIT_UP_TO = 30.0


def _from_text(value: Any) -> Any:
    """Parsed first, so that a percentage in a form is explained as it is in JSON."""
    if not isinstance(value, str):
        return value
    try:
        return float(as_decimal(value))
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


def _as_one_text(value: Any) -> Any:
    """A form has only text, so a list is "a, b" and a mapping "a=x, b=y". JSON is taken too."""
    if isinstance(value, str) and value.startswith(("[", "{")):
        with suppress(ValueError):
            value = json.loads(value)
    if isinstance(value, dict):
        value = [f"{name}={given}" for name, given in value.items()]
    if not isinstance(value, list | tuple):
        return str(value) if isinstance(value, int | float) else value
    texts = ("" if item is None else str(item) for item in value)
    return ", ".join('"' + t.replace('"', '""') + '"' if re.search('[,"]', t) else t for t in texts)


def items(text: str | None) -> list[str]:
    line = " ".join((text or "").splitlines())
    return [item.strip() for item in next(csv.reader([line], skipinitialspace=True), [])]


def numbers_in(text: str | None) -> list[float]:
    """NaN for an item that is left blank."""
    return [float(item or "nan") for item in items(text)]


def _positive_numbers(text: str) -> str:
    try:
        are_positive = all(math.isnan(number) or 0 < number < 1e6 for number in numbers_in(text))
    except ValueError:
        are_positive = False
    if not are_positive:
        refuse((), "Give positive numbers with commas between them, as in 1.5, 2, 10.", text)
    return text


Items = Annotated[str, Field(max_length=40_000), BeforeValidator(_as_one_text)]
PositiveNumbers = Annotated[Items, AfterValidator(_positive_numbers)]
Speed = Annotated[float, Field(ge=1e-12, le=1000), MAY_BE_PERCENT]
RateVolatility = Annotated[float, Field(ge=1e-12, lt=3), MAY_BE_PERCENT]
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
    date_part: DatePart | None = option("What the 3 of a date such as 1990-3 counts.", "quarter")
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


class RateHistoryOptions(CalibrationOptions):
    """How a file records a rate."""

    per: RatePer | None = option("Whether a rate is for a year, or for its row's period.", "period")
    rows: RateRows | None = option("Observations, or changes between which it holds.", "changes")


class ShortRateOptions(RateHistoryOptions):
    """For a history of a short rate."""

    mean_reversion: Speed | None = option("κ, to be held and not estimated.", 0.2)
    long_run_mean: Rate | None = option("θ, to be held and not estimated.", 0.03)
    shift: Shift | None = option(
        "The lowest possible rate, as a decimal. By default 0, or one percentage point under the "
        "lowest rate where that is zero or negative.",
        -0.01,
    )


class RateFileOptions(CalibrationOptions):
    """For a fit that can take a rate's history as a second file."""

    rate_column: Name | None = option("`column` for the rate file.", "DTB3")
    rate_date_column: Name | None = option("`date_column` for the rate file.", "Date")
    rate_sheet: Name | None = option("`sheet` for the rate file.", "Rates")
    rate_header_row: RowNumber | None = option("`header_row` for the rate file.", 3)
    rate_encoding: Encoding | None = option("`encoding` for the rate file.", "cp1252")
    rate_delimiter: Delimiter | None = option("`delimiter` for the rate file.", "semicolon")
    rate_decimal_mark: DecimalMark | None = option("`decimal_mark` for the rate file.", "comma")
    rate_date_order: DateOrder | None = option("`date_order` for the rate file.", "day_first")
    rate_date_part: DatePart | None = option("`date_part` for the rate file.", "quarter")
    rate_last_row: RowNumber | None = option("`last_row` for the rate file.", 120)
    rate_unit: RateUnit | None = option("`unit` for the rate file.", "percent")
    rate_per: RatePer | None = option("`per` for the rate file.", "period")
    rate_rows: RateRows | None = option("`rows` for the rate file.", "changes")


class StockOptions(RateFileOptions):
    """For a history of index levels. `unit` and the `rate_` options describe `rate_file`."""

    dividend_yield: Yield | None = option("Added to the drift of a price index, a year.", 0.02)


class CurveOptions(CalibrationOptions):
    """For yields by maturity. With the three CIR parameters, the price of rate risk is fitted."""

    date: LastDay | None = option(
        "The curve's date, where the file has several. By default the latest.", "2023-10-10"
    )
    maturity_column: Name | None = option("The column of maturities, by its header.", "Term")
    maturity_unit: MaturityUnit | None = option("The unit of bare maturities.", "years")
    maturities: PositiveNumbers | None = option(
        "In years and in the file's order, in place of what the file says.", "0.25, 1, 5, 10"
    )
    curve_type: CurveType | None = option(
        "Zero-coupon yields, par coupons, instantaneous forward rates, or forward rates from each "
        "maturity to the next.",
        "par",
    )
    compounding: Compounding | None = option(
        "Of the yields. For par yields, also how often coupons are paid.", "semiannual"
    )
    mean_reversion: Speed | None = option("κ.", 0.6)
    long_run_mean: Rate | None = option("θ, as an observed rate.", 0.05)
    volatility: RateVolatility | None = option("σ_r.", 0.1)
    initial: Rate | None = option("r₀. By default the curve's shortest zero rate.", 0.04)
    shift: Shift | None = option("The lowest possible rate. By default 0.", -0.01)
    fit_up_to: Annotated[float, Field(gt=0, le=1000)] = Field(
        FIT_UP_TO,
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


def _not_reserved(name: str) -> str:
    if names.folded(name) in (names.CASH, names.RATE):
        refuse((), f'"{name}" is reserved in a balance sheet. Choose another name.', name)
    return name


class LineOptions(CalibrationOptions):
    """For a file about insurance business, which may hold several lines or companies."""

    line: Annotated[names.Name, AfterValidator(_not_reserved)] | None = option(
        "The line of the balance sheet that the answer is for. Where a column holds that name "
        "among others, it picks the rows too.",
        "motor",
    )
    select: Items | None = option("The rows to use, by a cell's value.", "company=669, lob=motor")


class ClaimsOptions(LineOptions):
    """For a listing with a row for each claim."""

    threshold: Annotated[float, Field(ge=0, le=MAX_MONEY)] | None = option(
        "Claims under this amount are not reported, or are to be left out.", 10
    )
    exposure_years: Annotated[float, Field(ge=1e-3, le=1e9)] | None = option(
        "The years that the listing covers. By default taken from its dates.", 11
    )
    law: LawName | None = option(
        "The size law to use. By default the best by AIC; of laws that fit equally well, the one "
        "that assumes fewest unseen claims. The generalised Pareto law's shape is 1/α, for a "
        "Pareto index α.",
        "lognormal",
    )


class TriangleOptions(LineOptions):
    """For a loss triangle. `from` and `to` bound its origins, and `column` holds its amounts."""

    origin_column: Name | None = option("The column of origin periods.", "Accident year")
    development_column: Name | None = option("The column of lags, ages or dates.", "Lag")
    development_unit: DevelopmentUnit | None = option("What the development counts.", "months")
    first_origin: FirstDay | None = option(
        "The start of the first, if origins are counted.", "2015"
    )
    valuation_date: LastDay | None = option("Later amounts are set aside.", "2024-12-31")
    amounts: TriangleAmounts | None = option("How the amounts are written.", "cumulative")
    basis: TriangleBasis | None = option("Only paid claims give payments by year.", "paid")
    factors: PositiveNumbers | None = option(
        "Your own, from the first age on. A blank keeps the estimate.", "2.1, , 1.05"
    )
    tail: Annotated[float, Field(ge=1, le=10)] | None = option(
        "The factor from the last age to the ultimate. By default 1.", 1.05
    )
    tail_years: Annotated[int, Field(ge=1, le=100)] | None = option(
        "The years over which the tail is paid. By default at the pace of the last year.", 5
    )


class AssetsOptions(RateFileOptions):
    """For prices or returns with a column for each asset. `unit` is that of the returns."""

    columns: Items | None = option(
        "The assets' columns, each with a new name if wanted. By default all.", "SPY=equity, IEF"
    )
    values: AssetValues | None = option("What the columns hold.", "returns")
    cash: Name | None = option('The column of cash, which premiums are over; or "none".', "RF")
    bonds: Items | None = option(
        'The assets that are bond funds, or "none". By default those that move as bonds do.', "IEF"
    )
    mean_reversion: Speed | None = option("κ. By default fitted to `rate_file`.", 0.15)
    long_run_mean: Rate | None = option("θ. By default fitted to `rate_file`.", 0.03)
    market_price_of_risk: Annotated[float, Field(ge=-1000, le=1000), MAY_BE_PERCENT] | None = (
        option(
            "φ, which sets the term premium that a bond's premium leaves out. By default 0.", -0.04
        )
    )
    shift: Shift | None = option("The lowest possible rate. By default as for a short rate.", -0.01)
