"""The parts of the service, and the three ways to start them."""

import gc
import os
import signal
import socket
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from pydantic import SecretStr
from redis import RedisError

from service.launch import preflight
from service.launch.embedded_redis import EmbeddedRedis
from service.launch.errors import LaunchError
from service.launch.supervisor import Tier, supervise
from service.settings import Settings
from worker import logs
from worker.ledger import LANES, WORKER_SEEN_WITHIN_SECONDS, Ledger

_MAX_DEFAULT_WORKERS = 8


def serve(host: str, port: int, data_dir: Path, workers: int | None, example: bool) -> None:
    from service.launch.announce import Announcer

    settings = preflight.read_settings(needs_redis=False)
    port = preflight.free_port(settings, host, port)
    storage = {}
    if settings.redis_url is None:
        embedded = EmbeddedRedis(data_dir, settings.embedded_redis_memory)
        settings = settings.model_copy(update={"redis_url": SecretStr(embedded.url)})
        storage["redis"] = embedded.run

    def tiers() -> Iterator[Tier]:
        # Redis replays its log while the kernels load.
        yield storage
        _warm_up()
        yield {**_workers(settings, workers), "api": partial(_run_api, settings, host, port)}

    logs.configure(settings.log_level)
    supervise(tiers(), on_tick=Announcer(settings, preflight.base_url(host, port), example))


def api(host: str, port: int) -> None:
    settings = preflight.read_settings(needs_redis=True)
    port = preflight.free_port(settings, host, port)
    logs.configure(settings.log_level)
    _warm_up()
    _run_api(settings, host, port)


def worker(workers: int | None) -> None:
    settings = preflight.read_settings(needs_redis=True)
    logs.configure(settings.log_level)
    _warm_up()
    supervise([_workers(settings, workers)])


def check_worker() -> None:
    ledger = Ledger(preflight.read_settings(needs_redis=True).redis_address)
    try:
        status = ledger.call("status", lanes=LANES, seen_within=WORKER_SEEN_WITHIN_SECONDS)
    except RedisError:
        raise LaunchError("Redis is not answering. Check SURPLUS_REDIS_URL.") from None
    for lane in LANES:
        if not any(name.endswith(f"@{socket.gethostname()}") for name in status[lane]["workers"]):
            raise LaunchError(f"No worker on this machine is serving the {lane} lane.")


def _warm_up() -> None:
    logs.log("warming up; the first start compiles the kernels, which takes about a minute")
    # There is nothing to tidy yet, and the compiler can swallow a KeyboardInterrupt.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Processes are the unit of parallelism. This must come before NumPy is imported.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ[f"{library}_NUM_THREADS"] = "1"
    os.environ["VECLIB_MAXIMUM_THREADS"] = "1"
    started = time.monotonic()
    # Little of what is loaded now is garbage. Frozen, it is never scanned, and forks share it.
    gc.disable()
    from solver_core.operations.table import warm_up

    warm_up()
    # After freeing a block this large, glibc keeps freed arrays for reuse. Otherwise each solve
    # asks the system for its memory anew, which is a tenth of its time over HTTP.
    bytes(16 * 2**20)
    gc.freeze()
    gc.enable()
    logs.log("warmed up", seconds=round(time.monotonic() - started, 2))


def _workers(settings: Settings, count: int | None) -> Tier:
    from worker import node

    count = count or min(os.cpu_count() or 1, _MAX_DEFAULT_WORKERS)
    return {f"worker-{lane}": partial(node.run, settings, lane, count) for lane in LANES}


def _run_api(settings: Settings, host: str, port: int) -> None:
    from service.app import create_app
    from service.launch.http_server import run

    app = create_app(settings)
    logs.log("api starting", url=preflight.base_url(host, port))
    run(app, host, port, before_shutdown=app.state.store.stop_waiting)
