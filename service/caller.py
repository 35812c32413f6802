"""One caller's view of the service. Every route that computes goes through `Caller.compute`."""

import hashlib
import re
import secrets
from contextlib import suppress
from typing import Annotated, Any

import orjson
from fastapi import Depends, Header, Path, Request, Response
from pydantic import BaseModel, ValidationError

from service.http.problems import ProblemError
from service.http.responses import accepted, json_response, to_json
from service.lookups import SolutionCache
from service.results import linked, with_version_warning, work_item
from service.schemas import Job
from service.settings import Settings
from service.store import Entry, Store
from service.workbooks import job_error
from solver_core import Solution, restore
from solver_core.operations import formats
from solver_core.operations.operation import Operation
from solver_core.operations.table import OPERATIONS, SOLUTION
from solver_core.results import SolutionSummary
from solver_core.schema import Notice

DEFAULT_WAIT_SECONDS = 10
DEFAULT_GET_WAIT_SECONDS = 60
"""Longer, because a browser that follows a link to a report cannot follow a job."""
MAX_WAIT_SECONDS = 300
_ITEMS_AT_A_TIME = 250

Id = Annotated[str, Path(description="As the service gave it.")]
Prefer = Annotated[
    str | None,
    Header(
        alias="Prefer",
        description=f"`wait=N` waits up to N seconds (at most {MAX_WAIT_SECONDS}) for the work "
        "to end; `respond-async` does not wait.",
    ),
]
IdempotencyKey = Annotated[
    str | None,
    Header(
        alias="Idempotency-Key",
        max_length=255,
        description="Makes a retry safe: the same key and request give the same job.",
    ),
]


class StillRunning(Exception):
    """What the caller asked for needs a job that has not ended. Answered with a 202."""

    def __init__(self, job: Entry) -> None:
        self.response = accepted(Job.from_record(job))


class Caller:
    def __init__(self, request: Request, idempotency_key: str | None) -> None:
        self.store: Store = request.app.state.store
        self.settings: Settings = request.app.state.settings
        self.owner: str = request.scope["owner"]
        self._solutions: SolutionCache = request.app.state.solutions
        self._request_id: str = request.scope["request_id"]
        self._prefer = ",".join(request.headers.getlist("Prefer")).lower()
        self._idempotency_key = idempotency_key

    async def call(self, action: str, *payloads: bytes, **fields: Any) -> Any:
        return await self.store.call(action, *payloads, owner=self.owner, **fields)

    async def find(self, action: str, name: str, id: str, **fields: Any) -> Entry:
        """The caller's record of that id, or a 404 that calls it `name`."""
        found: Entry | None = await self.call(action, id=id, **fields)
        if not found:
            raise not_found(name)
        return found

    async def compute(self, operation: Operation, request: BaseModel) -> Response:
        """The result if it is cached or ready within the wait, otherwise a 202 with the job."""
        return await self.compute_item(work_item(operation, request))

    async def compute_item(self, item: Entry) -> Response:
        """The item may have a workbook's `cells` and `warnings`, which its job then keeps."""
        if not self._idempotency_key and (body := await self.call("cached", digest=item["digest"])):
            return json_response(_answer(item, body), headers={"X-Cache": "hit"})
        job = await self._start(item)
        response = self.outcome(await self.wait("job", job, DEFAULT_WAIT_SECONDS))
        response.headers["X-Cache"] = "hit" if "cached" in job else "miss"
        return response

    def outcome(self, job: Entry) -> Response:
        """The job's result, its error, or a 202."""
        try:
            _require_success(job)
        except (StillRunning, ProblemError) as other:
            response = other.response
        else:
            if "result" not in job:
                raise not_found("result")
            response = json_response(_answer(job, job["result"]))
        response.headers["X-Job-Id"] = job["id"]
        return response

    async def result(self, collection: str, id: str) -> tuple[Operation, str]:
        """A stored result's operation and JSON."""
        found = await self.find("result", "result", id)
        operation = OPERATIONS[found["kind"]]
        if operation.collection != collection:
            raise not_found("result of this kind")
        return operation, found["body"]

    async def current_result(self, collection: str, id: str) -> str:
        """A stored result's JSON, for lookups and reports, which must not mix two versions.

        Another version's is computed again from its request, where that is all that it needs.
        """
        operation, body = await self.result(collection, id)
        stored = orjson.loads(body)
        if stored["engine_version"] == operation.version:
            return body
        if operation.resolves:
            item = work_item(operation, _stored_request(operation, stored["request"]))
            if not (body := await self.call("cached", digest=item["digest"])):
                job = await self._start(item)
                job = await self.wait("job", job, DEFAULT_GET_WAIT_SECONDS)
                _require_success(job)
                body = job["result"]
        return with_version_warning(operation, body, stored["engine_version"])

    async def solution(self, id: str) -> Solution:
        """Ready for lookups, and kept in this process's memory."""
        if solution := self._solutions.get(self.owner, id):
            return solution
        body = await self.current_result(SOLUTION.collection, id)
        summary = SolutionSummary.model_validate_json(body)
        packed = await self.attachment(SOLUTION, summary.request)
        # Another request may have loaded it while this one waited.
        if not (solution := self._solutions.get(self.owner, id)):
            solution = restore(summary, formats.unpack(packed))
            self._solutions.put(self.owner, id, solution)
        return solution

    async def show(self, collection: str, id: str) -> Response:
        return json_response(linked(*await self.result(collection, id)))

    async def attachment(self, operation: Operation, request: BaseModel) -> bytes:
        """The bulky part of a resolved request's output, computed again if it was evicted."""
        item = work_item(operation, request)
        found = await self.store.attachment(self.owner, item["digest"])
        # The first try may join a batch's task, which keeps no attachment.
        for _ in range(2):
            if found is None:
                job = await self._start(item, refresh=True)
                _require_success(await self.wait("job", job, DEFAULT_GET_WAIT_SECONDS))
                found = await self.store.attachment(self.owner, item["digest"])
        if found is None:
            detail = "Redis has no room for this result. Try later, or give it more memory."
            raise ProblemError.of("unavailable", detail, retry_after=60)
        return found

    async def submit_batch(self, items: list[Entry], warnings: list[Notice]) -> Entry:
        starts = range(0, len(items), _ITEMS_AT_A_TIME)
        lists = [orjson.dumps(items[start : start + _ITEMS_AT_A_TIME]) for start in starts]
        fields = {"queue": "long", "total": len(items), "warnings": to_json(warnings).decode()}
        return await self.settled(await self._submit("submit_batch", items, lists, **fields))

    async def settled(self, batch: Entry) -> Entry:
        """The batch once its items are entered or cancelled. If Redis goes, a sweep does that."""
        more = True
        with suppress(ProblemError):
            while more:
                answer = await self.call("settle_batch", id=batch["id"])
                more, batch = answer["more"], answer["record"]
        return batch

    async def wait(self, action: str, record: Entry, default_seconds: float = 0) -> Entry:
        """Wait for a job or batch for as long as the caller prefers."""
        seconds = 0 if "respond-async" in self._prefer else default_seconds
        if asked := re.search(r'\bwait\s*=\s*"?([0-9]+(\.[0-9]+)?)', self._prefer):
            seconds = min(float(asked[1]), MAX_WAIT_SECONDS)
        return await self.store.wait(
            record, seconds, lambda: self.find(action, action, record["id"], with_result=True)
        )

    async def _start(self, item: Entry, **flags: bool) -> Entry:
        queue = "quick" if item["quick"] else "long"
        fields = {"queue": queue, "kind": item["kind"], "digest": item["digest"], **flags}
        fields |= {name: item.get(name) for name in ("cells", "warnings")}
        return await self._submit("submit_job", [item], [_as_bytes(item["request"])], **fields)

    async def _submit(
        self, action: str, items: list[Entry], payloads: list[bytes], **fields: Any
    ) -> Entry:
        key = self._idempotency_key
        answer = await self.call(
            action,
            *payloads,
            id=secrets.token_hex(12),
            request_id=self._request_id,
            max_queue_depth=self.settings.max_queue_depth,
            idempotency_key=_hash(key) if key else None,
            fingerprint=_fingerprint(items) if key else None,
            **fields,
        )
        if answer.get("refused") == "conflict":
            detail = "This Idempotency-Key came with a different request before. Use a new key."
            raise ProblemError.of("idempotency-conflict", detail)
        if answer.get("refused") == "full":
            detail = (
                f"{answer['depth']:,} tasks are waiting, and {len(items):,} more would pass the "
                f"limit of {self.settings.max_queue_depth:,}. Try again when some have run."
            )
            raise ProblemError.of("queue-full", detail, retry_after=10)
        record: Entry = answer["record"]
        return record


