"""What a pool process does when the doorbell rings: run its lane's tasks until none is left."""

import logging
import secrets
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from datetime import timedelta
from typing import Any

from pydantic import BaseModel
from redis import RedisError

from solver_core import ENGINE_VERSION, SurplusError
from solver_core.operations import formats
from solver_core.operations.operation import Operation, Output, Split
from solver_core.operations.table import OPERATIONS
from worker.failures import explain, failure
from worker.lease import Interrupted, Lease
from worker.ledger import Lane, Ledger, key
from worker.logs import log, log_exception
from worker.settings import WorkerSettings

Task = dict[str, Any]


class Runner:
    def __init__(
        self,
        settings: WorkerSettings,
        lane: Lane,
        ring: Callable[[], None],
        is_stopping: Callable[[], bool],
    ) -> None:
        self._settings, self._lane = settings, lane
        self._ring, self._is_stopping = ring, is_stopping
        self._ledger = Ledger(settings.redis_address)
        self._plans: dict[str, Any] = {}

    def work(self) -> None:
        try:
            while not self._is_stopping() and (task := self._claim()):
                self._run(task)
        except RedisError as error:
            log("Redis is away", logging.WARNING, cause=type(error).__name__)
        finally:
            self._plans.clear()

    def _claim(self) -> Task | None:
        token, lease = secrets.token_hex(8), self._settings.lease_seconds
        task = self._ledger.call("claim", lane=self._lane, token=token, lease=lease)
        if not task:
            return None
        if task["ring"]:
            self._ring()
        return {**task, "claim": token}

    def _run(self, task: Task) -> None:
        context = {
            name: task[name] for name in ("request_id", "job_id", "kind", "part") if name in task
        }
        log("task started", logging.DEBUG, lane=self._lane, **context)
        with Lease(self._ledger, self._settings, self._lane, task, self._is_stopping) as lease:
            try:
                outcome = self._advance(task, lease)
            except Interrupted:
                outcome = "interrupted"
            except RedisError:
                raise
            except Exception as error:
                if not isinstance(error, SurplusError):
                    log_exception("task raised", **context)
                lease.fail(explain(error))
                outcome = "failed"
        log("task ended", outcome=outcome, seconds=round(lease.seconds, 4), **context)

    def _advance(self, task: Task, lease: Lease) -> str:
        """Take the task's next step: compute it, split it, run a part, or combine the parts."""
        operation = OPERATIONS[task["kind"]]
        if task.get("engine", operation.version) != operation.version:
            detail = "The service was upgraded in the middle of this job. Submit it again."
            lease.fail(failure("engine-changed", detail))
            return "failed"
        task["request"] = self._read(key("task", task["whole"]), "request")
        request = operation.request_type.model_validate_json(task["request"])
        if not isinstance(operation.compute, Split):
            return self._store(operation, task, lease, operation.compute(request, lease.progress))
        split = operation.compute
        plan = self._plan(split, request, task, lease)
        if "part" in task:
            arrays = split.run_part(plan, int(task["part"]), lease.progress)
            lease.settle("finish_part", formats.pack(arrays))
            return "succeeded"
        if "parts" in task:
            parts: Iterable[formats.Arrays] = self._parts(task, lease)
        elif split.count(plan) == 1:
            parts = [split.run_part(plan, 0, lease.progress)]
        else:
            lease.settle(
                "split", parts=split.count(plan), lane=self._lane, engine=operation.version
            )
            return "split"
        return self._store(operation, task, lease, split.combine(plan, parts))

    def _plan(self, split: Split, request: BaseModel, task: Task, lease: Lease) -> Any:
        """The last plan is kept, because the next task is likely a part of the same whole."""
        if task["digest"] not in self._plans:
            self._plans = {task["digest"]: split.prepare(request, lambda _: lease.progress(0.0))}
        return self._plans[task["digest"]]

    def _parts(self, task: Task, lease: Lease) -> Iterator[formats.Arrays]:
        for index in range(int(task["parts"])):
            lease.progress(1.0)
            yield formats.unpack(self._read(key("parts", task["ref"]), str(index)))

    def _read(self, name: str, field: str) -> bytes:
        """What is missing was deleted with the task, by a cancellation."""
        found: bytes | None = self._ledger.redis.hget(name, field)
        if found is None:
            raise Interrupted
        return found

    def _store(
        self, operation: Operation, task: Task, lease: Lease, output: BaseModel | Output
    ) -> str:
        result = output.result if isinstance(output, Output) else output
        result_id, body = operation.write_result(task["request"], result)
        # Thousands of a batch's grids would only push out those that are being looked at.
        if isinstance(output, Output) and "direct" in task:
            name = key("attachment", task["owner"], result_id)
            lifetime = timedelta(seconds=self._settings.cache_retention)
            # Without room for it the job still succeeds: an attachment can be computed again.
            with suppress(RedisError):
                self._ledger.redis.set(name, output.attachment(), px=lifetime)
        lease.settle("succeed", id=result_id, body=body, engine=ENGINE_VERSION)
        return "succeeded"
