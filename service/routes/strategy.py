"""Looking a solution up: at one point, at many, or on a grid."""

from typing import Annotated, Any, Literal

from fastapi import Query, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse
from pydantic import Discriminator, Field, Tag

from service import point_arrays
from service.caller import Id, Waiter
from service.http.responses import attachment_header, json_response, streamed_json
from service.http.routing import BINARY, MAY_COMPUTE, TEXT, problems, resource
from service.lookups import STRATEGY_PATH
from service.routes.common import examples
from service.schemas import Overview
from solver_core import InputError, Solution
from solver_core.reports.assets import money_for
from solver_core.reports.charts.lines import policy_today
from solver_core.reports.document import as_json
from solver_core.reports.overview import overview
from solver_core.results import AnyPoint
from solver_core.schema import Parameters

MAX_POINTS = 250_000

router = resource("Solutions")

_Number = Annotated[float, Field(strict=True)]
_OneOrMany = Annotated[
    Annotated[_Number, Tag("float")]
    | Annotated[
        list[_Number], Field(min_length=1, max_length=MAX_POINTS, fail_fast=True), Tag("list")
    ],
    Discriminator(lambda value: "list" if isinstance(value, list) else "float"),
]


class State(Parameters):
    t: float = Field(description="Time, in years.", examples=[2.5])
    r: float = Field(description="Observed short rate, as a decimal.", examples=[0.04])
    x: float = Field(0.0, description="Surplus.")


class States(Parameters):
    """Lists of one length. A single number stands for every point."""

    t: _OneOrMany = Field(description="Times, in years.")
    r: _OneOrMany = Field(description="Observed short rates, as decimals.")
    x: _OneOrMany = Field(0.0, description="Surpluses.")


class GridOptions(Parameters):
    format: Literal["json", "csv", "npz"] = Field("json", description="CSV has a row a node.")
    x: float | None = Field(None, description="Surplus; the initial one by default.")
    time_steps: int | None = Field(None, ge=1, le=10**6, description="As solved by default.")
    rate_steps: int | None = Field(None, ge=1, le=10**6, description="As solved by default.")


@router.get(STRATEGY_PATH, responses={200: {"model": AnyPoint}, **MAY_COMPUTE})
async def get_strategy(id: Id, state: Annotated[State, Query()], caller: Waiter) -> Response:
    """The value and the amounts at one time, rate and surplus."""
    solution = await caller.solution(id)
    return json_response(solution.point_fields(state.t, state.r, state.x))


@router.post(
    STRATEGY_PATH,
    responses={200: {"model": point_arrays.AnySeries}, **MAY_COMPUTE, **problems(400, 413)},
)
async def get_strategies(
    id: Id,
    states: Annotated[States, examples(path={"t": [0, 1, 2], "r": [0.04, 0.05, 0.03], "x": 1})],
    caller: Waiter,
) -> Response:
    """A point's fields at many states, each number an array."""
    solution = await caller.solution(id)
    for name, values in states:
        if isinstance(values, list) and len(values) > solution.most_points:
            raise InputError(
                f"{name} has {len(values):,} values, and one answer holds {solution.most_points:,} "
                "points of this model. Split them over several requests.",
                f"/{name}",
            )
    return streamed_json(await run_in_threadpool(solution.points, states.t, states.r, states.x))


@router.get("/v1/solutions/{id}/overview", responses={200: {"model": Overview}, **MAY_COMPUTE})
async def get_solution_overview(id: Id, caller: Waiter) -> Response:
    """Today's answer as sentences, formatted tables and line charts, ready to draw."""
    solution = await caller.solution(id)
    answer = solution.summary()
    blocks = [*overview(answer), policy_today(solution, money_for(answer))]
    return json_response({"blocks": as_json(blocks)})


_GRID_FORMATS: dict[str, Any] = {
    "model": point_arrays.AnyGrids,
    "content": {"text/csv": TEXT, "application/octet-stream": BINARY},
}


@router.get("/v1/solutions/{id}/grids", responses={200: _GRID_FORMATS, **MAY_COMPUTE})
async def get_grids(id: Id, options: Annotated[GridOptions, Query()], caller: Waiter) -> Response:
    """A point's fields as `[i][j]` arrays over `t[i]` and `r[j]`."""
    solution = await caller.solution(id)
    return await run_in_threadpool(_export, solution, id, options)


def _export(solution: Solution, id: str, options: GridOptions) -> Response:
    grids = solution.grids(options.x, options.time_steps, options.rate_steps)
    if options.format == "json":
        return streamed_json(grids)
    headers = attachment_header(f"grids-{id}.{options.format}")
    headers["X-Warnings"] = ", ".join(warning["code"] for warning in grids["warnings"])
    if options.format == "csv":
        return StreamingResponse(point_arrays.as_csv(grids), 200, headers, "text/csv")
    return Response(point_arrays.as_npz(grids), 200, headers, "application/octet-stream")
