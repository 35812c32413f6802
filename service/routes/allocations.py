"""The decision: how to change today's allocation."""

from typing import Annotated

from fastapi import Response

from service.caller import Id, Reader, Submitter, Waiter
from service.http.responses import json_response
from service.http.routing import MAY_COMPUTE, computes, resource, shows
from service.routes.examples import examples, preset_body
from service.schemas import Overview
from solver_core.operations.table import ALLOCATION
from solver_core.reports.document import as_json
from solver_core.reports.overview import overview
from solver_core.studies import AllocationRequest, AllocationResult

router = resource("Allocations")

_EXAMPLE = preset_body(
    "general-insurer",
    appetite={"kind": "one_year_loss", "at_most": 150},
    simulation={"paths": 4000, "time_steps": 60},
)


@router.post("/v1/allocations", responses=computes(ALLOCATION))
async def allocate(
    request: Annotated[AllocationRequest, examples(**{"general-insurer": _EXAMPLE})],
    caller: Submitter,
) -> Response:
    """How to change today's allocation within the board's appetite, and what that gains."""
    return await caller.compute(ALLOCATION, request)


@router.get("/v1/allocations/{id}", responses=shows(ALLOCATION))
async def get_allocation(id: Id, caller: Reader) -> Response:
    """A decision that was computed before."""
    return await caller.show(ALLOCATION.collection, id)


@router.get("/v1/allocations/{id}/overview", responses={200: {"model": Overview}, **MAY_COMPUTE})
async def get_allocation_overview(id: Id, caller: Waiter) -> Response:
    """The board paper without its annex, as sentences, tables and line charts, ready to draw."""
    body = await caller.current_result(ALLOCATION.collection, id)
    blocks = list(overview(AllocationResult.model_validate_json(body)))
    return json_response({"blocks": as_json(blocks)})
