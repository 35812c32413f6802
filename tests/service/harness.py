"""Real `surplus` processes for tests and benchmarks, on free ports of the loopback address."""

import json
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import redis

SURPLUS = (sys.executable, "-m", "service")
# The first start compiles every kernel.
START_SECONDS = 900


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until(condition, seconds=60, interval=0.02):
    """The first true value of `condition()`. A refused or broken connection counts as false."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(httpx.TransportError):
            if found := condition():
                return found
        time.sleep(interval)
    raise TimeoutError(f"Still false after {seconds} s: {condition}")


def environment(**settings):
    """This environment with only the given settings, as in `api_keys="a,b"`."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("SURPLUS_")}
    return kept | {f"SURPLUS_{name.upper()}": str(value) for name, value in settings.items()}


def process_table():
    """Each live process's parent."""
    lines = subprocess.check_output(["ps", "-axo", "pid=,ppid=,stat="], text=True).splitlines()
    return {int(pid): int(ppid) for pid, ppid, state in map(str.split, lines) if state[0] != "Z"}


def descendants(pid, table=None):
    table = table or process_table()
    children = [child for child, parent in table.items() if parent == pid]
    return children + [found for child in children for found in descendants(child, table)]


class Process:
    """A command whose output goes to a file."""

    def __init__(self, command, log_path, cwd=None, **settings):
        self.command, self.log_path, self.cwd = [*map(str, command)], Path(log_path), cwd
        self.settings = settings
        self.start()

    def start(self):
        with self.log_path.open("ab") as log:
            self.popen = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                cwd=self.cwd,
                env=environment(**self.settings),
            )

    def stop(self, signal_number=signal.SIGTERM):
        self.popen.send_signal(signal_number)
        try:
            return self.popen.wait(30)
        finally:
            self.popen.kill()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.stop()

    @property
    def output(self):
        return self.log_path.read_text(errors="replace")

    def events(self, event):
        """The log entries of that name, oldest first."""
        lines = [line for line in self.output.split("\n")[:-1] if line.startswith('{"time"')]
        return [entry for entry in map(json.loads, lines) if entry["event"] == event]

    def pid_of(self, name):
        """The supervised child `redis`, `api`, `worker-quick` or `worker-long`."""
        return [e["child_pid"] for e in self.events("process started") if e["name"] == name][-1]


class Service(Process):
    """A command that serves the API. `http` is a client that holds the first key, if any."""

    def __init__(self, command, log_path, port=None, **settings):
        self.port = port or free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.http = self.client(settings.get("api_keys", "").partition(",")[0])
        super().__init__([*command, "--port", self.port], log_path, **settings)

    def client(self, key=None):
        headers = {"Authorization": f"Bearer {key}"} if key else {}
        return httpx.Client(base_url=self.url, headers=headers, timeout=120, trust_env=False)

    def wait_until_ready(self):
        def is_ready():
            assert self.popen.poll() is None, f"The service exited:\n{self.output}"
            return self.http.get("/readyz").status_code == 200

        wait_until(is_ready, START_SECONDS)


@contextmanager
def running_service(*flags, workers=2, command=SURPLUS, **settings):
    """A ready `surplus serve` with a data folder of its own. Settings are as in `environment`."""
    with tempfile.TemporaryDirectory(prefix="surplus-") as folder:
        data_dir = Path(folder, "my data")
        serve = [*command, "serve", "--data-dir", data_dir, "--workers", workers, *flags]
        with Service(serve, Path(folder, "log"), **settings) as service, service.http:
            service.data_dir = data_dir
            service.wait_until_ready()
            yield service


def redis_of(service):
    """A client of the service's embedded server."""
    return redis.Redis.from_url(service.events("redis starting")[-1]["url"])
