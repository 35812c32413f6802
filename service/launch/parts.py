"""The parts of the service, and the three ways to start them."""

import signal
import socket
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from pydantic import SecretStr
from redis import RedisError

from service.launch import preflight
from service.launch.embedded_redis import EmbeddedRedis
from service.launch.errors import LaunchError
from service.launch.supervisor import Tier, supervise
from service.settings import Settings
from worker import logs, warm_up
from worker.records import QUEUES, WORKER_SEEN_WITHIN_SECONDS, Records
from worker.redis_errors import explain_redis_error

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

    announcer = Announcer(settings, preflight.base_url(host, port), example)

    def tiers() -> Iterator[Tier]:
        # Redis replays its log while the kernels load.
        yield storage
        _warm_up(announcer.answer_early)
        yield {**_workers(settings, workers), "api": partial(_run_api, settings, host, port)}

    logs.configure(settings.log_level)
    supervise(tiers(), on_tick=announcer)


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
    records = Records(preflight.read_settings(needs_redis=True).redis_address)
    try:
        status = records.call("status", queues=QUEUES, seen_within=WORKER_SEEN_WITHIN_SECONDS)
    except RedisError as error:
        raise LaunchError(f"{explain_redis_error(error)} ({error})") from None
    for queue in QUEUES:
        if not any(name.endswith(f"@{socket.gethostname()}") for name in status[queue]["workers"]):
            raise LaunchError(f"No worker on this machine is serving the {queue} queue.")


def _warm_up(first: Callable[[], object] = lambda: None) -> None:
    # There is nothing to tidy yet, and the compiler can swallow a KeyboardInterrupt.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    warm_up.use_one_thread()
    warm_up.load_kernels(first)


def _workers(settings: Settings, count: int | None) -> Tier:
    # Not at the top: NumPy must not load before `_warm_up` has limited its threads.
    from solver_core.simulation.run import usable_cores
    from worker import node

    count = count or min(usable_cores(), _MAX_DEFAULT_WORKERS)
    return {f"worker-{queue}": partial(node.run, settings, queue, count) for queue in QUEUES}


def _run_api(settings: Settings, host: str, port: int) -> None:
    from service.app import create_app
    from service.launch.http_server import run

    app = create_app(settings)
    logs.log("api starting", url=preflight.base_url(host, port))
    run(app, host, port, before_shutdown=app.state.store.stop_waiting)
