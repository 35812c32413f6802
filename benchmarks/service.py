"""The service over HTTP, on loopback: a real `surplus serve`, with its queue and its cache."""

import itertools
import json
import re
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from http.client import HTTPConnection, HTTPResponse
from typing import Any

import numpy as np
import orjson

from benchmarks import service_release
from benchmarks.harness import Row, best_times, duration, require
from benchmarks.plain_solver import article_scheme
from solver_core import preset, solve
from tests.service.harness import Service, running_service, wait_until

BASELINE = preset("paper-baseline")
CONNECTIONS = 200
LOOKUPS = 100_000

_serials = itertools.count(1)


def _new_request(name: str = "paper-baseline", **additions: Any) -> dict[str, Any]:
    """A request that is not in the cache, and that shares no grid with any that is."""
    request = preset(name).model_dump(mode="json")
    request["model"]["risk_aversion"] -= next(_serials) * 1e-9
    return request | additions


class _Client:
    """The standard library's client, which adds less time of its own than httpx does."""

    def __init__(self, service: Service) -> None:
        self._connection = HTTPConnection("127.0.0.1", service.port, timeout=600)

    def send(self, path: str, body: bytes, prefer: str = "wait=300") -> HTTPResponse:
        self._connection.request("POST", path, body, {"Prefer": prefer})
        response = self._connection.getresponse()
        require(response.status < 300, f"{path} answered {response.status}")
        require(response.getheader("X-Cache") != "hit", f"{path} was cached")
        return response

    def download(self, path: str, body: bytes) -> None:
        """Receive the whole answer without keeping it."""
        response, buffer = self.send(path, body), bytearray(2**20)
        while response.readinto(buffer):
            pass

    def post(self, path: str, request: Any, prefer: str = "wait=300") -> Any:
        return orjson.loads(self.send(path, orjson.dumps(request), prefer).read())


def _seconds(work: Callable[[], object]) -> float:
    return best_times(work, rounds=1)[0]


def _plain() -> None:
    article_scheme(BASELINE)


def _cold_solve(client: _Client) -> Row:
    answer = client.post("/v1/solutions", request := _new_request())
    require(answer["initial"]["F"] == solve(request).initial.F, "F over HTTP and in process")
    plain_times, cold_times = [], []
    for _ in range(5):
        plain_times.append(_seconds(_plain))
        for request in [_new_request() for _ in range(20)]:
            cold_times.append(_seconds(partial(client.post, "/v1/solutions", request)))
    plain, cold = statistics.median(plain_times), statistics.median(cold_times)
    detail = f"medians: plain scheme {duration(plain)}, over HTTP {duration(cold)}"
    return Row("A cold solve over HTTP, against the plain scheme", plain / cold, 10, detail)


def _batch(client: _Client, size: int) -> None:
    batch = client.post(
        "/v1/batches", {"items": [{"request": _new_request()} for _ in range(size)]}
    )
    require(batch["counts"]["succeeded"] == size, "every item of the batch succeeded")


def _batches(client: _Client) -> Iterator[Row]:
    plain, small = best_times(_plain, lambda: _batch(client, 1000), rounds=3)
    detail = f"plain scheme {duration(plain)}, batch {duration(small)}"
    yield Row(
        "1,000 solves as a batch, in runs of the plain scheme", small / plain, 40, detail, True
    )
    # A long run cannot be picked for its luck, so the short ones around it are averaged.
    sizes = 1000, 1000, 10_000, 1000, 1000
    times = [_seconds(partial(_batch, client, size)) for size in sizes]
    large, small = times.pop(2), statistics.mean(times)
    detail = f"1,000 items {duration(small)} (mean of 4), 10,000 items {duration(large)}"
    yield Row("Ten times the batch", large / small, 12, detail, at_most=True)


def _requests_a_second(url: str) -> float:
    command = ["wrk", "--threads", "1", "--connections", str(CONNECTIONS), "--duration", "3s", url]
    report = subprocess.check_output(command, text=True)
    require("errors" not in report and "Non-2xx" not in report, f"wrk saw no errors:\n{report}")
    return float(re.findall(r"Requests/sec:\s+(\S+)", report)[0])


