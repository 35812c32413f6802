"""The record of all work, in Redis. Every change to it is one atomic Lua call.

A *job* is one caller's claim on a *task*, which is one computation; equal requests share a task.
Tasks wait in a *lane*. A worker holds the task it runs under a lease, and a sweep requeues the
tasks whose leases lapse. records.lua lists the keys.
"""

from importlib import resources
from typing import Any, Literal

import orjson
import redis

Lane = Literal["quick", "long"]
LANES: tuple[Lane, ...] = ("quick", "long")

FORMAT_VERSION = 1
PREFIX = f"surplus:{FORMAT_VERSION}:"
ENDED_CHANNEL = f"{PREFIX}ended"
"""Carries the id of each job and batch as it ends."""

WORKER_SEEN_WITHIN_SECONDS = 5
_SOURCES = "records", "callers", "batches", "workers"
_TIMEOUT_SECONDS = 5


def key(*parts: str) -> str:
    return PREFIX + ":".join(parts)


def script(*, when_full: bool) -> str:
    """The Lua source. A full Redis refuses new work, but must let accepted work end."""
    folder = resources.files(__name__)
    return "\n".join(
        [
            "#!lua flags=allow-oom" if when_full else "#!lua",
            f"local PREFIX = '{PREFIX}'",
            *((folder / f"{name}.lua").read_text() for name in _SOURCES),
            "local action, fields = table.remove(ARGV, 1), cjson.decode(table.remove(ARGV, 1))",
            "return cjson.encode(actions[action](fields, ARGV) or false)",
        ]
    )


def arguments(action: str, fields: dict[str, Any], *payloads: bytes) -> list[bytes]:
    """Lua reads a JSON null as true, so fields that are None are left out."""
    given = {name: value for name, value in fields.items() if value is not None}
    return [action.encode(), orjson.dumps(given), *payloads]


class Ledger:
    """A worker's connection to the ledger."""

    def __init__(self, url: str) -> None:
        self.redis: Any = redis.Redis.from_url(
            url, socket_timeout=_TIMEOUT_SECONDS, socket_connect_timeout=_TIMEOUT_SECONDS
        )
        self._script = self.redis.register_script(script(when_full=True))

    def call(self, action: str, *payloads: bytes, **fields: Any) -> Any:
        return orjson.loads(self._script(args=arguments(action, fields, *payloads)))
