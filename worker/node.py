"""A Celery worker: a task for each kind of computation, and a pool of processes to run them."""

import multiprocessing
import os
import socket
import warnings
from contextlib import suppress
from functools import partial
from typing import Any

from celery import signals
from celery.exceptions import CPendingDeprecationWarning, SecurityWarning
from redis import RedisError

from solver_core.operations import reporting
from solver_core.operations.operation import Operation
from solver_core.operations.table import OPERATIONS
from worker import broker
from worker.records import QUEUES, Queue, Records
from worker.runner import JobFailed, Runner
from worker.settings import WorkerSettings
from worker.sweep import SweepingConsumer


def worker_app(settings: WorkerSettings) -> Any:
    """Its worker runs until SIGTERM, and then gives back whatever is running."""
    # Celery's advice is about pickle, which is not accepted, and about stopping tasks when the
    # broker is lost, which the lease makes needless.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    warnings.filterwarnings("ignore", category=CPendingDeprecationWarning)
    app = broker.celery_app(settings)
    records = Records(settings.redis_address, partial(broker.send, app))
    stopping = multiprocessing.RawValue("b", False)
    runner = Runner(settings, records, lambda: bool(stopping.value))

    def register(operation: Operation) -> None:
        def compute(**message: Any) -> dict[str, int]:
            return runner.run(operation, message)

        app.task(compute, name=broker.task_name(operation.kind), throws=(JobFailed,), shared=False)

    def begin_to_stop(**_: Any) -> None:
        stopping.value = True

    def leave(sender: Any, **_: Any) -> None:
        with suppress(RedisError):
            records.call("leave", queues=QUEUES, worker=sender.hostname)

    for operation in OPERATIONS.values():
        register(operation)
    connected = {"settings": settings, "records": records}
    app.conf.worker_consumer = type("Consumer", (SweepingConsumer,), connected)
    signals.worker_init.connect(_load_charts)
    signals.worker_shutting_down.connect(begin_to_stop, weak=False)
    signals.worker_shutdown.connect(leave, weak=False)
    return app


def _load_charts(sender: Any, **_: Any) -> None:
    if "long" in sender.app.amqp.queues.consume_from:
        reporting.warm_up()


def run(settings: WorkerSettings, queue: Queue, processes: int) -> None:
    """Serve one queue, under a supervisor that has set up the logs."""
    signals.setup_logging.connect(lambda **_: None, weak=False)
    # Celery announces a shutdown on standard output, and does not stop if that pipe has closed.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    name = f"{queue}-{os.getpid()}@{socket.gethostname()}"
    app = worker_app(settings)
    app.Worker(hostname=name, queues=[queue], concurrency=processes, quiet=True).start()
