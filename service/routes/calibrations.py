"""Fitting the model to uploaded files."""

from typing import Annotated

from fastapi import Form, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from pydantic import Field

from service.caller import Caller, Id, Reader, Submitter
from service.http.routing import MULTIPART, computes, resource, shows
from service.uploads import upload_item
from solver_core.calibration import (
    AssetsOptions,
    ClaimsOptions,
    CurveOptions,
    ShortRateOptions,
    StockOptions,
    TriangleOptions,
)
from solver_core.operations.operation import Operation
from solver_core.operations.table import (
    ASSETS,
    CALIBRATIONS,
    CLAIMS,
    CURVE,
    SHORT_RATE,
    STOCK,
    TRIANGLE,
)
from solver_core.schema import Parameters

router = resource("Calibrations")


class _WithFile(Parameters):
    file: UploadFile = Field(description="CSV, TSV, xlsx, xls, xlsb or ods.")


class _WithRateFile(_WithFile):
    rate_file: UploadFile | None = Field(
        None, description="The short rate's history, to fit correlations with it."
    )


class ShortRateForm(ShortRateOptions, _WithFile):
    """A history of a short rate."""


class StockForm(StockOptions, _WithRateFile):
    """A history of index levels."""


class CurveForm(CurveOptions, _WithFile):
    """Yields by maturity."""


class ClaimsForm(ClaimsOptions, _WithFile):
    """A listing with a row for each claim."""


class TriangleForm(TriangleOptions, _WithFile):
    """A loss triangle."""


class AssetsForm(AssetsOptions, _WithRateFile):
    """Prices or returns, with a column for each asset."""


async def _calibrate(operation: Operation, form: _WithFile, caller: Caller) -> Response:
    options = form.model_dump(exclude={"file", "rate_file"})
    files = {"file": form.file.file}
    # A browser sends a file field that was left alone as an empty file with no name.
    if isinstance(form, _WithRateFile) and form.rate_file and form.rate_file.filename:
        files["rate_file"] = form.rate_file.file
    item = await run_in_threadpool(upload_item, operation, options, files)
    return await caller.compute_item(item)


@router.post("/v1/calibrations/short-rate", responses=computes(SHORT_RATE))
async def calibrate_short_rate(
    form: Annotated[ShortRateForm, Form(media_type=MULTIPART)], caller: Submitter
) -> Response:
    """Fit the short rate's mean reversion, long-run mean and volatility."""
    return await _calibrate(SHORT_RATE, form, caller)


@router.post("/v1/calibrations/stock", responses=computes(STOCK))
async def calibrate_stock(
    form: Annotated[StockForm, Form(media_type=MULTIPART)], caller: Submitter
) -> Response:
    """Fit the stock's expected return and volatility."""
    return await _calibrate(STOCK, form, caller)


@router.post("/v1/calibrations/curve", responses=computes(CURVE))
async def calibrate_curve(
    form: Annotated[CurveForm, Form(media_type=MULTIPART)], caller: Submitter
) -> Response:
    """Turn yields into a zero curve, and fit the price of rate risk."""
    return await _calibrate(CURVE, form, caller)


@router.post("/v1/calibrations/claims", responses=computes(CLAIMS))
async def calibrate_claims(
    form: Annotated[ClaimsForm, Form(media_type=MULTIPART)], caller: Submitter
) -> Response:
    """Fit the claims' frequency and size law."""
    return await _calibrate(CLAIMS, form, caller)


@router.post("/v1/calibrations/triangle", responses=computes(TRIANGLE))
async def calibrate_triangle(
    form: Annotated[TriangleForm, Form(media_type=MULTIPART)], caller: Submitter
) -> Response:
    """Turn a loss triangle into a line's reserves, by the chain ladder."""
    return await _calibrate(TRIANGLE, form, caller)


@router.post("/v1/calibrations/assets", responses=computes(ASSETS))
async def calibrate_assets(
    form: Annotated[AssetsForm, Form(media_type=MULTIPART)], caller: Submitter
) -> Response:
    """Fit many assets' premiums, volatilities and correlations."""
    return await _calibrate(ASSETS, form, caller)


@router.get("/v1/calibrations/{id}", responses=shows(*CALIBRATIONS))
async def get_calibration(id: Id, caller: Reader) -> Response:
    """A calibration that was computed before. Its `kind` says which."""
    return await caller.show("calibrations", id)
