"""Many computations at once."""

from collections.abc import Callable
from typing import Annotated

from fastapi import Form, Query, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse
from pydantic import Field

from service.batches import scenarios
from service.batches.flat_csv import FlatTable
from service.batches.items import work_items
from service.batches.schemas import (
    Batch,
    BatchPage,
    BatchRequest,
    ItemPage,
    ItemResult,
    ResultOptions,
    TableOptions,
)
from service.caller import Caller, Id, Reader, Submitter, Waiter
from service.http.responses import accepted, attachment_header
from service.http.routing import MULTIPART, TEXT, Documented, problems, resource
from service.routes.common import examples
from service.schemas import Paging
from solver_core.presets import preset_body

router = resource("Batches")

_ACCEPTED: Documented = {202: {"model": Batch}, **problems(400, 413, 429)}
_EXAMPLES = examples(
    sweep={
        "base": preset_body("paper-baseline"),
        "sweep": {"model.risk_aversion": [0.3, 0.4, 0.5], "model.horizon": [5, 10]},
    },
    items={
        "items": [
            {"name": "plan", "kind": "solution", "request": preset_body("profitable")},
            {"name": "room", "kind": "admissibility", "request": preset_body("profitable")},
        ]
    },
)
_CSV_ITEMS_AT_A_TIME = 500


class ScenarioTable(TableOptions):
    """A table with a row for each scenario and a column for each field that varies."""

    file: UploadFile = Field(description="CSV or xlsx. A column `name` labels the rows.")


async def _submit(caller: Caller, read: Callable[[], scenarios.Scenarios]) -> Response:
    # Reading thousands of items takes seconds, which a caller should not spend to get a 503.
    await caller.store.ping()
    found = await run_in_threadpool(read)
    items = await run_in_threadpool(work_items, found, caller.settings.max_batch_items)
    record = await caller.wait("batch", await caller.submit_batch(items, found.warnings))
    return accepted(Batch.from_record(record))


@router.post("/v1/batches", status_code=202, responses=_ACCEPTED)
async def submit_batch(batch: Annotated[BatchRequest, _EXAMPLES], caller: Submitter) -> Response:
    """Submit a list of items, or a base request with a sweep. Equal items compute once."""
    return await _submit(caller, lambda: scenarios.from_json(batch))


@router.post("/v1/batches/table", status_code=202, responses=_ACCEPTED)
async def submit_batch_table(
    form: Annotated[ScenarioTable, Form(media_type=MULTIPART)], caller: Submitter
) -> Response:
    """Submit a CSV or xlsx table with a row for each scenario."""
    data = await form.file.read()
    return await _submit(caller, lambda: scenarios.from_table(data, form))


@router.get("/v1/batches", responses=problems())
async def list_batches(paging: Annotated[Paging, Query()], caller: Reader) -> BatchPage:
    """The caller's batches, newest first."""
    found = await caller.call("list", listing="batches", **paging.model_dump())
    items = [Batch.from_record(record) for record in found["records"]]
    return BatchPage(items=items, **paging.page("/v1/batches", found))


@router.get("/v1/batches/{id}", responses=problems(404))
async def get_batch(id: Id, caller: Waiter) -> Batch:
    """A batch's status and counts. With `Prefer: wait=N`, as soon as it ends."""
    return Batch.from_record(await caller.wait("batch", await caller.find("batch", "batch", id)))


@router.delete("/v1/batches/{id}", responses=problems(404))
async def cancel_batch(id: Id, caller: Reader) -> Batch:
    """Cancel the items that have not ended. Results so far are kept."""
    return Batch.from_record(await caller.settled(await caller.find("cancel_batch", "batch", id)))


@router.get(
    "/v1/batches/{id}/results",
    response_model=ItemPage,
    responses={200: {"content": {"text/csv": TEXT}}, **problems(404)},
)
async def get_batch_results(
    id: Id, options: Annotated[ResultOptions, Query()], caller: Reader
) -> ItemPage | Response:
    """Each item's status with its result or its error, at any stage of the batch."""
    if options.format == "json":
        return await _page(caller, id, options)
    table, offset = FlatTable(), 0
    while (
        page := await _page(caller, id, Paging(offset=offset, limit=_CSV_ITEMS_AT_A_TIME))
    ).items:
        await run_in_threadpool(table.add, page.items)
        offset += len(page.items)
    return StreamingResponse(table.lines(), 200, attachment_header(f"batch-{id}.csv"), "text/csv")


async def _page(caller: Caller, id: str, paging: Paging) -> ItemPage:
    found = await caller.find("items", "batch", id, offset=paging.offset, limit=paging.limit)
    items = [ItemResult.from_record(record) for record in found["records"]]
    return ItemPage(items=items, **paging.page(f"/v1/batches/{id}/results", found))
