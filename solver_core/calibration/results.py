"""What a calibration answers."""

import datetime
from typing import Annotated, Literal

from pydantic import Field

from solver_core.calibration.options import (
    ClaimsOptions,
    Compounding,
    CurveOptions,
    CurveType,
    LawName,
    ShortRateOptions,
    StockOptions,
)
from solver_core.model.claim_sizes import ClaimSize
from solver_core.model.parameters import Stock, ZeroCurve
from solver_core.schema import Notice, Record, is_none
from solver_core.tables.file_format import DateOrder, DecimalMark, Delimiter

StandardErrors = Annotated[
    dict[str, float | None],
    Field(description="By parameter name; null where the data do not give one."),
]
Unit = Literal["percent", "decimal", "level", "money"]
PValue = Annotated[
    float | None,
    Field(description="The chance of a distance as large if the fitted law were right."),
]
FRAGMENT = "The part of a request's `model` that was fitted. Merge it into the request."


class SkippedRows(Record):
    """Rows left out for one reason."""

    reason: str = Field(description="Stable name of the reason.", examples=["missing_value"])
    count: int = Field(description="How many rows.")
    rows: list[int] = Field(description="The first few, numbered as in a spreadsheet.")
    example: str = Field(description="What the first of them holds.")


class Read(Record):
    """What was read from a file, and what was not."""

    column: str = Field(description="The column of values.")
    unit: Unit = Field(description="How it was read.")
    rows_used: int = Field(description="Data rows in the fit.")
    rows_skipped: int = Field(description="Data rows left out; `skipped` says why.")
    skipped: list[SkippedRows] = Field(description="The data rows left out, by reason.")
    not_data: list[SkippedRows] = Field(description="Titles, totals and footers.")
    date_column: str | None = Field(description="The column of dates.")
    first_date: datetime.date | None = Field(description="The earliest date used.")
    last_date: datetime.date | None = Field(description="The latest date used.")
    date_order: DateOrder | None = Field(description="Null where the spelling leaves no choice.")
    decimal_mark: DecimalMark = Field(description="The decimal mark.")
    currency: str | None = Field(description="The currency sign in the cells.")
    header_row: int | None = Field(description="The row of column names.")
    sheet: str | None = Field(description="The sheet of a workbook.")
    encoding: str | None = Field(description="The encoding of a text file.")
    delimiter: Delimiter | None = Field(description="The delimiter of a text file.")


class Calibration(Record):
    """What every calibration has."""

    standard_errors: StandardErrors
    read: Read = Field(description="What was read and what was skipped.")
    warnings: list[Notice] = Field(description="Reasons to treat the fit with care.")


class FittedShortRate(Record):
    """The short rate's process. A parameter that the data leave open is null."""

    initial: float = Field(description="r₀: the latest rate used.")
    mean_reversion: float | None = Field(description="κ.")
    long_run_mean: float | None = Field(description="θ, as a rate.")
    volatility: float | None = Field(description="σ_r.")
    shift: float = Field(description="The lowest possible rate. It is chosen, not estimated.")


class ShortRateFragment(Record):
    """What a rate history says of the model."""

    short_rate: FittedShortRate = Field(description="The short rate.")


class ObjectiveSurface(Record):
    """The negative log-likelihood around the estimate, with θ held at its estimate."""

    mean_reversion: list[float] = Field(description="The κ axis, evenly spaced in its logarithm.")
    volatility: list[float] = Field(description="The σ_r axis, evenly spaced in its logarithm.")
    values: list[list[float]] = Field(
        description="values[i][j] is at mean_reversion[i] and volatility[j]. Lower is better."
    )


class ShortRateFit(Record):
    """How well the CIR process describes the history."""

    verdict: Literal["good", "unidentified", "poor"] = Field(description="The warnings say why.")
    log_likelihood: float = Field(description="Of the rates as decimals, given the first.")
    aic: float = Field(description="Akaike's criterion.")
    years: float = Field(description="The length of the history.")
    ks_statistic: float = Field(description="Kolmogorov-Smirnov distance of the steps' quantiles.")
    ks_p_value: PValue = None
    residual_kurtosis: float = Field(description="Of the standardised steps; near 3 is good.")
    residual_autocorrelation: float = Field(description="From step to step; near 0 is good.")
    unchanged_share: float = Field(description="The share of steps in which the rate stood still.")
    feller_satisfied: bool = Field(description="Whether 2κθ ≥ σ_r², with θ less the shift.")
    surface: ObjectiveSurface = Field(description="The objective over κ and σ_r.")


class ShortRateCalibration(Calibration):
    """A CIR process fitted to a rate history by exact maximum likelihood."""

    kind: Literal["short_rate"] = Field("short_rate", description="Names the calibration.")
    request: ShortRateOptions = Field(description="The options as given.")
    model: ShortRateFragment = Field(description=FRAGMENT)
    fit: ShortRateFit = Field(description="Goodness of fit.")


class FittedCorrelations(Record):
    """The one correlation that market data give."""

    stock_rate: float = Field(description="ρ_Sr.")


