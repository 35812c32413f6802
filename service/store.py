"""The API's connection to the ledger. Every call is answered in time, or is a 503."""

import asyncio
import time
from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from typing import Any

import orjson
from redis.asyncio import BlockingConnectionPool, Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff
from redis.exceptions import ConnectionError, OutOfMemoryError, RedisError

from service.http.problems import ProblemError
from worker import doorbell, ledger

Entry = dict[str, Any]

_TIMEOUT_SECONDS = 1.5
_TIMEOUT_SECONDS_PER_ITEM = 0.002
_BYTES_LIKE_AN_ITEM = 10_000
# A waiter looks again this often, in case the notice of its job's end was lost.
_RECHECK_SECONDS = 1.0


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

    async def call(self, action: str, items: int = 0, /, **fields: Any) -> Any:
        """Run a ledger action. One that touches many `items` is given longer."""
        reply = self._script(args=ledger.arguments(action, fields))
        return orjson.loads(await _in_time(reply, items))

    async def submit(self, lane: ledger.Lane, items: list[Entry], **fields: Any) -> Entry:
        arguments = ledger.arguments("submit", {"lane": lane, "items": items, **fields})
        reply = self._script_needing_room(args=arguments)
        answer: Entry = orjson.loads(
            await _in_time(reply, len(items) + len(arguments[1]) // _BYTES_LIKE_AN_ITEM)
        )
        if answer.get("ring"):
            self._ringer.submit(doorbell.ring, self._celery, lane)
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
        if "finished" in record or seconds <= 0:
            return record
        name, ended, deadline = record["id"], asyncio.Event(), time.monotonic() + seconds
        self._waiters[name].add(ended)
        try:
            # It was accepted, so if Redis goes away the caller is still owed its id.
            with suppress(ProblemError):
                while "finished" not in (record := await read()) and not self._closing:
                    if (left := deadline - time.monotonic()) <= 0:
                        break
                    with suppress(TimeoutError):
                        await asyncio.wait_for(ended.wait(), min(left, _RECHECK_SECONDS))
                    ended.clear()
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
                    async for message in channel.listen():
                        for ended in self._waiters.get(message["data"].decode(), ()):
                            ended.set()
            await asyncio.sleep(0.1)


async def _in_time(reply: Awaitable[Any], items: int = 0) -> Any:
    try:
        async with asyncio.timeout(_TIMEOUT_SECONDS + items * _TIMEOUT_SECONDS_PER_ITEM):
            return await reply
    except OutOfMemoryError:
        detail = "Redis is full of jobs and results. Try later, or give it more memory."
        raise ProblemError.of("unavailable", detail, retry_after=60) from None
    except (RedisError, OSError) as error:
        detail = "Redis is not answering. Accepted jobs are kept; try again shortly."
        raise ProblemError.of("unavailable", detail, retry_after=2) from error
