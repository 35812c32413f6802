"""Fitting the model to uploaded files."""

from typing import Annotated, Any

from fastapi import Form, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from pydantic import Field, create_model

from service.caller import Submitter
from service.http.routing import MULTIPART, computes, resource
from service.routes.common import add_results
from service.uploads import upload_item
from solver_core.operations.operation import Operation
from solver_core.operations.table import CALIBRATIONS
from solver_core.schema import Parameters

router = resource("Calibrations")


class _WithFile(Parameters):
    file: UploadFile = Field(description="CSV, TSV, xlsx, xls, xlsb or ods.")


class _WithRateFile(_WithFile):
    rate_file: UploadFile | None = Field(
        None, description="The short rate's history, to fit correlations with it."
    )


_FILES_AND_FITS = {
    "short_rate": (
        "A history of a short rate.",
        "Fit the short rate's mean reversion, long-run mean and volatility.",
    ),
    "stock": ("A history of index levels.", "Fit the stock's expected return and volatility."),
    "curve": (
        "Yields by maturity.",
        "Turn yields into a zero curve, and fit the price of rate risk.",
    ),
    "claims": ("A listing with a row for each claim.", "Fit the claims' frequency and size law."),
    "triangle": (
        "A loss triangle.",
        "Turn a loss triangle into a line's reserves, by the chain ladder.",
    ),
    "assets": (
        "Prices or returns, with a column for each asset.",
        "Fit many assets' premiums, volatilities and correlations.",
    ),
}


def _add(operation: Operation) -> None:
    fitted, upload = operation.kind.removesuffix("_calibration"), operation.request_type
    path, name = f"/v1/calibrations/{fitted.replace('_', '-')}", f"calibrate_{fitted}"
    holds, description = _FILES_AND_FITS[fitted]
    # The same options as the upload's, with files in place of their base64.
    bases = upload.__bases__[0], _WithRateFile if "rate_file" in upload.model_fields else _WithFile
    form_name = upload.__name__.replace("Upload", "Form")
    form_type: Any = create_model(form_name, __base__=bases, __doc__=holds)

    @router.post(path, name=name, description=description, responses=computes(operation))
    async def calibrate(
        form: Annotated[form_type, Form(media_type=MULTIPART)],
        caller: Submitter,
    ) -> Response:
        return await caller.compute_item(await run_in_threadpool(_item, operation, form))


def _item(operation: Operation, form: Any) -> dict[str, Any]:
    files = {"file": form.file.file}
    # A browser sends a file field that was left alone as an empty file with no name.
    if isinstance(form, _WithRateFile) and form.rate_file and form.rate_file.filename:
        files["rate_file"] = form.rate_file.file
    return upload_item(operation, form.model_dump(exclude={"file", "rate_file"}), files)


for calibration in CALIBRATIONS:
    _add(calibration)
add_results(router, "get_calibration", *CALIBRATIONS)