def _warm_lookup(service: Service, solution: Any) -> Row:
    work = f"A warm lookup's rate at {CONNECTIONS} connections, against an empty FastAPI route"
    if not shutil.which("wrk"):
        return Row(work, float("nan"), 0.6, "not measured: install wrk")
    path = solution["links"]["strategy"] + "?t=2.5&r=0.045&x=1"
    expected = solve(solution["request"]).point_fields(2.5, 0.045, 1.0)
    require(service.http.get(path).json() == expected, "a lookup over HTTP and in process")
    command = sys.executable, "-m", "benchmarks.service_baseline"
    with Service(command, service.log_path.with_name("empty")) as empty:
        empty.wait_until_ready()
        urls = empty.url + "/readyz", service.url + path
        bare, lookup = np.max([[_requests_a_second(url) for url in urls] for _ in range(3)], axis=0)
    return Row(work, lookup / bare, 0.6, f"empty route {bare:,.0f}/s, lookup {lookup:,.0f}/s")


def _bulk_lookup(client: _Client, solution: Any) -> Iterator[Row]:
    t, r, x = np.random.default_rng(1).random((3, LOOKUPS)) * [[10], [0.15], [5]]
    path = solution["links"]["strategy"]
    body = orjson.dumps({"t": t.tolist(), "r": r.tolist(), "x": x.tolist()})
    answer = orjson.loads(client.send(path, body).read())
    require(np.array_equal(answer["F"], solve(solution["request"]).points(t, r, x)["F"]), "bulk F")
    served, standard, fastest = best_times(
        lambda: client.download(path, body),
        lambda: (json.loads(body), json.dumps(answer)),
        lambda: (orjson.loads(body), orjson.dumps(answer)),
    )
    for name, floor in (("json", standard), ("orjson", fastest)):
        work = f"{LOOKUPS:,} lookups in one request, against parsing and writing them with {name}"
        detail = f"over HTTP {duration(served)}, {name} {duration(floor)}"
        yield Row(work, served / floor, 2, detail, at_most=True)


def _solve_while_busy(service: Service, client: _Client) -> Row:
    endless = _new_request("profitable", simulation={"paths": 20_000_000, "time_steps": 1000})
    job = client.post("/v1/simulations", endless, "respond-async")
    wait_until(lambda: "surplus_tasks_running 2" in service.http.get("/metrics").text)
    slowest = max(_seconds(lambda: client.post("/v1/solutions", _new_request())) for _ in range(20))
    service.http.delete(job["links"]["self"])
    detail = f"slowest of 20: {duration(slowest)}"
    return Row("A cold solve with every worker busy, in seconds", slowest, 2, detail, at_most=True)


def _second_start(service: Service) -> Row:
    times = []
    for _ in range(3):
        service.stop()
        started = time.perf_counter()
        service.start()
        service.wait_until_ready()
        times.append(time.perf_counter() - started)
    detail = f"to /readyz: {', '.join(map(duration, times))}"
    return Row("A second start, slowest of three, in seconds", max(times), 5, detail, at_most=True)


def _two_workers(two: _Client) -> Row:
    requests = [
        _new_request("profitable", simulation={"paths": 500_000, "time_steps": 1000})
        for _ in range(2)
    ]
    answers: dict[_Client, list[Any]] = {}

    def run(client: _Client) -> None:
        done = answers.setdefault(client, [])
        done.append(client.post("/v1/simulations", requests[len(done)]))

    with running_service(workers=1) as service:
        one = _Client(service)
        alone, shared = best_times(lambda: run(one), lambda: run(two), rounds=len(requests))
    require(answers[one] == answers[two], "the simulation with one worker and with two")
    detail = f"one {duration(alone)}, two {duration(shared)}"
    return Row("Two workers against one, 500,000 paths × 1,000 steps", alone / shared, 1.7, detail)


def rows() -> Iterator[Row]:
    with running_service(workers=2) as service:
        solution = _Client(service).post("/v1/solutions", _new_request())
        yield _cold_solve(_Client(service))
        yield from _batches(_Client(service))
        yield _warm_lookup(service, solution)
        yield from _bulk_lookup(_Client(service), solution)
        yield _two_workers(_Client(service))
        yield _solve_while_busy(service, _Client(service))
        yield _second_start(service)
    yield from service_release.rows()
