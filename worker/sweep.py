"""The consumer of a worker, which also sweeps the records once a second."""

import logging
from typing import Any

import orjson
from celery.worker import state
from celery.worker.consumer import Consumer
from redis import RedisError

from worker.failures import failure
from worker.logs import log
from worker.records import Records
from worker.redis_errors import explain_redis_error
from worker.settings import WorkerSettings

SWEEP_SECONDS = 1.0


class SweepingConsumer(Consumer):  # type: ignore[misc]
    """Sweeps only while it is consuming, so a worker that is seen is one that can work."""

    class Blueprint(Consumer.Blueprint):  # type: ignore[misc]
        # Workers need no news of each other, and among 100 it would be most of the traffic.
        default_steps = tuple(
            step
            for step in Consumer.Blueprint.default_steps
            if not step.endswith(("Mingle", "Gossip", "DelayedDelivery"))
        )

    settings: WorkerSettings
    records: Records
    _accepted_while_free: int | None = None
    _trouble: str | None = None

    def on_ready(self) -> None:
        super().on_ready()
        self._accepted_while_free = None
        self.timer.call_repeatedly(SWEEP_SECONDS, self._sweep)
        self._sweep()

    def ensure_connected(self, connection: Any) -> Any:
        # Celery's own pauses between attempts grow to half a minute.
        return connection.ensure_connection(
            lambda error, _: self._report(f"The broker cannot be reached: {error}"),
            interval_start=0.5,
            interval_step=0,
            callback=state.maybe_shutdown,
        )

    def _report(self, trouble: str | None) -> None:
        """Logs each new trouble once."""
        if trouble and trouble != self._trouble:
            log("worker is waiting", logging.WARNING, cause=trouble)
        self._trouble = trouble

    def _was_idle(self) -> bool:
        """Whether a process has been free since the last sweep, and no message came for it."""
        # A reconnection empties the reserved requests, but not the active ones.
        is_free = len({*state.reserved_requests, *state.active_requests}) < self.pool.num_processes
        before = self._accepted_while_free
        self._accepted_while_free = state.all_total_count[0] if is_free else None
        return is_free and before == self._accepted_while_free

    def _sweep(self) -> None:
        """Report for duty, send again what was lost, and delete what has expired."""
        settings = self.settings
        detail = (
            f"The process running this job died {settings.max_attempts} times, most likely for "
            "lack of memory. Ask for a smaller grid or fewer paths, or give the workers more."
        )
        try:
            lost = self.records.call(
                "sweep",
                queues=[queue.name for queue in self.task_consumer.queues],
                worker=self.hostname,
                is_idle=self._was_idle(),
                lease=settings.lease_seconds,
                max_attempts=settings.max_attempts,
                job_retention=settings.job_retention,
                result_retention=settings.result_retention,
                lost_error=orjson.dumps(failure("worker-lost", detail)).decode(),
            )
        except RedisError as error:
            return self._report(f"{explain_redis_error(error)} ({error})")
        for message in lost:
            log("task lost its worker", logging.WARNING, **message)
        return self._report(None)
