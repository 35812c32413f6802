"""An insurer's request as a workbook."""

from functools import cache
from typing import Annotated, Any

from fastapi import Form, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from pydantic import Field, ValidationError

from service.http.problems import ProblemError
from service.http.responses import attachment_header, json_response
from service.http.routing import BINARY, MULTIPART, problems, resource
from service.http.validation import invalid
from service.workbooks import located
from solver_core import workbook
from solver_core.schema import Notice, Parameters, Record
from solver_core.studies import AllocationRequest
from worker.failures import failure, field_error

router = resource("Workbooks")

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class WorkbookForm(Parameters):
    """A filled-in starter."""

    file: UploadFile = Field(description="In xlsx, xls, xlsb or ods.")


class WorkbookRequest(Record):
    """What a workbook holds."""

    request: dict[str, Any] = Field(description="Valid, and ready to post to /v1/allocations.")
    warnings: list[Notice] = Field(description="Cells and sheets that were not read.")


Upload = Annotated[WorkbookForm, Form(media_type=MULTIPART)]


@cache
def _starter() -> bytes:
    return workbook.write_request(workbook.starter())


def _read(form: WorkbookForm) -> tuple[workbook.Reading, AllocationRequest]:
    try:
        reading = workbook.read_request(form.file.file.read())
        return reading, AllocationRequest.model_validate(reading.request)
    except workbook.WorkbookError as error:
        errors = [field_error("/file", fault) for fault in error.faults]
        raise ProblemError(failure("invalid-request", str(error), errors=errors)) from None
    except ValidationError as error:
        problem = invalid([(AllocationRequest, e) for e in error.errors()], reading.request)
        raise ProblemError(located(problem, [reading])) from None


@router.get(
    "/v1/workbooks/starter",
    response_class=Response,
    responses={200: {"description": "The workbook.", "content": {XLSX: BINARY}}, **problems()},
)
async def get_starter_workbook() -> Response:
    """A filled-in workbook, to replace with your own figures."""
    content = await run_in_threadpool(_starter)
    return Response(content, headers=attachment_header("company.xlsx"), media_type=XLSX)


@router.post("/v1/workbooks", responses={200: {"model": WorkbookRequest}, **problems(400, 413)})
async def read_workbook(form: Upload) -> Response:
    """The request that a workbook holds. Each error names its sheet and cell."""
    reading, _ = await run_in_threadpool(_read, form)
    return json_response({"request": reading.request, "warnings": reading.warnings})
