"""An insurer's request as a workbook."""

from functools import cache
from typing import Annotated, Any

from fastapi import Form, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from pydantic import Field

from service.caller import Submitter
from service.http.problems import ProblemError
from service.http.responses import attachment_header, json_response, to_json
from service.http.routing import BINARY, MULTIPART, XLSX, computes, problems, resource
from service.http.validation import validated
from service.results import work_item
from service.workbooks import located
from solver_core import workbook
from solver_core.operations.table import ALLOCATION
from solver_core.schema import Notice, Parameters, Record
from solver_core.studies import AllocationRequest
from worker.failures import Refusal, failure, field_error

router = resource("Workbooks")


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
    from solver_core.workbook.writer import write_request

    return write_request(workbook.starter())


def _read(form: WorkbookForm) -> tuple[workbook.Reading, AllocationRequest]:
    try:
        reading = workbook.read_request(form.file.file.read())
        return reading, validated(AllocationRequest, reading.request)
    except workbook.WorkbookError as error:
        errors = [field_error("/file", fault) for fault in error.faults]
        raise ProblemError(failure("invalid-request", str(error), errors=errors)) from None
    except Refusal as refusal:
        raise ProblemError(located(refusal.problem, [reading])) from None


def _item(form: WorkbookForm) -> dict[str, Any]:
    reading, request = _read(form)
    own = {"cells": reading.packed(), "warnings": to_json(reading.warnings).decode()}
    return work_item(ALLOCATION, request) | own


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


@router.post("/v1/allocations/workbook", responses=computes(ALLOCATION))
async def allocate_workbook(form: Upload, caller: Submitter) -> Response:
    """As `POST /v1/allocations`. Errors name their cells, and the reading's warnings are added.

    Both hold for the job of a 202 too.
    """
    return await caller.compute_item(await run_in_threadpool(_item, form))
