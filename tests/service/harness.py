"""Real `surplus` processes for tests and benchmarks, on free ports of the loopback address."""

import json
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self

import httpx
import psutil
import redis

SURPLUS = (sys.executable, "-m", "service")
# The first start compiles every kernel.
START_SECONDS = 900


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_until(condition: Callable[[], Any], seconds: float = 60, interval: float = 0.02) -> Any:
    """The first true value of `condition()`. A refused or broken connection counts as false."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(httpx.TransportError):
            if found := condition():
                return found
        time.sleep(interval)
    raise TimeoutError(f"Still false after {seconds} s: {condition}")


def environment(**settings: object) -> dict[str, str]:
    """This environment with only the given settings, as in `api_keys="a,b"`."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("SURPLUS_")}
    return kept | {f"SURPLUS_{name.upper()}": str(value) for name, value in settings.items()}


def live_pids() -> set[int]:
    """Every process that has not ended; a zombie has."""
    processes = psutil.process_iter(["status"])
    return {each.pid for each in processes if each.info["status"] != psutil.STATUS_ZOMBIE}


def descendants(pid: int) -> list[int]:
    return [child.pid for child in psutil.Process(pid).children(recursive=True)]


class Process:
    """A command whose output goes to a file."""

    def __init__(self, command: Sequence[object], log_path: Path, **settings: Any) -> None:
        self.command, self.log_path, self.settings = [*map(str, command)], log_path, settings
        self.start()

    def start(self) -> None:
        with self.log_path.open("ab") as log:
            self.popen = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env=environment(**self.settings),
            )

    def stop(self, signal_number: int = signal.SIGTERM) -> int:
        self.popen.send_signal(signal_number)
        try:
            return self.popen.wait(30)
        finally:
            self.popen.kill()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop()

    @property
    def output(self) -> str:
        return self.log_path.read_text(errors="replace")

    def events(self, event: str) -> list[dict[str, Any]]:
        """The log entries of that name, oldest first."""
        lines = [line for line in self.output.split("\n")[:-1] if line.startswith('{"time"')]
        return [json.loads(line) for line in lines if f',"event":"{event}","logger"' in line]

    def pid_of(self, name: str) -> Any:
        """The supervised child `redis`, `api`, `worker-quick` or `worker-long`."""
        return [e["child_pid"] for e in self.events("process started") if e["name"] == name][-1]


class Service(Process):
    """A command that serves the API. `http` is a client that holds the first key, if any."""

    data_dir: Path

    def __init__(
        self, command: Sequence[object], log_path: Path, port: int | None = None, **settings: Any
    ) -> None:
        self.port = port or free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.http = self.client(settings.get("api_keys", "").partition(",")[0])
        super().__init__([*command, "--port", self.port], log_path, **settings)

    def client(self, key: str | None = None) -> httpx.Client:
        headers = {"Authorization": f"Bearer {key}"} if key else {}
        return httpx.Client(base_url=self.url, headers=headers, timeout=120, trust_env=False)

    def wait_until_ready(self) -> None:
        def is_ready() -> bool:
            assert self.popen.poll() is None, f"The service exited:\n{self.output}"
            return self.http.get("/readyz").status_code == 200

        wait_until(is_ready, START_SECONDS)


@contextmanager
def running_service(
    *flags: str, workers: int = 2, command: Sequence[object] = SURPLUS, **settings: Any
) -> Iterator[Service]:
    """A ready `surplus serve` with a data folder of its own. Settings are as in `environment`."""
    with tempfile.TemporaryDirectory(prefix="surplus-") as folder:
        data_dir = Path(folder, "my data")
        serve = [*command, "serve", "--data-dir", data_dir, "--workers", workers, *flags]
        with Service(serve, Path(folder, "log"), **settings) as service, service.http:
            service.data_dir = data_dir
            service.wait_until_ready()
            yield service


def redis_of(service: Service) -> Any:
    """A client of the service's embedded server."""
    return redis.Redis.from_url(service.events("redis starting")[-1]["url"])
