"""Calls in plain JSON that retry, wait for their work and raise the service's errors."""

import logging
import math
import secrets
import time
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import Any

import httpx

from surplus_client._retries import PASSING_STATUSES, pause_before_retry
from surplus_client.errors import ClientError, ServiceError, UnreachableError, WaitTimeoutError
from surplus_client.generated.models import Problem

Json = dict[str, Any]
Progress = Callable[[float], None]

RETRY_SECONDS = 300.0

_POLL_SECONDS = 1
# Reading a large upload may take the service a while. Waiting for a job takes many short requests.
_HTTP_TIMEOUT = httpx.Timeout(120, connect=10)
_PAGE_SIZE = 1000

_log = logging.getLogger("surplus_client")


class Connection:
    """The layer under `Surplus`, which describes the arguments."""

    def __init__(
        self,
        url: str,
        key: str | None = None,
        timeout: float | None = None,
        retry_seconds: float = RETRY_SECONDS,
        **httpx_options: Any,
    ) -> None:
        address = _address(url)
        self._http = httpx.Client(base_url=address, timeout=_HTTP_TIMEOUT, **httpx_options)
        self._http.headers["Prefer"] = f"wait={_POLL_SECONDS}"
        self._http.headers.update(httpx.Headers(_authorization(key or "")))
        self._shown_url = address.copy_with(userinfo=b"")
        self._timeout = math.inf if timeout is None else timeout
        self._retry_seconds = retry_seconds
        self._has_connected = False

    def close(self) -> None:
        self._http.close()

    def fetch(
        self, method: str, path: str, progress: Progress | None = None, **options: Any
    ) -> httpx.Response:
        """The final answer to a request, however long its job takes."""
        deadline = time.monotonic() + self._timeout
        response = self._send(method, path, deadline, **options)
        while response.status_code == 202:
            job = self._wait(self._json(response), deadline, progress)
            # A lookup or a report only needed its job done first, and is asked for again.
            is_the_answer = "X-Job-Id" in response.headers or job["status"] != "succeeded"
            if is_the_answer:
                return self._send("GET", job["links"]["result"], deadline)
            response = self._send(method, path, deadline, **options)
        return response

    def fetch_json(
        self, method: str, path: str, progress: Progress | None = None, **options: Any
    ) -> Json:
        return self._json(self.fetch(method, path, progress, **options))

    def run_batch(
        self, path: str, body: Json, progress: Progress | None, idempotency_key: str | None = None
    ) -> tuple[Json, list[Json]]:
        """The ended batch and all of its items. The key keeps a retry from running it twice."""
        deadline = time.monotonic() + self._timeout
        key = {"Idempotency-Key": idempotency_key or secrets.token_hex(16)}
        body = {**body, "headers": body.get("headers", {}) | key}
        batch = self._json(self._send("POST", path, deadline, **body))
        batch = self._wait(batch, deadline, progress)
        items: list[Json] = []
        following = f"{batch['links']['results']}?limit={_PAGE_SIZE}"
        while following:
            page = self.fetch_json("GET", following)
            items += page["items"]
            following = page["next"]
        return batch, items

    def _wait(self, work: Json, deadline: float, progress: Progress | None) -> Json:
        """A job or a batch, once it has ended. Ctrl-C cancels it."""
        path, next_poll = work["links"]["self"], 0.0
        try:
            while work["status"] in ("queued", "running"):
                if progress:
                    progress(work["progress"])
                if time.monotonic() >= deadline:
                    raise WaitTimeoutError(
                        f"The work is still {work['status']} after {self._timeout:g} s. It goes "
                        f"on at {path}. Follow it there, or give a longer timeout."
                    )
                # The service holds each poll, so this pauses only if a proxy has dropped Prefer.
                time.sleep(max(next_poll - time.monotonic(), 0))
                next_poll = time.monotonic() + _POLL_SECONDS
                work = self._json(self._send("GET", path, deadline))
        except KeyboardInterrupt:
            with suppress(httpx.HTTPError):
                self._http.delete(path, timeout=5)
            raise
        return work

    def _send(self, method: str, path: str, deadline: float, **options: Any) -> httpx.Response:
        give_up = min(deadline, time.monotonic() + self._retry_seconds)
        failures = count()
        while True:
            error: ClientError
            try:
                response = self._http.request(method, path, **options)
            except httpx.RequestError as cause:
                error, retry_after = self._unreachable(f"It failed: {cause!r}."), ""
                # An address that has never answered is more likely wrong than restarting.
                may_pass = self._has_connected or not isinstance(
                    cause, httpx.ConnectError | httpx.ConnectTimeout | httpx.ProxyError
                )
            else:
                self._has_connected = True
                if response.is_success:
                    return response
                error, retry_after = self._error(response), response.headers.get("Retry-After", "")
                may_pass = response.status_code in PASSING_STATUSES
            pause = pause_before_retry(retry_after, next(failures))
            if not may_pass or time.monotonic() + pause > give_up:
                raise error
            _log.warning("%s Trying again in %.3g s.", error, pause)
            time.sleep(pause)

    def _error(self, response: httpx.Response) -> ClientError:
        try:
            return ServiceError(Problem.from_dict(response.json()))
        except (ValueError, KeyError, TypeError):
            return self._unreachable(f"It gave {response.status_code} {response.reason_phrase}.")

    def _json(self, response: httpx.Response) -> Json:
        with suppress(ValueError):
            if isinstance(found := response.json(), dict):
                return found
        raise self._unreachable("It gave something other than JSON.")

    def _unreachable(self, cause: str) -> UnreachableError:
        return UnreachableError(
            f"No surplus service answered the call to {self._shown_url}. {cause} "
            "Check the address, and that the service is running."
        )


def _address(url: str) -> httpx.URL:
    with suppress(httpx.InvalidURL):
        if (address := httpx.URL(url.strip())).scheme in ("http", "https") and address.host:
            return address
    raise ClientError("The service's address is not a URL. Give one like http://127.0.0.1:8000.")


def _authorization(key: str) -> list[tuple[bytes, bytes]]:
    """Checked here, because httpx would quote a malformed key in its error."""
    key = key.strip()
    if not key.isprintable():
        raise ClientError("The API key holds a line break or a control character. Remove it.")
    return [(b"Authorization", b"Bearer " + key.encode())] if key else []
