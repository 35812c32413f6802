"""One Celery worker, serving one lane with a pool of processes."""

import logging
import multiprocessing
import os
import socket
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import orjson
from celery import signals
from celery.exceptions import SecurityWarning
from celery.worker.consumer import Consumer
from celery.worker.state import maybe_shutdown
from redis import RedisError

from solver_core.operations import reporting
from worker import doorbell
from worker.failures import failure
from worker.ledger import Lane, Ledger
from worker.logs import log
from worker.runner import Runner
from worker.settings import WorkerSettings

SWEEP_SECONDS = 1.0


def run(settings: WorkerSettings, lane: Lane, processes: int) -> None:
    """Work until SIGTERM, then give back whatever is running."""
    _quieten_celery()
    if lane == "long":
        reporting.warm_up()
    app = doorbell.celery_app(settings.redis_address)
    name = f"{lane}-{os.getpid()}@{socket.gethostname()}"
    ledger = Ledger(settings.redis_address)
    ring = partial(doorbell.ring, app, lane)
    stopping = multiprocessing.RawValue("b", False)
    runner = Runner(settings, lane, ring, lambda: bool(stopping.value))

    def work() -> None:
        runner.work()

    def begin_to_stop(**_: Any) -> None:
        stopping.value = True

    app.task(work, name=doorbell.TASK_NAME)
    signals.worker_shutting_down.connect(begin_to_stop, weak=False)
    worker = app.Worker(
        hostname=name,
        queues=[doorbell.queue_name(lane)],
        concurrency=processes,
        consumer_cls=_consumer(partial(_sweep, ledger, settings, lane, name, ring)),
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
        quiet=True,
    )
    try:
        worker.start()
    finally:
        with suppress(RedisError):
            ledger.call("leave", lane=lane, worker=name)


def _quieten_celery() -> None:
    signals.setup_logging.connect(lambda **_: None, weak=False)
    # It announces a shutdown on standard output, and does not stop if that pipe has closed.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    # Its advice is about a flag of Celery's own command, and about pickle, which is not accepted.
    warnings.filterwarnings("ignore", category=SecurityWarning)


def _consumer(sweep: Callable[[], None]) -> type:
    class SweepingConsumer(Consumer):  # type: ignore[misc]
        """Sweeps only while it is consuming, so a worker that is seen is one that can work."""

        def on_ready(self) -> None:
            super().on_ready()
            self.timer.call_repeatedly(SWEEP_SECONDS, sweep)
            sweep()

        def ensure_connected(self, connection: Any) -> Any:
            # Celery's own pauses between attempts grow to half a minute.
            return connection.ensure_connection(
                interval_start=0.5, interval_step=0, callback=maybe_shutdown
            )

    return SweepingConsumer


def _sweep(
    ledger: Ledger, settings: WorkerSettings, lane: Lane, name: str, ring: Callable[[], None]
) -> None:
    """Report for duty, requeue lost tasks, delete what has expired, and ring if nobody has."""
    detail = (
        f"The process running this job died {settings.max_attempts} times, most likely for lack "
        "of memory. Ask for a smaller grid or fewer paths, or give the workers more memory."
    )
    with suppress(RedisError):
        found = ledger.call(
            "sweep",
            lane=lane,
            worker=name,
            lease=settings.lease_seconds,
            max_attempts=settings.max_attempts,
            job_retention=settings.job_retention,
            result_retention=settings.result_retention,
            lost_error=orjson.dumps(failure("worker-lost", detail)).decode(),
        )
        for task in found["lost"]:
            log("task lost its worker", logging.WARNING, **task)
        if found["ring"]:
            ring()
