"""Requests that are ready to post."""

from typing import Annotated

from fastapi import Path
from pydantic import Field

from service.http.problems import ProblemError
from service.http.routing import problems, resource
from solver_core import PRESETS, InputError, SolveRequest, preset
from solver_core.schema import Record

router = resource("Presets")


class Preset(Record):
    """A named example."""

    name: str = Field(description="Names it in /v1/presets/{name}.")
    description: str = Field(description="The insurer that it describes.")
    request: SolveRequest = Field(description="Ready to post to /v1/solutions.")


@router.get("/v1/presets", responses=problems())
async def list_presets() -> list[Preset]:
    """Every preset, with its request."""
    return [Preset(name=name, **found._asdict()) for name, found in PRESETS.items()]


@router.get("/v1/presets/{name}", responses=problems(404))
async def get_preset(
    name: Annotated[
        str,
        Path(
            description="The preset.", openapi_examples={name: {"value": name} for name in PRESETS}
        ),
    ],
) -> SolveRequest:
    """One preset's request, ready to post."""
    try:
        return preset(name)
    except InputError as error:
        raise ProblemError.of("not-found", str(error)) from None
