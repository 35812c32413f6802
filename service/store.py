"""The API's connection to the ledger. Every call is answered in time, or is a 503."""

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
from redis.exceptions import ConnectionError, OutOfMemoryError, RedisError, ResponseError

from service.http.problems import ProblemError
from worker import doorbell, ledger
from worker.logs import log

Entry = dict[str, Any]

_TIMEOUT_SECONDS = 1.5
_SLOWEST_BYTES_A_SECOND = 4e6
# A waiter also looks for itself, in case the notice of its job's end came early or was lost.
_FIRST_RECHECK_SECONDS, _RECHECK_SECONDS = 0.05, 1.0


class Store:
    def __init__(self, redis_url: str) -> None:
        # The one retry replaces a connection that a restart of Redis has closed.
        retry = Retry(NoBackoff(), 1, (ConnectionError,))
        pool = BlockingConnectionPool.from_url(redis_url, max_connections=64, retry=retry)
        self._redis: Any = Redis(connection_pool=pool)
        self._script = self._redis.register_script(ledger.script(when_full=True))
        self._script_needing_room = self._redis.register_script(ledger.script(when_full=False))
        self._celery = doorbell.celery_app(redis_url)
        self._ringer = ThreadPoolExecutor(1, "doorbell")
        self._waiters: defaultdict[str, set[asyncio.Event]] = defaultdict(set)
        self._closing = False

    def stop_waiting(self) -> None:
        """At shutdown, so that waiting callers get their job instead of a broken connection."""
        self._closing = True

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        listener = asyncio.create_task(self._listen())
        # Celery sets itself up on first use, which no request should wait for.
        await asyncio.wrap_future(self._ringer.submit(doorbell.ring, self._celery, "quick"))
        try:
            yield
        finally:
            listener.cancel()
            self._ringer.shutdown(wait=False, cancel_futures=True)
            await self._redis.connection_pool.disconnect()

    async def call(self, action: str, *payloads: bytes, **fields: Any) -> Any:
        """Run a ledger action, and wake a worker if it says that one is needed."""
        script = self._script_needing_room if action.startswith("submit") else self._script
        reply = script(args=ledger.arguments(action, fields, *payloads))
        answer = orjson.loads(await _in_time(reply, sum(map(len, payloads))))
        if isinstance(answer, dict) and answer.get("ring"):
            self._ringer.submit(doorbell.ring, self._celery, fields["lane"])
        return answer

    async def attachment(self, owner: str, result_id: str) -> bytes | None:
        name = ledger.key("attachment", owner, result_id)
        found: bytes | None = await _in_time(self._redis.get(name))
        return found

    async def ping(self) -> None:
        await _in_time(self._redis.ping())

    async def status(self) -> Entry:
        found: Entry = await self.call(
            "status", lanes=ledger.LANES, seen_within=ledger.WORKER_SEEN_WITHIN_SECONDS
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
            with suppress(RedisError, OSError):
                async with self._redis.pubsub(ignore_subscribe_messages=True) as channel:
                    await channel.subscribe(ledger.ENDED_CHANNEL)
                    await self._warn_of_risky_settings()
                    async for message in channel.listen():
                        for ended in self._waiters.get(message["data"].decode(), ()):
                            ended.set()
            await asyncio.sleep(0.1)

    async def _warn_of_risky_settings(self) -> None:
        with suppress(ResponseError):
            info = await self._redis.info()
            if info.get("maxmemory_policy", "").startswith("allkeys"):
                log("Redis may evict jobs: set maxmemory-policy to volatile-lru", logging.WARNING)
            if info.get("aof_enabled") == 0:
                log("Redis will lose jobs if it crashes: set appendonly to yes", logging.WARNING)


async def _in_time(reply: Awaitable[Any], bytes_sent: int = 0) -> Any:
    try:
        async with asyncio.timeout(_TIMEOUT_SECONDS + bytes_sent / _SLOWEST_BYTES_A_SECOND):
            return await reply
    except OutOfMemoryError:
        detail = "Redis is full of jobs and results. Try later, or give it more memory."
        raise ProblemError.of("unavailable", detail, retry_after=60) from None
    except (RedisError, OSError) as error:
        log("Redis failed", logging.WARNING, cause=f"{type(error).__name__}: {error}"[:200])
        detail = "Redis is not answering. Accepted jobs are kept; try again shortly."
        raise ProblemError.of("unavailable", detail, retry_after=2) from error
