"""kombu's Redis transport, changed so that it outlasts a full, a silent and a guarded Redis."""

import logging
from contextlib import suppress
from queue import Empty
from typing import Any

from kombu.transport import redis as kombu_redis
from redis.exceptions import ConnectionError, NoPermissionError

from worker.logs import log

NO_CHANNELS = (
    "Redis's ACL denies this user channels, so waiting callers hear up to a second late and "
    "`celery inspect` and Flower see nothing: grant it &*"
)

# A full Redis refuses plain writes. These few bytes let accepted jobs end, and the sweep run.
_EVEN_WHEN_FULL = "#!lua flags=allow-oom\nreturn redis.call(ARGV[1], KEYS[1], ARGV[2])"
# Redis answers each BRPOP within a second, if only to say that there is nothing.
_MOST_SECONDS_UNANSWERED = 3


class Channel(kombu_redis.Channel):  # type: ignore[misc]
    from_transport_options = (*kombu_redis.Channel.from_transport_options, "client_options")
    client_options: dict[str, Any]
    """What the URL's query says, as redis-py reads it. kombu would take it for its own options."""
    _seconds_unanswered = 0
    _writer: Any = None

    def _connparams(self, asynchronous: bool = False) -> dict[str, Any]:
        given = self.connection.client
        credentials = {"username": given.userid, "password": given.password}
        return {**super()._connparams(asynchronous), **self.client_options, **credentials}

    def _write(self, command: str, name: str, value: str) -> None:
        # kombu would build a client for each message, which takes longer than sending it.
        if self._writer is None or self._writer.connection_pool is not self.pool:
            self._writer = self._create_client()
        self._writer.eval(_EVEN_WHEN_FULL, 1, self.global_keyprefix + name, command, value)

    def _put(self, queue: str, message: dict[str, Any], **_: Any) -> None:
        self._write("LPUSH", queue, kombu_redis.dumps(message))

    def _queue_bind(self, exchange: str, routing_key: str, pattern: str, queue: str) -> None:
        if self.typeof(exchange).type == "fanout":
            self._fanout_queues[queue] = exchange, routing_key.replace("#", "*")
        binding = self.sep.join([routing_key or "", pattern or "", queue or ""])
        self._write("SADD", self.keyprefix_queue % exchange, binding)

    def _put_fanout(self, *arguments: Any, **options: Any) -> None:
        with suppress(NoPermissionError):
            super()._put_fanout(*arguments, **options)

    def _receive(self) -> Any:
        try:
            return super()._receive()
        except NoPermissionError:
            log(NO_CHANNELS, logging.WARNING)
            raise Empty from None

    def _brpop_start(self, *arguments: Any) -> None:
        self._seconds_unanswered = 0
        super()._brpop_start(*arguments)

    def check_for_silence(self) -> None:
        """Called each second. kombu awaits BRPOP in epoll, where no socket timeout applies."""
        self._seconds_unanswered += bool(self._in_poll)
        if self._seconds_unanswered > _MOST_SECONDS_UNANSWERED:
            raise ConnectionError("Redis has gone silent")


class Transport(kombu_redis.Transport):  # type: ignore[misc]
    Channel = Channel

    def register_with_event_loop(self, connection: Any, loop: Any) -> None:
        super().register_with_event_loop(connection, loop)
        loop.call_repeatedly(1, self._check_for_silence)

    def _check_for_silence(self) -> None:
        for channel in self.channels:
            channel.check_for_silence()

    def _collect(self, connection: Any) -> None:
        """Abandon a failed connection. Closing it politely would wait on each dead socket."""
        for channel in (*self.channels, *self._avail_channels):
            channel._disconnect_pools()
            self.cycle.discard(channel)
            channel.closed, channel._in_poll = True, None
        self.channels.clear()
        self._avail_channels.clear()
