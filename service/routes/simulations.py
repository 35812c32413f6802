"""Simulating the strategies."""

from typing import Annotated

import orjson
from fastapi import Query, Response
from fastapi.responses import StreamingResponse

from service.caller import Id, Waiter
from service.http.responses import attachment_header
from service.http.routing import MAY_COMPUTE, TEXT, resource
from service.routes.common import add_computation
from service.scenario_csv import ExportOptions, scenario_csv
from solver_core.operations.table import SIMULATION
from solver_core.presets import preset_body
from solver_core.simulation import SimulationRequest

router = resource("Simulations")

_EXAMPLE = preset_body("profitable", simulation={"paths": 2000, "time_steps": 250, "seed": 1})

add_computation(
    router,
    SIMULATION,
    "simulate",
    "How each strategy fares on the same simulated paths. Workers share a large run.",
    {"profitable": _EXAMPLE},
)


@router.get(
    "/v1/simulations/{id}/scenarios",
    response_class=Response,
    responses={200: {"content": {"text/csv": TEXT}}, **MAY_COMPUTE},
)
async def get_simulation_scenarios(
    id: Id, options: Annotated[ExportOptions, Query()], caller: Waiter
) -> Response:
    """The simulation's own market paths, in the long layout that a backtest takes."""
    stored = orjson.loads(await caller.current_result(SIMULATION.collection, id))
    lines = scenario_csv(SimulationRequest.model_validate(stored["request"]), options)
    return StreamingResponse(lines, 200, attachment_header("scenarios.csv"), "text/csv")
