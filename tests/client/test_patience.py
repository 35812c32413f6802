"""Retries, waiting and errors, against scripted answers and a clock that the test moves."""

import pickle
from email.utils import formatdate

import httpx
import pytest
from surplus_client import (
    ClientError,
    ServiceError,
    Surplus,
    UnreachableError,
    WaitTimeoutError,
    _connection,
    _retries,
)

from worker.failures import failure

NOW = 1_700_000_000
DONE = httpx.Response(200, json={"answer": 42})


class Clock:
    def __init__(self):
        self.pauses = []

    def sleep(self, seconds):
        if seconds:
            self.pauses.append(seconds)

    def time(self):
        return NOW + sum(self.pauses)

    monotonic = time


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    clock = Clock()
    monkeypatch.setattr(_connection, "time", clock)
    monkeypatch.setattr(_retries, "time", clock)
    return clock


def scripted(*answers, url="http://127.0.0.1", **options):
    """A client whose requests get `answers` in turn, the last for ever, and the requests made."""
    requests = []

    def answer(request):
        found = answers[min(len(requests), len(answers) - 1)]
        requests.append(request)
        if isinstance(found, BaseException):
            raise found
        return found

    return Surplus(url, transport=httpx.MockTransport(answer), **options), requests


def refusal(name, retry_after=None):
    problem = failure(name, f"It is {name}.")
    headers = {} if retry_after is None else {"Retry-After": retry_after}
    return httpx.Response(problem["status"], json=problem, headers=headers)


def job(status, code=200, progress=0.0, **headers):
    links = {"self": "/v1/jobs/j", "result": "/v1/jobs/j/result"}
    body = {"status": status, "progress": progress, "links": links}
    return httpx.Response(code, json=body, headers=headers)


ACCEPTED = job("queued", 202, **{"X-Job-Id": "j"})


def calls(requests):
    return [f"{request.method} {request.url.path}" for request in requests]


@pytest.mark.parametrize("name", ["queue-full", "unavailable"])
@pytest.mark.parametrize(
    ("retry_after", "pause"),
    [("7", 7), (formatdate(NOW + 30, usegmt=True), 30), ("0", 0.25), ("soon", 0.25), (None, 0.25)],
)
def test_a_busy_service_is_tried_again_when_it_says(clock, name, retry_after, pause):
    surplus, requests = scripted(refusal(name, retry_after), DONE)
    assert surplus.compute("/v1/x", {"a": 1}) == {"answer": 42}
    assert clock.pauses == [pause]
    assert [request.content for request in requests] == [b'{"a":1}'] * 2


def test_retries_end_with_the_services_message(clock):
    surplus, _ = scripted(refusal("unavailable", "10"), retry_seconds=35)
    with pytest.raises(ServiceError, match=r"^It is unavailable\.$"):
        surplus.compute("/v1/x", {})
    assert clock.pauses == [10, 10, 10]


def test_a_proxys_errors_are_retried_ever_more_slowly(clock):
    surplus, _ = scripted(httpx.Response(502, text="<html>"), retry_seconds=4)
    with pytest.raises(UnreachableError, match="502 Bad Gateway"):
        surplus.compute("/v1/x", {})
    assert clock.pauses == [0.25, 0.5, 1, 2]


@pytest.mark.parametrize("name", ["invalid-request", "unauthorized", "internal"])
def test_a_lasting_error_is_raised_at_once_and_survives_a_process_pool(name):
    surplus, requests = scripted(refusal(name))
    with pytest.raises(ServiceError) as caught:
        surplus.compute("/v1/x", {})
    assert len(requests) == 1
    assert pickle.loads(pickle.dumps(caught.value)).problem.type_.endswith(name)


def test_an_address_that_never_answered_fails_at_once_and_hides_its_password():
    surplus, requests = scripted(httpx.ConnectError("refused"), url="http://me:hush@127.0.0.1")
    with pytest.raises(UnreachableError, match="Check the address") as caught:
        surplus.compute("/v1/x", {})
    assert len(requests) == 1
    assert "hush" not in str(caught.value)


def test_a_job_is_followed_across_a_restart_and_behind_a_path_prefix():
    running = job("running", progress=0.5)
    answers = ACCEPTED, httpx.ConnectError("refused"), running, job("succeeded"), DONE
    surplus, requests = scripted(*answers, url="http://127.0.0.1/alm")
    shares = []
    assert surplus.compute("/v1/x", {}, progress=shares.append) == {"answer": 42}
    assert shares == [0, 0.5]
    polls = ["GET /alm/v1/jobs/j"] * 3
    assert calls(requests) == ["POST /alm/v1/x", *polls, "GET /alm/v1/jobs/j/result"]


def test_a_lookup_that_needed_a_job_is_asked_again():
    surplus, requests = scripted(job("queued", 202), job("succeeded"), DONE)
    assert surplus.compute("/v1/x", {}) == {"answer": 42}
    assert calls(requests) == ["POST /v1/x", "GET /v1/jobs/j", "POST /v1/x"]


@pytest.mark.parametrize("first", [ACCEPTED, job("queued", 202)])
def test_a_failed_job_raises_its_problem(first):
    surplus, requests = scripted(first, job("failed"), refusal("time-limit"))
    with pytest.raises(ServiceError, match="time-limit"):
        surplus.compute("/v1/x", {})
    assert calls(requests)[-1] == "GET /v1/jobs/j/result"


def test_a_timeout_names_the_job_and_leaves_it_running(clock):
    surplus, requests = scripted(ACCEPTED, job("running"), timeout=5)
    with pytest.raises(WaitTimeoutError, match="/v1/jobs/j"):
        surplus.compute("/v1/x", {})
    assert sum(clock.pauses) == 5
    assert "DELETE /v1/jobs/j" not in calls(requests)


def test_ctrl_c_cancels_the_job():
    surplus, requests = scripted(ACCEPTED, KeyboardInterrupt(), job("cancelled"))
    with pytest.raises(KeyboardInterrupt):
        surplus.compute("/v1/x", {})
    assert calls(requests)[-1] == "DELETE /v1/jobs/j"


@pytest.mark.parametrize(
    "answer", [httpx.Response(200, text="<html>"), httpx.Response(404, json={"detail": "x"})]
)
def test_another_program_at_the_address_is_named_as_such(answer):
    with pytest.raises(UnreachableError, match="No surplus service answered"):
        scripted(answer)[0].compute("/v1/x", {})


@pytest.mark.parametrize("url", ["", "localhost:8000", "ftp://127.0.0.1", "http://", "http://a:b"])
def test_a_bad_address_is_explained(url):
    with pytest.raises(ClientError, match="not a URL"):
        scripted(DONE, url=url)


def test_a_key_is_trimmed_and_never_quoted():
    surplus, requests = scripted(DONE, key="hush\n")
    surplus.compute("/v1/x", {})
    assert requests[0].headers["Authorization"] == "Bearer hush"
    with pytest.raises(ClientError, match="line break") as caught:
        scripted(DONE, key="hush\nhush")
    assert "hush" not in str(caught.value)