class StockVolatility(Record):
    """A stock whose history is too short to give an expected return."""

    volatility: float = Field(description="σ_S.")


class StockFragment(Record):
    """What an index's history says of the model."""

    stock: Stock | StockVolatility = Field(description="The stock.")
    correlations: FittedCorrelations | None = Field(
        None, exclude_if=is_none, description="Only with a rate file."
    )


class StockFit(Record):
    """How well a geometric Brownian motion describes the history."""

    log_likelihood: float = Field(description="Of the log returns.")
    years: float = Field(description="The length of the history.")
    ks_statistic: float = Field(description="Kolmogorov-Smirnov distance from normal returns.")
    ks_p_value: PValue = None
    residual_kurtosis: float = Field(description="Of the standardised returns; near 3 is good.")
    residual_autocorrelation: float = Field(description="From step to step; near 0 is good.")
    common_steps: int | None = Field(description="Steps shared with the rate file.")


class StockCalibration(Calibration):
    """A stock's drift and volatility, and its correlation with the rate."""

    kind: Literal["stock"] = Field("stock", description="Names the calibration.")
    request: StockOptions = Field(description="The options as given.")
    model: StockFragment = Field(description=FRAGMENT)
    fit: StockFit = Field(description="Goodness of fit.")
    rate_read: Read | None = Field(description="What was read from the rate file.")


class FittedCurve(Record):
    """Today's curve."""

    curve: ZeroCurve = Field(description="Continuously compounded zero rates.")
    market_price_of_risk: float | None = Field(
        None,
        exclude_if=is_none,
        description="φ, given the CIR parameters and a curve that settles it.",
    )


class CurveFragment(Record):
    """What a yield curve says of the model."""

    short_rate: FittedCurve = Field(description="The short rate.")


class CurveFit(Record):
    """The quotes, and how near the CIR process comes to them before ψ(t) closes the gap."""

    curve_type: CurveType = Field(description="What the quotes were taken to be.")
    compounding: Compounding = Field(description="How they were taken to be compounded.")
    quotes: list[float] = Field(description="The file's yields as decimals, by rising maturity.")
    maturity_labels: list[str] = Field([], description="How the file writes each maturity.")
    cir_zero_rates: list[float] | None = Field(description="At the fitted φ and a constant shift.")
    rmse: float | None = Field(description="Root mean square gap of the fitted zero rates.")
    max_error: float | None = Field(description="The widest such gap.")


class CurveCalibration(Calibration):
    """A zero curve, and the price of rate risk that fits it best."""

    kind: Literal["curve"] = Field("curve", description="Names the calibration.")
    request: CurveOptions = Field(description="The options as given.")
    model: CurveFragment = Field(description=FRAGMENT)
    fit: CurveFit = Field(description="Goodness of fit.")


class FittedLiabilities(Record):
    """A size law with the frequency that belongs to it."""

    claim_intensity: float | None = Field(
        None, exclude_if=is_none, description="λ. Only with dates or `exposure_years`."
    )
    claim_size: ClaimSize = Field(description="The law of one claim.")


class FittedClaimsLine(FittedLiabilities):
    """The claims of one line of a balance sheet."""

    name: str = Field(description="The line's name.")


class ClaimsFragment(Record):
    """What a claim listing says of the model."""

    liabilities: FittedLiabilities | None = Field(
        None, exclude_if=is_none, description="The claims, unless `line` is given."
    )
    lines: list[FittedClaimsLine] | None = Field(
        None, exclude_if=is_none, description="The claims of the one line that `line` names."
    )

    @property
    def claims(self) -> FittedLiabilities:
        found = self.lines[0] if self.lines else self.liabilities
        assert found
        return found


class RankedLaw(Record):
    """One size law at its maximum likelihood."""

    kind: LawName = Field(description="Names the law.")
    model: ClaimsFragment | None = Field(description="Null where the law has no usable maximum.")
    standard_errors: StandardErrors
    log_likelihood: float = Field(description="Of the amounts, given that they were reported.")
    aic: float = Field(description="Akaike's criterion. Lower is better.")
    ks_statistic: float = Field(description="Kolmogorov-Smirnov distance from the amounts.")
    ks_p_value: PValue = None


class ClaimsFit(Record):
    """The size laws by rank, and the listing in figures."""

    law: LawName = Field(description="The law in `model`.")
    laws: list[RankedLaw] = Field(description="Every law with a density, lowest AIC first.")
    claims: int = Field(description="The number of claims fitted.")
    mean_claim: float = Field(description="Their mean.")
    largest_claim: float = Field(description="The largest of them.")
    exposure_years: float | None = Field(description="The years that they are spread over.")
    reported_intensity: float | None = Field(description="Fitted claims a year.")
    dispersion: float | None = Field(
        description="Variance over mean of the counts in periods of about a year; 1 if Poisson."
    )


class ClaimsCalibration(Calibration):
    """Claim frequency and size."""

    kind: Literal["claims"] = Field("claims", description="Names the calibration.")
    request: ClaimsOptions = Field(description="The options as given.")
    model: ClaimsFragment = Field(description=FRAGMENT)
    fit: ClaimsFit = Field(description="Goodness of fit.")
