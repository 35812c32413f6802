"""The records of all work, in Redis. Every change to them is one atomic Lua call.

A *job* is one caller's claim on a *task*, which is one computation; equal requests share a task.
A Celery *message* carries one task, or a slice of a batch's. Celery queues and delivers it, and the
worker holds it under a lease. The sweep sends again what was lost. jobs.lua lists the keys.
"""

from collections.abc import Callable
from importlib import resources
from typing import Any, Literal

import orjson
import redis

Queue = Literal["quick", "long"]
QUEUES: tuple[Queue, ...] = ("quick", "long")

Message = dict[str, Any]

FORMAT_VERSION = 1
PREFIX = f"surplus:{FORMAT_VERSION}:"
ENDED_CHANNEL = f"{PREFIX}ended"
"""Carries the id of each job and batch as it ends."""

WORKER_SEEN_WITHIN_SECONDS = 5
_SOURCES = "jobs", "messages", "callers", "batches", "workers", "upgrade", "sweep"
_TIMEOUT_SECONDS = 4


def key(*parts: str) -> str:
    return PREFIX + ":".join(parts)


def script(*, when_full: bool) -> str:
    """The Lua source, which gives an answer and the messages to send.

    A full Redis refuses new work, but must let accepted work end.
    """
    folder = resources.files(__name__)
    return "\n".join(
        [
            "#!lua flags=allow-oom" if when_full else "#!lua",
            f"local PREFIX = '{PREFIX}'",
            *((folder / f"{name}.lua").read_text() for name in _SOURCES),
            "local action, fields = table.remove(ARGV, 1), cjson.decode(table.remove(ARGV, 1))",
            "local answer = actions[action](fields, ARGV)",
            "write_gathered()",
            "return cjson.encode({ answer or false, outbox })",
        ]
    )


def arguments(action: str, fields: dict[str, Any], *payloads: bytes) -> list[bytes]:
    """Lua reads a JSON null as true, so fields that are None are left out."""
    given = {name: value for name, value in fields.items() if value is not None}
    return [action.encode(), orjson.dumps(given), *payloads]


class Records:
    """A worker's connection to the records. `send` takes the messages that a change gives."""

    def __init__(self, url: str, send: Callable[[list[Message]], None] = lambda _: None) -> None:
        self.redis: Any = redis.Redis.from_url(
            url, socket_timeout=_TIMEOUT_SECONDS, socket_connect_timeout=_TIMEOUT_SECONDS
        )
        self._script = self.redis.register_script(script(when_full=True))
        self._send = send

    def call(self, action: str, *payloads: bytes, **fields: Any) -> Any:
        try:
            answer, messages = orjson.loads(self._script(args=arguments(action, fields, *payloads)))
        except redis.RedisError:
            # After a failover, only a new connection finds the new primary.
            self.redis.connection_pool.disconnect(inuse_connections=False)
            raise
        if messages:
            self._send(messages)
        return answer
