"""What a batch is sent as, and reported as."""

from typing import TYPE_CHECKING, Annotated, Any, Literal, Self, get_args

import orjson
import pydantic_core
from pydantic import Field, SkipValidation, model_validator

from service.results import linked
from service.schemas import AnyResult, Page, Paging, Problem, Status, Tracked, times
from solver_core.operations.table import BATCH_KINDS, OPERATIONS
from solver_core.schema import Notice, Parameters, Record, refuse
from solver_core.tables import FileFormat

if TYPE_CHECKING:
    Kind = str
else:
    Kind = Literal[BATCH_KINDS]

MAX_NAME_LENGTH = 1000


class BatchItem(Parameters):
    """One computation. If it is not valid, it alone fails."""

    name: str | None = Field(None, max_length=MAX_NAME_LENGTH, description="Your label for it.")
    kind: Kind | None = Field(None, description="By default, the batch's.")
    request: dict[str, Any] = Field(description="As the route of that kind takes it.")


class BatchRequest(Parameters):
    """Either `items`, or `base` with `sweep`."""

    kind: Kind = Field("solution", description="What to compute.")
    items: list[SkipValidation[BatchItem]] | None = Field(
        None, min_length=1, description="The computations, one by one."
    )
    base: dict[str, Any] | None = Field(None, description="The request that `sweep` varies.")
    sweep: dict[str, Annotated[list[Any], Field(min_length=1)]] | None = Field(
        None,
        min_length=1,
        max_length=50,
        description="Values for fields of `base`, by dotted path. Each combination is an item, "
        "and the last field varies fastest.",
    )

    @model_validator(mode="after")
    def _check_form(self) -> Self:
        given = [name for name in ("items", "base", "sweep") if getattr(self, name) is not None]
        if given not in (["items"], ["base", "sweep"]):
            refuse(("items",), 'Give either "items", or "base" together with "sweep".')
        return self


class TableOptions(FileFormat):
    """What goes with a table of scenarios."""

    base: str | None = Field(
        None,
        description="The request that the rows change: JSON, or a preset's name.",
        examples=["paper-baseline"],
    )
    kind: Kind = Field("solution", description="What to compute.")


class Counts(Record):
    """How many items have each status."""

    queued: int = Field(description="Waiting for a worker.")
    running: int = Field(description="Being computed.")
    succeeded: int = Field(description="With a result.")
    failed: int = Field(description="With an error.")
    cancelled: int = Field(description="Stopped by the caller.")


class Batch(Tracked):
    """Many jobs. It has `succeeded` once all have ended, unless all failed: see `counts`."""

    total: int = Field(description="How many items it has.")
    counts: Counts = Field(description="Its items by status.")
    warnings: list[Notice] = Field(description="About how a table was read.")

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> Self:
        total, path = int(record["total"]), f"/v1/batches/{record['id']}"
        counts = Counts(**{status: int(record.get(status, 0)) for status in get_args(Status)})
        status: Status = "running" if "started" in record else "queued"
        if "finished" in record:
            status = "failed" if counts.failed == total else "succeeded"
        return cls(
            id=record["id"],
            status="cancelled" if "stopped" in record else status,
            progress=1 - int(record["open"]) / total,
            total=total,
            counts=counts,
            warnings=orjson.loads(record["warnings"]),
            links={"self": path, "results": f"{path}/results"},
            **times(record),
        )


class BatchPage(Page):
    """Batches, newest first."""

    items: list[Batch] = Field(description="This page's batches.")


class ItemResult(Record):
    """How one item stands."""

    index: int = Field(description="Its place in the batch, from 0.")
    name: str | None = Field(description="Its label.")
    kind: str = Field(description="What is computed.")
    parameters: dict[str, Any] = Field(description="What its sweep or table row set, by path.")
    job_id: str = Field(description="Its job, which can be cancelled alone.")
    status: Status = Field(description="Its job's.")
    result: AnyResult | None = Field(description="Once it has succeeded, until that expires.")
    error: Problem | None = Field(description="Why it failed.")

    @classmethod
    def from_record(cls, job: dict[str, Any]) -> Self:
        result = linked(OPERATIONS[job["kind"]], job["result"]) if "result" in job else None
        return cls(
            index=int(job["id"].rpartition("-")[2]),
            kind=job["kind"],
            job_id=job["id"],
            status=job["status"],
            result=AnyResult(**result) if result else None,
            error=orjson.loads(job.get("error", "null")),
            **pydantic_core.from_json(job["label"]),
        )


class ItemPage(Page):
    """A batch's items, in the order given. A page of large results may hold fewer than `limit`."""

    items: list[ItemResult] = Field(description="This page's items.")


class ResultOptions(Paging):
    format: Literal["json", "csv"] = Field(
        "json", description="CSV has every item in one flat table, whatever the paging."
    )
