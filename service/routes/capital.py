"""The solvency capital requirement."""

from typing import Annotated

from fastapi import Response

from service.caller import Id, Reader, Submitter
from service.http.routing import computes, resource, shows
from service.routes.examples import PRESET_EXAMPLES, examples
from solver_core.capital import CapitalRequest
from solver_core.operations.table import CAPITAL

router = resource("Capital")

_EXAMPLES = {name: PRESET_EXAMPLES[name] for name in ["general-insurer"]}


@router.post("/v1/capital", responses=computes(CAPITAL))
async def compute_capital(
    request: Annotated[CapitalRequest, examples(**_EXAMPLES)], caller: Submitter
) -> Response:
    """Today's SCR and solvency ratio by the standard formula, under both sets of rules."""
    return await caller.compute(CAPITAL, request)


@router.get("/v1/capital/{id}", responses=shows(CAPITAL))
async def get_capital(id: Id, caller: Reader) -> Response:
    """A capital figure that was computed before."""
    return await caller.show(CAPITAL.collection, id)
