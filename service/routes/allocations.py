"""The decision: how to change today's allocation."""

from fastapi import Response

from service.caller import Id, Waiter
from service.http.responses import json_response
from service.http.routing import MAY_COMPUTE, resource
from service.routes.common import add_computation
from service.schemas import Overview
from solver_core.operations.table import ALLOCATION
from solver_core.presets import preset_body
from solver_core.reports.document import as_json
from solver_core.reports.overview import overview
from solver_core.studies import AllocationResult

router = resource("Allocations")

_EXAMPLE = preset_body(
    "general-insurer",
    appetite={"kind": "one_year_loss", "at_most": 150},
    simulation={"paths": 4000, "time_steps": 60},
)

add_computation(
    router,
    ALLOCATION,
    "allocate",
    "How to change today's allocation within the board's appetite, and what that gains.",
    {"general-insurer": _EXAMPLE},
)


@router.get("/v1/allocations/{id}/overview", responses={200: {"model": Overview}, **MAY_COMPUTE})
async def get_allocation_overview(id: Id, caller: Waiter) -> Response:
    """The board paper without its annex, as sentences, tables and line charts, ready to draw."""
    body = await caller.current_result(ALLOCATION.collection, id)
    blocks = list(overview(AllocationResult.model_validate_json(body)))
    return json_response({"blocks": as_json(blocks)})
