"""What an operator brings: a Redis of their own, a RabbitMQ, and the network in between."""

import os
import select
import shutil
import socket
import subprocess
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self

import pytest
import redis

from tests.service.harness import Process, free_port, wait_until

RABBITMQ = Path("/usr/lib/rabbitmq/bin/rabbitmq-server")


def require(is_installed: object, name: str) -> None:
    if not is_installed:
        if os.environ.get("CI"):
            pytest.fail(f"{name} is not installed")
        pytest.skip(f"{name} is not installed")


class Redis(Process):
    """Debian's redis-server, with its data in `folder`."""

    def __init__(self, folder: Path, *flags: object) -> None:
        require(shutil.which("redis-server"), "redis-server")
        folder.mkdir(exist_ok=True)
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}"
        self.client: Any = redis.Redis.from_url(self.url)
        address = "--bind", "127.0.0.1", "--port", self.port
        command = "redis-server", *address, "--dir", folder, "--save", "", *flags
        super().__init__(command, folder / "redis.log")

    def start(self) -> None:
        super().start()
        wait_until(self._answers)

    def _answers(self) -> Any:
        with suppress(redis.ConnectionError):
            return self.client.ping()
        return False


@contextmanager
def rabbitmq(folder: Path) -> Iterator[tuple[Process, str]]:
    """Debian's RabbitMQ on loopback, apart from any that the machine runs."""
    require(RABBITMQ.exists(), "rabbitmq-server")
    port, names_port = free_port(), free_port()
    (folder / "plugins").write_text("[].")
    variables = {
        "HOME": folder,
        "ERL_EPMD_PORT": names_port,
        "RABBITMQ_NODENAME": "surplus@localhost",
        "RABBITMQ_NODE_IP_ADDRESS": "127.0.0.1",
        "RABBITMQ_NODE_PORT": port,
        "RABBITMQ_DIST_PORT": free_port(),
        "RABBITMQ_MNESIA_BASE": folder,
        "RABBITMQ_LOG_BASE": folder,
        "RABBITMQ_ENABLED_PLUGINS_FILE": folder / "plugins",
        "RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS": "-kernel inet_dist_use_interface {127,0,0,1}",
    }
    command = "env", *(f"{name}={value}" for name, value in variables.items()), RABBITMQ
    # Erlang would otherwise start its name server as a daemon, and leave it running.
    names = "epmd", "-address", "127.0.0.1", "-port", names_port
    with Process(names, folder / "epmd.log"), Process(command, folder / "server.log") as server:
        wait_until(lambda: is_listening(port), 300, interval=0.5)
        yield server, f"amqp://guest:guest@127.0.0.1:{port}//"


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Network:
    """Carries connections to `target`, a port that a failover may change, or swallows them."""

    def __init__(self, target: int) -> None:
        self.target, self.is_down = target, False
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]
        self._sockets: list[socket.socket] = []
        self._silent: set[socket.socket] = set()
        threading.Thread(target=self._accept, daemon=True).start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        for each in (self._listener, *self._sockets):
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
            each.close()

    def drop_silently(self) -> None:
        """As a firewall that forgets its connections: neither end is told."""
        self._silent.update(self._sockets)

    def _accept(self) -> None:
        with suppress(OSError):
            while near := self._listener.accept()[0]:
                threading.Thread(target=self._carry, args=(near,), daemon=True).start()

    def _carry(self, near: socket.socket) -> None:
        self._sockets.append(near)
        if self.is_down:
            return
        address = "127.0.0.1", self.target
        with suppress(OSError, ValueError), near, socket.create_connection(address) as far:
            while True:
                for source in select.select([near, far], [], [])[0]:
                    if not (data := source.recv(2**16)):
                        return
                    if near not in self._silent:
                        (far if source is near else near).sendall(data)


def run(*command: object, **options: Any) -> Any:
    return subprocess.run([*map(str, command)], capture_output=True, text=True, **options)
