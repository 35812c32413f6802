"""Solving, and judging admissibility."""

from typing import Annotated

from fastapi import Response

from service.caller import Id, Reader, Submitter
from service.http.routing import computes, resource, shows
from service.routes.examples import PRESET_EXAMPLES, examples
from solver_core import SolveRequest
from solver_core.operations.table import ADMISSIBILITY, SOLUTION

router = resource("Solutions")

SolveBody = Annotated[SolveRequest, examples(**PRESET_EXAMPLES)]


@router.post("/v1/solutions", responses=computes(SOLUTION))
async def solve(request: SolveBody, caller: Submitter) -> Response:
    """Today's optimal allocation, with its error estimate and warnings."""
    return await caller.compute(SOLUTION, request)


@router.get("/v1/solutions/{id}", responses=shows(SOLUTION))
async def get_solution(id: Id, caller: Reader) -> Response:
    """A solution that was computed before."""
    return await caller.show(SOLUTION.collection, id)


@router.post("/v1/admissibility", responses=computes(ADMISSIBILITY))
async def assess_admissibility(request: SolveBody, caller: Submitter) -> Response:
    """Whether expected utility is finite, and what to change if not. A 200 either way."""
    return await caller.compute(ADMISSIBILITY, request)


@router.get("/v1/admissibility/{id}", responses=shows(ADMISSIBILITY))
async def get_admissibility(id: Id, caller: Reader) -> Response:
    """An admissibility report that was computed before."""
    return await caller.show(ADMISSIBILITY.collection, id)
