"""Studies of a solution: how it moves with its inputs, and how far it can be trusted."""

from typing import Annotated

from fastapi import Response

from service.caller import Id, Reader, Submitter
from service.http.routing import computes, resource, shows
from service.routes.examples import examples, preset_body
from solver_core import studies
from solver_core.operations.table import CONVERGENCE, FRONTIER, RESIDUALS, SENSITIVITIES

router = resource("Studies")

_BASELINE = {"paper-baseline": preset_body("paper-baseline")}
_FRONTIER = preset_body("profitable", frontier={"risk_aversions": [0.25, 0.5], "paths": 2000})


@router.post("/v1/sensitivities", responses=computes(SENSITIVITIES))
async def compute_sensitivities(
    request: Annotated[studies.SensitivitiesRequest, examples(**_BASELINE)], caller: Submitter
) -> Response:
    """How the value and the amounts move with each parameter."""
    return await caller.compute(SENSITIVITIES, request)


@router.get("/v1/sensitivities/{id}", responses=shows(SENSITIVITIES))
async def get_sensitivities(id: Id, caller: Reader) -> Response:
    """Sensitivities that were computed before."""
    return await caller.show(SENSITIVITIES.collection, id)


@router.post("/v1/convergence", responses=computes(CONVERGENCE))
async def compute_convergence(
    request: Annotated[studies.ConvergenceRequest, examples(**_BASELINE)], caller: Submitter
) -> Response:
    """How the answer settles as the grid is refined."""
    return await caller.compute(CONVERGENCE, request)


@router.get("/v1/convergence/{id}", responses=shows(CONVERGENCE))
async def get_convergence(id: Id, caller: Reader) -> Response:
    """A convergence study that was computed before."""
    return await caller.show(CONVERGENCE.collection, id)


@router.post("/v1/residuals", responses=computes(RESIDUALS))
async def compute_residuals(
    request: Annotated[studies.ResidualsRequest, examples(**_BASELINE)], caller: Submitter
) -> Response:
    """How well the solution satisfies the HJB equation."""
    return await caller.compute(RESIDUALS, request)


@router.get("/v1/residuals/{id}", responses=shows(RESIDUALS))
async def get_residuals(id: Id, caller: Reader) -> Response:
    """Residuals that were computed before."""
    return await caller.show(RESIDUALS.collection, id)


@router.post("/v1/frontiers", responses=computes(FRONTIER))
async def compute_frontier(
    request: Annotated[studies.FrontierRequest, examples(profitable=_FRONTIER)], caller: Submitter
) -> Response:
    """Return against risk, over a range of risk aversions."""
    return await caller.compute(FRONTIER, request)


@router.get("/v1/frontiers/{id}", responses=shows(FRONTIER))
async def get_frontier(id: Id, caller: Reader) -> Response:
    """A frontier that was computed before."""
    return await caller.show(FRONTIER.collection, id)
