"""Simulating the strategies."""

from typing import Annotated

from fastapi import Response

from service.caller import Id, Reader, Submitter
from service.http.routing import computes, resource, shows
from service.routes.examples import examples, preset_body
from solver_core.operations.table import SIMULATION
from solver_core.simulation import SimulationRequest

router = resource("Simulations")

_EXAMPLES = examples(
    profitable=preset_body("profitable", simulation={"paths": 2000, "time_steps": 250, "seed": 1})
)


@router.post("/v1/simulations", responses=computes(SIMULATION))
async def simulate(request: Annotated[SimulationRequest, _EXAMPLES], caller: Submitter) -> Response:
    """How each strategy fares on the same simulated paths. Workers share a large run."""
    return await caller.compute(SIMULATION, request)


@router.get("/v1/simulations/{id}", responses=shows(SIMULATION))
async def get_simulation(id: Id, caller: Reader) -> Response:
    """A simulation that was computed before."""
    return await caller.show(SIMULATION.collection, id)
