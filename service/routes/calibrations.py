"""Fitting the model to uploaded files."""

from typing import Annotated, Any

from fastapi import Form, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from pydantic import Field

from service.caller import Submitter
from service.http.routing import MULTIPART, computes, resource
from service.routes.common import add_results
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


def _add(operation: Operation, form_type: type[_WithFile], description: str) -> None:
    fitted = operation.kind.removesuffix("_calibration")
    path, name = f"/v1/calibrations/{fitted.replace('_', '-')}", f"calibrate_{fitted}"

    @router.post(path, name=name, description=description, responses=computes(operation))
    async def calibrate(
        form: Annotated[form_type, Form(media_type=MULTIPART)],  # type: ignore[valid-type]
        caller: Submitter,
    ) -> Response:
        return await caller.compute_item(await run_in_threadpool(_item, operation, form))


def _item(operation: Operation, form: _WithFile) -> dict[str, Any]:
    files = {"file": form.file.file}
    # A browser sends a file field that was left alone as an empty file with no name.
    if isinstance(form, _WithRateFile) and form.rate_file and form.rate_file.filename:
        files["rate_file"] = form.rate_file.file
    return upload_item(operation, form.model_dump(exclude={"file", "rate_file"}), files)


_add(
    SHORT_RATE, ShortRateForm, "Fit the short rate's mean reversion, long-run mean and volatility."
)
_add(STOCK, StockForm, "Fit the stock's expected return and volatility.")
_add(CURVE, CurveForm, "Turn yields into a zero curve, and fit the price of rate risk.")
_add(CLAIMS, ClaimsForm, "Fit the claims' frequency and size law.")
_add(TRIANGLE, TriangleForm, "Turn a loss triangle into a line's reserves, by the chain ladder.")
_add(ASSETS, AssetsForm, "Fit many assets' premiums, volatilities and correlations.")
add_results(
    router,
    "get_calibration",
    "A calibration that was computed before. Its `kind` says which.",
    *CALIBRATIONS,
)
