"""Following and cancelling work."""

from typing import Annotated

from fastapi import Query, Response

from service.caller import Id, Reader, Waiter
from service.http.routing import MAY_COMPUTE, problems, resource
from service.schemas import AnyResult, Job, JobPage, Paging

router = resource("Jobs")


@router.get("/v1/jobs", responses=problems())
async def list_jobs(paging: Annotated[Paging, Query()], caller: Reader) -> JobPage:
    """The caller's jobs, newest first. A batch's items are listed with the batch."""
    found = await caller.call("list", listing="jobs", **paging.model_dump())
    items = [Job.from_record(record) for record in found["records"]]
    return JobPage(items=items, **paging.page("/v1/jobs", found))


@router.get("/v1/jobs/{id}", responses=problems(404))
async def get_job(id: Id, caller: Waiter) -> Job:
    """A job's status and progress. With `Prefer: wait=N`, as soon as it ends."""
    return Job.from_record(await caller.wait("job", await caller.find("job", "job", id)))


@router.get("/v1/jobs/{id}/result", responses={200: {"model": AnyResult}, **MAY_COMPUTE})
async def get_job_result(id: Id, caller: Waiter) -> Response:
    """What the request that made the job would have answered: its result, its error or a 202."""
    job = await caller.find("job", "job", id, with_result=True)
    return caller.outcome(await caller.wait("job", job))


@router.delete("/v1/jobs/{id}", responses=problems(404))
async def cancel_job(id: Id, caller: Reader) -> Job:
    """Cancel a job. One that has ended stays as it is, and so do other callers' equal jobs."""
    return Job.from_record(await caller.find("cancel_job", "job", id))