def not_found(name: str) -> ProblemError:
    detail = f"There is no {name} with this id. If it has expired, post the request again."
    return ProblemError.of("not-found", detail)


def _answer(work: Entry, body: str) -> Entry:
    result = linked(OPERATIONS[work["kind"]], body)
    if "warnings" in work:
        result["warnings"] += orjson.loads(work["warnings"])
    return result


def _stored_request(operation: Operation, request: Entry) -> BaseModel:
    try:
        return operation.request_type.model_validate(request)
    except ValidationError:
        detail = (
            "An earlier version computed this result, from a request that this one refuses. "
            "Post the result's `request` to see what to change."
        )
        raise ProblemError.of("engine-changed", detail) from None


def _hash(value: Any) -> str:
    return hashlib.sha256(orjson.dumps(value)).hexdigest()


def _as_bytes(request: str | bytes) -> bytes:
    return request.encode() if isinstance(request, str) else request


def _fingerprint(items: list[Entry]) -> str:
    return _hash([_item_hash(item) for item in items])


def _item_hash(item: Entry) -> str:
    """Leaves out what a version decides, so that a retry after an upgrade is the same request."""
    lasting = {name: item[name] for name in item if name != "quick"} | {"digest": None}
    if not isinstance(request := item.get("request"), bytes):
        return _hash(lasting)
    # The same hash, without copying an upload.
    before, after = orjson.dumps(lasting | {"request": "@"}).split(b"@")
    hashed = hashlib.sha256(before)
    for start in range(0, len(request), 2**20):
        hashed.update(request[start : start + 2**20].replace(b"\\", b"\\\\").replace(b'"', b'\\"'))
    hashed.update(after)
    return hashed.hexdigest()


def _require_success(job: Entry) -> None:
    if error := job_error(job):
        raise ProblemError(error)
    if job["status"] == "cancelled":
        raise ProblemError.of("cancelled", "The job was cancelled. Post the request again.")
    if job["status"] != "succeeded":
        raise StillRunning(job)


async def _reader(request: Request) -> Caller:
    return Caller(request, None)


# `prefer` is declared for the OpenAPI document. FastAPI would read only its first line.
async def _waiter(request: Request, prefer: Prefer = None) -> Caller:
    return Caller(request, None)


async def _submitter(request: Request, prefer: Prefer = None, key: IdempotencyKey = None) -> Caller:
    return Caller(request, key)


Reader = Annotated[Caller, Depends(_reader)]
Waiter = Annotated[Caller, Depends(_waiter)]
Submitter = Annotated[Caller, Depends(_submitter)]
