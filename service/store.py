"""The API's connection to the records. Every call is answered in time, or is a 503."""

import asyncio
import logging
import time
from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from itertools import chain, repeat
from typing import Any

import orjson
from redis.asyncio import BlockingConnectionPool, Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff
from redis.exceptions import (
    ConnectionError,
    NoPermissionError,
    OutOfMemoryError,
    RedisError,
    ResponseError,
)

from service.http.problems import ProblemError
from worker import broker, records
from worker.logs import log
from worker.redis_errors import explain_redis_error
from worker.redis_transport import NO_CHANNELS
from worker.settings import WorkerSettings

Entry = dict[str, Any]

_TIMEOUT_SECONDS = 1.5
_SLOWEST_BYTES_A_SECOND = 4e6
# A waiter also looks for itself, in case the notice of its job's end came early or was lost.
_FIRST_RECHECK_SECONDS, _RECHECK_SECONDS = 0.05, 1.0
_PING_SECONDS = 3
_PIECE_BYTES = 2**20


class _SendsInPieces:
    """For a connection. asyncio would make two copies of an upload while it sends it."""

    async def send_packed_command(self, command: Any, check_health: bool = True) -> None:
        send = super().send_packed_command  # type: ignore[misc]
        if isinstance(command, bytes) or max(map(len, command)) <= _PIECE_BYTES:
            await send(command, check_health)
            return
        for part in command:
            for start in range(0, len(part), _PIECE_BYTES):
                await send(part[start : start + _PIECE_BYTES], check_health)
                check_health = False


class Store:
    def __init__(self, settings: WorkerSettings) -> None:
        # The one retry replaces a connection that a restart of Redis has closed.
        retry = Retry(NoBackoff(), 1, (ConnectionError,))
        pool = BlockingConnectionPool.from_url(
            settings.redis_address, max_connections=64, retry=retry
        )
        pool.connection_class = type("Connection", (_SendsInPieces, pool.connection_class), {})
        self._redis: Any = Redis(connection_pool=pool)
        self._script = self._redis.register_script(records.script(when_full=True))
        self._script_needing_room = self._redis.register_script(records.script(when_full=False))
        self._celery = broker.celery_app(settings)
        self._sender = ThreadPoolExecutor(1, "sender")
        self._waiters: defaultdict[str, set[asyncio.Event]] = defaultdict(set)
        self._closing = False

    def stop_waiting(self) -> None:
        """At shutdown, so that waiting callers get their job instead of a broken connection."""
        self._closing = True

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        listener = asyncio.create_task(self._listen())
        # Celery sets itself up on first use, which no request should wait for.
        await asyncio.wrap_future(self._sender.submit(broker.connect, self._celery))
        try:
            yield
        finally:
            listener.cancel()
            self._sender.shutdown(wait=False, cancel_futures=True)
            await self._redis.connection_pool.disconnect()

    async def call(self, action: str, *payloads: bytes, **fields: Any) -> Any:
        """Run an action on the records, and hand Celery the messages that it gives."""
        needs_room = action.startswith("submit") or fields.get("needs_room")
        script = self._script_needing_room if needs_room else self._script
        reply = script(args=records.arguments(action, fields, *payloads))
        answer, messages = orjson.loads(await self._in_time(reply, sum(map(len, payloads))))
        if messages:
            self._sender.submit(broker.send, self._celery, messages)
        return answer

    async def attachment(self, owner: str, result_id: str) -> bytes | None:
        name = records.key("attachment", owner, result_id)
        found: bytes | None = await self._in_time(self._redis.get(name))
        return found

    async def ping(self) -> None:
        await self._in_time(self._redis.ping())

    async def status(self, needs_room: bool = False) -> Entry:
        seen_within = records.WORKER_SEEN_WITHIN_SECONDS
        found: Entry = await self.call(
            "status", queues=records.QUEUES, seen_within=seen_within, needs_room=needs_room
        )
        return found

    async def wait(
        self, record: Entry, seconds: float, read: Callable[[], Awaitable[Entry]]
    ) -> Entry:
        """The job or batch once it has ended, or as it stands after `seconds`."""
        name, ended, deadline = record["id"], asyncio.Event(), time.monotonic() + seconds
        pauses = chain([_FIRST_RECHECK_SECONDS], repeat(_RECHECK_SECONDS))
        self._waiters[name].add(ended)
        try:
            # It was accepted, so if Redis goes away the caller is still owed its id.
            with suppress(ProblemError):
                while "finished" not in record and not self._closing:
                    if (left := deadline - time.monotonic()) <= 0:
                        break
                    with suppress(TimeoutError):
                        async with asyncio.timeout(min(left, next(pauses))):
                            await ended.wait()
                    ended.clear()
                    record = await read()
            return record
        finally:
            self._waiters[name].discard(ended)
            if not self._waiters[name]:
                del self._waiters[name]

    async def _listen(self) -> None:
        while True:
            try:
                async with self._redis.pubsub() as channel:
                    async with asyncio.timeout(_PING_SECONDS):
                        await self._warn_of_risky_settings()
                        await channel.subscribe(records.ENDED_CHANNEL)
                    await self._wake_waiters(channel)
            except NoPermissionError:
                return log(NO_CHANNELS, logging.WARNING)
            except (RedisError, OSError):
                await asyncio.sleep(0.1)

    async def _wake_waiters(self, channel: Any) -> None:
        """Returns when a ping goes unanswered: the connection was dropped without a word."""
        was_pinged = False
        while (notice := await channel.get_message(timeout=_PING_SECONDS)) or not was_pinged:
            if was_pinged := not notice:
                await channel.ping()
            elif notice["type"] == "message":
                for ended in self._waiters.get(notice["data"].decode(), ()):
                    ended.set()

    async def _warn_of_risky_settings(self) -> None:
        with suppress(ResponseError):
            info = await self._redis.info()
            if info.get("maxmemory_policy", "").startswith("allkeys"):
                log("Redis may evict jobs: set maxmemory-policy to volatile-lru", logging.WARNING)
            if info.get("aof_enabled") == 0:
                log("Redis will lose jobs if it crashes: set appendonly to yes", logging.WARNING)

    async def _in_time(self, reply: Awaitable[Any], bytes_sent: int = 0) -> Any:
        try:
            async with asyncio.timeout(_TIMEOUT_SECONDS + bytes_sent / _SLOWEST_BYTES_A_SECOND):
                return await reply
        except OutOfMemoryError as error:
            raise ProblemError.of("unavailable", explain_redis_error(error), 60) from None
        except (RedisError, OSError) as error:
            log("Redis failed", logging.WARNING, cause=f"{type(error).__name__}: {error}"[:200])
            # The others are likely as dead, or lead to a primary that has been demoted.
            with suppress(RedisError, OSError):
                await self._redis.connection_pool.disconnect(inuse_connections=False)
            raise ProblemError.of("unavailable", explain_redis_error(error), 2) from error
