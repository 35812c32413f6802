"""A request with a file: its options with the file itself, so that one digest covers both."""

import base64
from collections.abc import Callable, Mapping
from typing import Any

from pydantic import Base64Bytes, BaseModel, Field, create_model

from solver_core import InputError, calibration
from solver_core.schema import Parameters, Progress, is_none
from solver_core.simulation import BacktestRequest, BacktestResult, backtest
from solver_core.simulation.scenario_file import check_size


class _WithFile(Parameters):
    file: Base64Bytes = Field(description="A text table or a workbook, in base64.")


class _WithRateFile(_WithFile):
    rate_file: Base64Bytes | None = Field(
        None, exclude_if=is_none, description="The short rate's history, in base64."
    )


def _upload(options_type: Any, files: Any = _WithFile) -> Any:
    name = options_type.__name__.replace("Options", "Upload")
    return create_model(name, __base__=(options_type, files))


ShortRateUpload = _upload(calibration.ShortRateOptions)
StockUpload = _upload(calibration.StockOptions, _WithRateFile)
CurveUpload = _upload(calibration.CurveOptions)
ClaimsUpload = _upload(calibration.ClaimsOptions)
TriangleUpload = _upload(calibration.TriangleOptions)
AssetsUpload = _upload(calibration.AssetsOptions, _WithRateFile)


class BacktestUpload(BacktestRequest, _WithFile):
    pass


def encoded(**files: bytes | None) -> dict[str, bytes]:
    """The files as an upload's fields."""
    for name, data in files.items():
        if data == b"":
            raise InputError("The file is empty. Export the table again.", f"/{name}")
    return {name: base64.b64encode(data) for name, data in files.items() if data is not None}


def with_files(
    upload_type: type[BaseModel], options: Mapping[str, Any], **files: bytes | None
) -> BaseModel:
    return upload_type.model_validate({**options, **encoded(**files)})


def fitting(
    calibrate: Callable[..., BaseModel], options_type: Any
) -> Callable[[BaseModel, Progress], BaseModel]:
    """`calibrate` as a function of an upload."""

    def compute(upload: BaseModel, progress: Progress) -> BaseModel:
        given = {name: getattr(upload, name) for name in type(upload).model_fields}
        files = {name: given.pop(name) for name in ("file", "rate_file") if name in given}
        options = {name: value for name, value in given.items() if value is not None}
        return calibrate(options=options_type(**options), progress=progress, **files)

    return compute


def with_scenarios(request: BacktestRequest, file: bytes) -> BaseModel:
    check_size(file)
    return with_files(BacktestUpload, dict(request), file=file)


def backtesting(upload: BacktestUpload, progress: Progress) -> BacktestResult:
    request = {name: getattr(upload, name) for name in BacktestRequest.model_fields}
    return backtest(request, upload.file, progress, threads=1)
