"""The records that the API adds to the solver's own."""

from datetime import UTC, datetime
from functools import cache
from typing import Any, Literal, Self

import orjson
from pydantic import BaseModel, ConfigDict, Field, create_model

from service.workbooks import job_error
from solver_core.results import Admissibility
from solver_core.schema import Notice, Parameters, Record, is_none

Status = Literal["queued", "running", "succeeded", "failed", "cancelled"]
Links = dict[str, str]


class FieldError(Record):
    """One thing to change in a request."""

    pointer: str = Field(description="JSON pointer to the field.", examples=["/model/horizon"])
    detail: str = Field(description="The cause and the remedy.")


class Problem(Record):
    """An error, as in RFC 9457."""

    type: str = Field(
        description="Stable name to branch on.", examples=["urn:surplus:problem:invalid-request"]
    )
    title: str = Field(description="The type in words.")
    status: int = Field(description="The HTTP status.", examples=[422])
    detail: str = Field(description="The cause and the remedy.")
    errors: list[FieldError] | None = Field(
        None, exclude_if=is_none, description="The fields to change."
    )
    admissibility: Admissibility | None = Field(
        None, exclude_if=is_none, description="For an inadmissible model: the room that it has."
    )


class Stored(Record):
    """What every result has."""

    id: str = Field(description="Hash of the resolved request and the engine's version.")
    engine_version: str = Field(description="Changes whenever the numbers may.")
    links: Links = Field(description="Paths of this result and of what can be made from it.")


class AnyResult(Stored):
    """A result of the job's or item's kind, as the route of that kind gives it."""

    model_config = ConfigDict(extra="allow")


@cache
def stored(result_type: type[BaseModel]) -> type[BaseModel]:
    """The schema of a solver's result as the API gives it."""
    model: type[BaseModel] = create_model(
        result_type.__name__, __base__=(result_type, Stored), __doc__=result_type.__doc__
    )
    return model


class Overview(Record):
    """A result as the command and the report show it."""

    blocks: list[dict[str, Any]] = Field(
        description="In reading order. `kind` is Lead, Heading, Paragraph, Caution, Table, "
        "Warnings or Figure. All text is plain, and its wording may change."
    )


class Tracked(Record):
    """Work that takes time."""

    id: str = Field(description="Names it in URLs.")
    status: Status = Field(description="The last three are final.")
    progress: float = Field(description="The share done, from 0 to 1.")
    created_at: datetime = Field(description="When it was accepted.")
    started_at: datetime | None = Field(description="When a worker first took it.")
    finished_at: datetime | None = Field(description="When it ended.")
    links: Links = Field(description="Paths of itself and of its outcome.")


def times(record: dict[str, Any]) -> dict[str, Any]:
    """A stored record's times as the fields of `Tracked`."""
    return {
        f"{name}_at": datetime.fromtimestamp(int(record[name]) / 1000, UTC)
        if name in record
        else None
        for name in ("created", "started", "finished")
    }


class Job(Tracked):
    """One caller's request for one computation."""

    kind: str = Field(description="What is computed.", examples=["solution"])
    request_id: str = Field(description="X-Request-Id of its submission, as in the logs.")
    result_id: str | None = Field(description="The result's id, once it has succeeded.")
    error: Problem | None = Field(description="Why it failed.")
    warnings: list[Notice] | None = Field(
        None, exclude_if=is_none, description="About how a workbook was read."
    )

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> Self:
        path = f"/v1/jobs/{record['id']}"
        return cls(
            id=record["id"],
            kind=record["kind"],
            status=record["status"],
            progress=1.0 if record["status"] == "succeeded" else record.get("progress", 0.0),
            request_id=record["request_id"],
            result_id=record.get("result_id"),
            error=job_error(record),
            warnings=orjson.loads(record.get("warnings", "null")),
            links={"self": path, "result": f"{path}/result"},
            **times(record),
        )


class Paging(Parameters):
    offset: int = Field(0, ge=0, le=10**9, description="How many to skip.")
    limit: int = Field(100, ge=1, le=1000, description="The most to give.")

    def page(self, path: str, found: dict[str, Any]) -> dict[str, Any]:
        """The fields of `Page` for the records that were found."""
        offset, total = self.offset + len(found["records"]), found["total"]
        following = f"{path}?offset={offset}&limit={self.limit}" if offset < total else None
        return {"total": total, "next": following}


class Page(Record):
    total: int = Field(description="How many there are on all pages.")
    next: str | None = Field(description="Path of the next page; null on the last.")


class JobPage(Page):
    """Jobs, newest first."""

    items: list[Job] = Field(description="This page's jobs.")
