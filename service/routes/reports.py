"""Results as self-contained HTML pages."""

from fastapi import Response
from fastapi.responses import HTMLResponse

from service.caller import Caller, Id, Waiter
from service.http.routing import MAY_COMPUTE, TEXT, Documented, resource
from solver_core.operations.reporting import ReportRequest
from solver_core.operations.table import REPORT

router = resource("Reports")

_PAGE: Documented = {200: {"content": {"text/html": TEXT}}, **MAY_COMPUTE}
# A report quotes users' files, so it may run no script and load nothing.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


async def _report(caller: Caller, collection: str, id: str) -> Response:
    body = await caller.current_result(collection, id)
    request = ReportRequest(collection=collection, result=body)
    page = await caller.attachment(REPORT, request)
    return HTMLResponse(page, headers={"Content-Security-Policy": _POLICY})


@router.get("/v1/solutions/{id}/report", response_class=Response, responses=_PAGE)
async def get_solution_report(id: Id, caller: Waiter) -> Response:
    """The recommendation, how far to trust it, and its figures."""
    return await _report(caller, "solutions", id)


@router.get("/v1/simulations/{id}/report", response_class=Response, responses=_PAGE)
async def get_simulation_report(id: Id, caller: Waiter) -> Response:
    """How the strategies fared, with figures."""
    return await _report(caller, "simulations", id)


@router.get("/v1/calibrations/{id}/report", response_class=Response, responses=_PAGE)
async def get_calibration_report(id: Id, caller: Waiter) -> Response:
    """The estimates, the quality of the fit, and what was read."""
    return await _report(caller, "calibrations", id)
