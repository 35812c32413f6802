"""A worker's hold on the tasks of one message: the heartbeat, and the reasons to stop."""

import logging
import os
import secrets
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self

import orjson
from redis import RedisError

from worker.failures import Failure, failure
from worker.logs import log, log_exception
from worker.records import Message, Records
from worker.settings import WorkerSettings

HEARTBEAT_SECONDS = 0.25
QUICK_CPU_SECONDS = 1.0
"""Past this, a task leaves the quick queue, and the rest of a slice is sent in smaller ones."""
# Code that does not report progress for this long after it is told to stop loses its process.
_GRACE_SECONDS = 1.25

Task = dict[str, Any]


class Interrupted(BaseException):
    """The task is no longer this worker's. Not an Exception, so that no solver code catches it."""


class Lease:
    """While entered, a thread renews the lease and enforces cancellation and the time limit.

    The tasks' outcomes are written together when the lease ends, and any task that has none is
    given back.
    """

    def __init__(
        self,
        records: Records,
        settings: WorkerSettings,
        message: Message,
        is_stopping: Callable[[], bool],
    ) -> None:
        self._records, self._settings, self._is_stopping = records, settings, is_stopping
        self._claim = {"message": message["message"], "token": secrets.token_hex(8)}
        delivery = {"queue": message["queue"], "sent": message["sent"], **self._claim}
        self.tasks: list[Task] = (
            self.insist(lambda: records.call("claim", lease=settings.lease_seconds, **delivery))
            or []
        )
        self._must_be_quick = message["queue"] == "quick" or len(self.tasks) > 1
        # A slice soon ends by itself and shows no progress, so it need only keep its lease.
        self._seconds_between_beats = settings.lease_seconds / 5 if len(self.tasks) > 1 else 0
        self._outcomes: list[tuple[dict[str, Any], bytes, bytes]] = []
        self._lost = False
        self._done = threading.Event()

    def __enter__(self) -> Self:
        self._cpu_started, self._last_beat = time.process_time(), time.monotonic()
        self.begin(self.tasks[0])
        threading.Thread(target=self._watch, daemon=True).start()
        return self

    def __exit__(self, *exception: object) -> None:
        try:
            self.insist(self._finish)
        finally:
            self._done.set()

    @property
    def seconds(self) -> float:
        """Spent on the current task."""
        return time.monotonic() - self._started

    def begin(self, task: Task) -> None:
        self._started, self._share_done, self._task = time.monotonic(), 0.0, task

    def progress(self, share_done: float) -> None:
        """The computation's `Progress`."""
        if self._lost:
            raise Interrupted
        self._share_done = max(self._share_done, min(float(share_done), 1.0))

    def end(self, name: str, payload: bytes = b"", attachment: bytes = b"", **fields: Any) -> str:
        """Note the current task's outcome, by its name in workers.lua."""
        fields |= {"spent": self._task.get("spent", 0), "seconds": round(self.seconds, 6)}
        fields |= {"name": name, "ref": self._task["ref"]}
        self._outcomes.append((fields, payload, attachment))
        return name

    def fail(self, error: Failure) -> str:
        return self.end("failed", orjson.dumps(error))

    def insist(self, use_redis: Callable[[], Any]) -> Any:
        """If Redis is away, wait for it."""
        while not self._is_stopping():
            with suppress(RedisError):
                return use_redis()
            time.sleep(HEARTBEAT_SECONDS)
        return use_redis()

    def _finish(self, too_slow: str | None = None) -> None:
        ended = self._outcomes.copy()
        outcomes = [fields for fields, *_ in ended]
        payloads = [payload for _, payload, _ in ended] + [each for *_, each in ended if each]
        self._records.call("finish", *payloads, outcomes=outcomes, too_slow=too_slow, **self._claim)

    def _watch(self) -> None:
        while not self._lost:
            if self._done.wait(HEARTBEAT_SECONDS):
                return
            try:
                self._lost = not self._renew()
            except RedisError:
                continue
            except Exception:
                # A task that nothing watches could never be cancelled or timed out.
                log_exception("giving up a task whose lease cannot be renewed")
                self._lost = True
        if not self._done.wait(_GRACE_SECONDS):
            log("ending a process whose task would not stop", logging.WARNING)
            os._exit(1)

    def _renew(self) -> bool:
        settings, task, too_slow = self._settings, self._task, None
        if task.get("spent", 0) + self.seconds > settings.job_time_limit:
            detail = (
                f"The job used more than {settings.job_time_limit:g} s of computing time. "
                "Ask for fewer paths or a smaller grid, or raise SURPLUS_JOB_TIME_LIMIT."
            )
            self.fail(failure("time-limit", detail))
        elif self._must_be_quick and time.process_time() - self._cpu_started > QUICK_CPU_SECONDS:
            too_slow = task["ref"]
        elif not self._is_stopping() and self._beat(task):
            return True
        self._finish(too_slow)
        return False

    def _beat(self, task: Task) -> bool:
        """Whether the task is still this worker's, as far as it knows."""
        if time.monotonic() - self._last_beat < self._seconds_between_beats:
            return True
        beat = {"ref": task["ref"], "progress": self._share_done, **self._claim}
        is_held = self._records.call("beat", lease=self._settings.lease_seconds, **beat)
        self._last_beat = time.monotonic()
        return bool(is_held)
