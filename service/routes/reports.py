"""Results as self-contained HTML pages, and the board paper's tables as a workbook."""

from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import HTMLResponse

from service.caller import Caller, Id, Waiter
from service.http.responses import attachment_header
from service.http.routing import BINARY, MAY_COMPUTE, TEXT, XLSX, Documented, resource
from solver_core.operations.reporting import ReportFormat, ReportRequest
from solver_core.operations.table import REPORT

router = resource("Reports")

_PAGE: Documented = {200: {"content": {"text/html": TEXT}}, **MAY_COMPUTE}
_PAPER: Documented = {**_PAGE, 200: {"content": {"text/html": TEXT, XLSX: BINARY}}}
# A report quotes users' files, so it may run no script and load nothing.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


async def _report(
    caller: Caller, collection: str, id: str, format: ReportFormat = "html"
) -> Response:
    body = await caller.current_result(collection, id)
    request = ReportRequest(collection=collection, result=body, format=format)
    file = await caller.attachment(REPORT, request)
    if format == "xlsx":
        return Response(file, 200, attachment_header(f"board-paper-{id}.xlsx"), XLSX)
    return HTMLResponse(file, headers={"Content-Security-Policy": _POLICY})


@router.get("/v1/allocations/{id}/report", response_class=Response, responses=_PAPER)
async def get_allocation_report(
    id: Id,
    caller: Waiter,
    format: Annotated[ReportFormat, Query(description="`xlsx` has the same tables.")] = "html",
) -> Response:
    """The board paper."""
    return await _report(caller, "allocations", id, format)


def _add(kind: str, description: str) -> None:
    path, name = f"/v1/{kind}s/{{id}}/report", f"get_{kind}_report"

    @router.get(path, name=name, description=description, response_class=Response, responses=_PAGE)
    async def show(id: Id, caller: Waiter) -> Response:
        return await _report(caller, f"{kind}s", id)


_add("solution", "The recommendation, how far to trust it, and its figures.")
_add("simulation", "How the strategies fared, with figures.")
_add("calibration", "The estimates, the quality of the fit, and what was read.")
