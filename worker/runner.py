"""What a pool process does with a Celery message: claim its tasks, and run them."""

import logging
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from math import ceil
from typing import Any

from pydantic import BaseModel
from redis import RedisError

from solver_core import SurplusError
from solver_core.operations import formats
from solver_core.operations.operation import Operation, Output, Split, Unfinished
from worker.failures import explain
from worker.lease import Interrupted, Lease, Task
from worker.logs import log, log_exception
from worker.records import Message, Records, key
from worker.settings import WorkerSettings

# A larger attachment is written by itself: a script would copy it twice.
_MOST_BYTES_WITH_AN_OUTCOME = 2**20


class JobFailed(Exception):
    """Tells Celery, and so Flower, that no task of a message succeeded. The job has the reason."""


class Runner:
    def __init__(
        self, settings: WorkerSettings, records: Records, is_stopping: Callable[[], bool]
    ) -> None:
        self._settings, self._records, self._is_stopping = settings, records, is_stopping
        self._plans: dict[tuple[str, str], Any] = {}

    def run(self, operation: Operation, message: Message) -> dict[str, int]:
        """How many tasks had each outcome: none, if they were cancelled or ran elsewhere."""
        ended: list[dict[str, Any]] = []
        lease = Lease(self._records, self._settings, message, self._is_stopping)
        if lease.tasks:
            with lease:
                requests = lease.insist(lambda: self._requests(lease.tasks))
                for task, request in zip(lease.tasks, requests, strict=True):
                    task |= {"request": request, "part": message.get("part")}
                    ended.append(self._run(operation, task, lease, message))
                    if ended[-1]["outcome"] == "interrupted":
                        break
        for entry in ended:
            log("task ended", **entry)
        outcomes = Counter(entry["outcome"] for entry in ended)
        if "split" not in outcomes and "part_done" not in outcomes:
            self._plans.clear()
        if set(outcomes) == {"failed"}:
            raise JobFailed(message["job_id"])
        return dict(outcomes)

    def _requests(self, tasks: list[Task]) -> list[bytes | None]:
        if "request" in tasks[0]:
            return [tasks[0]["request"].encode()]
        with self._records.redis.pipeline(transaction=False) as reads:
            for task in tasks:
                reads.hget(key("task", _whole(task)), "request")
            found: list[bytes | None] = reads.execute()
        return found

    def _run(
        self, operation: Operation, task: Task, lease: Lease, message: Message
    ) -> dict[str, Any]:
        """Gives what is to be logged, once the outcome is on record."""
        context: dict[str, Any] = {"part": message["part"]} if "part" in message else {}
        context.update(request_id=message["request_id"], job_id=task["job_id"], kind=operation.kind)
        log("task started", logging.DEBUG, queue=message["queue"], **context)
        lease.begin(task)
        try:
            lease.progress(0.0)
            outcome = self._advance(operation, task, lease)
        except (Interrupted, RedisError):
            outcome = "interrupted"
        except Exception as error:
            if not isinstance(error, SurplusError):
                log_exception("task raised", **context)
            outcome = lease.fail(explain(error))
        return {"outcome": outcome, "seconds": round(lease.seconds, 4), **context}

    def _advance(self, operation: Operation, task: Task, lease: Lease) -> str:
        """Take the task's next step: compute it, split it, run a part, or combine the parts."""
        if task.get("version", operation.version) != operation.version:
            return lease.end("restarted")
        request = operation.request_type.model_validate_json(_still_there(task["request"]))
        if not isinstance(operation.compute, Split):
            return self._store(operation, task, lease, operation.compute(request, lease.progress))
        split = operation.compute
        plan = self._plan(split, request, task, lease)
        if task["part"] is not None:
            arrays = split.run_part(plan, task["part"], lease.progress)
            return lease.end("part_done", formats.pack(arrays))
        if "parts" in task:
            parts: Iterable[formats.Arrays] = self._parts(task, lease)
        elif split.count(plan) == 1:
            parts = [split.run_part(plan, 0, lease.progress)]
        else:
            return _end_split(operation, split, plan, lease)
        found = split.combine(plan, parts)
        if isinstance(found, Unfinished):
            plan = split.plan(request, found.notes, lease.progress)
            return _end_split(operation, split, plan, lease, found.notes)
        return self._store(operation, task, lease, found)

    def _plan(self, split: Split, request: BaseModel, task: Task, lease: Lease) -> Any:
        """The last plan is kept, because the next task is likely a part of the same whole."""
        if (name := (_whole(task), task.get("notes", ""))) not in self._plans:
            self._plans = {name: split.plan(request, name[1], lambda _: lease.progress(0.0))}
        return self._plans[name]

    def _parts(self, task: Task, lease: Lease) -> Iterator[formats.Arrays]:
        for index in range(task["parts"]):
            lease.progress(1.0)
            packed = self._records.redis.hget(key("parts", task["ref"]), index)
            yield formats.unpack(_still_there(packed))

    def _store(
        self, operation: Operation, task: Task, lease: Lease, output: BaseModel | Output
    ) -> str:
        result = output.result if isinstance(output, Output) else output
        result_id, body = operation.write_result(task["request"], result)
        also: dict[str, Any] = {}
        # Thousands of a batch's grids would only push out those that are being looked at.
        if isinstance(output, Output) and "direct" in task:
            attachment, lifetime = output.attachment(), ceil(self._settings.cache_retention * 1000)
            if 0 < len(attachment) <= _MOST_BYTES_WITH_AN_OUTCOME:
                also = {"attachment": attachment, "attached_for": str(lifetime)}
            else:
                name = key("attachment", task["ref"].partition(":")[0], result_id)
                # Without room for it the job still succeeds: it can be computed again.
                with suppress(RedisError):
                    self._records.redis.set(name, attachment, px=lifetime)
        if operation.by_product:
            other, product = operation.by_product(result)
            product_id, product_body = other.write_result(b"", product)
            also["by_product"] = {"kind": other.kind, "id": product_id, "body": product_body}
        return lease.end("succeeded", body.encode(), id=result_id, **also)


def _end_split(operation: Operation, split: Split, plan: Any, lease: Lease, notes: str = "") -> str:
    before, after = split.span(plan)
    fields: dict[str, Any] = {"parts": split.count(plan), "before": before, "after": after}
    return lease.end("split", notes.encode(), version=operation.version, **fields)


def _whole(task: Task) -> str:
    return str(task["ref"].partition("#")[0])


def _still_there(found: bytes | None) -> bytes:
    """What is missing was deleted with the task, by a cancellation."""
    if found is None:
        raise Interrupted
    return found
