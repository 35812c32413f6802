"""Liveness, readiness and metrics."""

from typing import Literal

from fastapi import Request, Response
from prometheus_client import CONTENT_TYPE_LATEST
from pydantic import Field

from service.http import metrics
from service.http.problems import ProblemError
from service.http.routing import TEXT, problems, resource
from solver_core import ENGINE_VERSION
from solver_core.schema import Record
from worker.records import QUEUES

router = resource("Service")


class Health(Record):
    """The service is up."""

    status: Literal["ok"] = Field(description="Anything else is an error response.")
    engine_version: str = Field(description="The engine that new results come from.")


@router.get("/healthz", responses=problems())
async def get_health() -> Health:
    """Whether this process is alive."""
    return Health(status="ok", engine_version=ENGINE_VERSION)


@router.get("/readyz", responses=problems())
async def get_readiness(request: Request) -> Health:
    """Whether Redis takes new jobs, and a worker that has warmed up consumes each queue."""
    status = await request.app.state.store.status(needs_room=True)
    if unserved := [queue for queue in QUEUES if not status[queue]["workers"]]:
        detail = (
            f"No worker is consuming the {' or the '.join(unserved)} queue. Wait for one to warm "
            "up, or start one with `surplus worker`; a running one logs what it is waiting for."
        )
        raise ProblemError.of("unavailable", detail, retry_after=2)
    return await get_health()


@router.get(
    "/metrics",
    response_class=Response,
    responses={200: {"content": {"text/plain": TEXT}}, **problems()},
)
async def get_metrics(request: Request) -> Response:
    """Metrics in Prometheus's text format."""
    try:
        status = await request.app.state.store.status()
    except ProblemError:
        status = None
    return Response(metrics.exposition(status), media_type=CONTENT_TYPE_LATEST)
