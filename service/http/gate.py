"""The outermost middleware: request id, access, body size, errors, the log line and the timing."""

import logging
import random
import re
import time
from collections.abc import Mapping

from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from service.http import metrics
from service.http.access import Access
from service.http.problems import ProblemError, as_problem
from service.settings import Settings
from worker.logs import log, log_exception

_REQUEST_ID = re.compile(rb"[A-Za-z0-9._-]{1,64}")
_METHODS = frozenset({"GET", "HEAD", "POST", "DELETE"})


class Gate:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app, self._access = app, Access(settings)
        self._max_body_size = settings.max_body_size

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, headers, status = time.perf_counter(), dict(scope["headers"]), 0
        request_id = headers.get(b"x-request-id")
        if request_id is None or not _REQUEST_ID.fullmatch(request_id):
            request_id = b"%016x" % random.getrandbits(64)
        scope["request_id"], method = request_id.decode(), scope["method"]
        # The server keeps its own scope, by which it leaves out the body.
        if method == "HEAD":
            scope = {**scope, "method": "GET"}

        async def send_marked(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                marks = (b"x-request-id", request_id), (b"x-content-type-options", b"nosniff")
                message["headers"] = [*message["headers"], *marks]
                if scope["method"] == "POST":
                    metrics.count_cache_outcome(dict(message["headers"]).get(b"x-cache"))
            await send(message)

        try:
            scope["owner"] = self._access.owner(scope["path"], headers)
            await self._app(scope, self._bounded(receive, headers), send_marked)
        except ClientDisconnect:
            return None
        except Exception as error:
            problem = as_problem(error)
            if problem.status_code == 500:
                log_exception("request raised", request_id=scope["request_id"])
            if status:
                raise
            await problem.response(scope, receive, send_marked)
        return _record(scope, method, status, time.perf_counter() - started)

    def _bounded(self, receive: Receive, headers: Mapping[bytes, bytes]) -> Receive:
        """Refuse a body by its stated length, or a chunked one as soon as it passes the limit."""
        if b"transfer-encoding" not in headers:
            self._check_size(int(headers.get(b"content-length", 0)))
            return receive
        size = 0

        async def receive_counted() -> Message:
            nonlocal size
            message = await receive()
            size += len(message.get("body", b""))
            self._check_size(size)
            return message

        return receive_counted

    def _check_size(self, size: int) -> None:
        if size > self._max_body_size:
            detail = (
                f"The body is past the limit of {self._max_body_size:,} bytes. Send less at a "
                "time, or raise SURPLUS_MAX_BODY_SIZE."
            )
            raise ProblemError.of("too-large", detail)


def _record(scope: Scope, method: str, status: int, seconds: float) -> None:
    method = method if method in _METHODS else "OTHER"
    route = scope.get("route_path") or getattr(scope.get("route"), "path", "unmatched")
    metrics.request_timer(method, route, status).observe(seconds)
    # Lookups and polls come by the thousand, so they are logged only at `debug`.
    is_routine = method in ("GET", "HEAD") and (status < 400 or route == "/readyz")
    log(
        "request",
        logging.DEBUG if is_routine else logging.INFO,
        request_id=scope["request_id"],
        method=method,
        route=route,
        status=status,
        seconds=round(seconds, 4),
    )
