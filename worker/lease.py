"""A worker's hold on the task it is running: the heartbeat, and the reasons to stop."""

import logging
import os
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self

import orjson
from redis import RedisError

from worker.failures import Failure, failure
from worker.ledger import Lane, Ledger
from worker.logs import log, log_exception
from worker.settings import WorkerSettings

HEARTBEAT_SECONDS = 0.25
QUICK_LANE_CPU_SECONDS = 1.0
# Code that does not report progress for this long after it is told to stop loses its process.
_GRACE_SECONDS = 1.25


class Interrupted(BaseException):
    """The task is no longer this worker's. Not an Exception, so that no solver code catches it."""


class Lease:
    """While entered, a thread renews the lease and enforces cancellation and the time limit."""

    def __init__(
        self,
        ledger: Ledger,
        settings: WorkerSettings,
        lane: Lane,
        task: dict[str, Any],
        is_stopping: Callable[[], bool],
    ) -> None:
        self._ledger, self._settings, self._lane = ledger, settings, lane
        self._is_stopping = is_stopping
        self._claim = {"ref": task["ref"], "token": task["claim"]}
        self._time_left = settings.job_time_limit - float(task.get("spent", 0))
        self._started, self._cpu_started = time.monotonic(), time.process_time()
        self._share_done = 0.0
        self._lost = False
        self._done = threading.Event()

    def __enter__(self) -> Self:
        threading.Thread(target=self._watch, daemon=True).start()
        return self

    def __exit__(self, *exception: object) -> None:
        self._done.set()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._started

    def progress(self, share_done: float) -> None:
        """The computation's `Progress`."""
        if self._lost:
            raise Interrupted
        self._share_done = max(self._share_done, min(float(share_done), 1.0))

    def settle(self, action: str, *payloads: bytes, **fields: Any) -> None:
        """End the hold with a ledger action. If Redis is away, wait for it."""
        while not self._is_stopping():
            with suppress(RedisError):
                self._call(action, *payloads, **fields)
                return
            time.sleep(HEARTBEAT_SECONDS)
        self._call(action, *payloads, **fields)

    def fail(self, error: Failure) -> None:
        self.settle("fail", error=orjson.dumps(error).decode())

    def _call(self, action: str, *payloads: bytes, **fields: Any) -> None:
        seconds = round(self.seconds, 6)
        self._ledger.call(action, *payloads, seconds=seconds, **self._claim, **fields)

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
        if self._is_stopping():
            self._call("release", lane=self._lane)
        elif self.seconds > self._time_left:
            detail = (
                f"The job used more than {self._settings.job_time_limit:g} s of computing time. "
                "Ask for fewer paths or a smaller grid, or raise SURPLUS_JOB_TIME_LIMIT."
            )
            self.fail(failure("time-limit", detail))
        elif self._lane == "quick" and self._cpu_seconds() > QUICK_LANE_CPU_SECONDS:
            self._call("release", lane="long", slow=True)
        else:
            lease, progress = self._settings.lease_seconds, self._share_done
            return bool(self._ledger.call("beat", lease=lease, progress=progress, **self._claim))
        return False

    def _cpu_seconds(self) -> float:
        return time.process_time() - self._cpu_started
