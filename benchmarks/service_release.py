"""This service against the last release, side by side, and how soon it recovers from faults."""

import itertools
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from benchmarks.harness import Row, duration, require
from tests.service.harness import Service, redis_of, running_service, wait_until
from tests.service.release import released_surplus
from tests.service.servers import Network, Redis

ITEMS, BATCHES, SOLVES = 1000, 3, 300
_PATIENT = {"Prefer": "wait=300"}

_serials = itertools.count(1)


def _new(request: Any) -> Any:
    risk_aversion = request["model"]["risk_aversion"] - next(_serials) * 1e-9
    return request | {"model": request["model"] | {"risk_aversion": risk_aversion}}


def _redis_cost(service: Service, items: list[Any]) -> tuple[float, float]:
    """Redis's CPU seconds and bytes for each item, from submission to the batch's end."""
    server = redis_of(service)
    before = server.info()
    batch = service.http.post("/v1/batches", json={"items": items}, headers=_PATIENT).json()
    after = server.info()
    require(batch["counts"]["succeeded"] == len(items), "every item of the batch succeeded")
    system, user, memory = (
        (after[name] - before[name]) / len(items)
        for name in ("used_cpu_sys", "used_cpu_user", "used_memory")
    )
    return system + user, memory


def _batch_item(ours: Service, released: Service, base: Any) -> Row:
    rounds = []
    for _ in range(BATCHES):
        items = [{"request": _new(base)} for _ in range(ITEMS)]
        rounds.append([*_redis_cost(ours, items), *_redis_cost(released, items)])
    now, memory, before, _ = map(statistics.median, zip(*rounds, strict=True))
    detail = f"medians: {duration(now)} against {duration(before)}; {memory:,.0f} bytes an item"
    return Row(
        "Redis's CPU time for a batch item, over release 0.1.0's", now / before, 0.2, detail, True
    )


def _cold_solve(ours: Service, released: Service, base: Any) -> Row:
    times: dict[Service, list[float]] = {ours: [], released: []}
    for n in range(SOLVES):
        request, answers = _new(base), []
        for service in (ours, released) if n % 2 else (released, ours):
            started = time.perf_counter()
            response = service.http.post("/v1/solutions", json=request, headers=_PATIENT)
            times[service].append(time.perf_counter() - started)
            require(response.headers["x-cache"] == "miss", "the solve was not cached")
            answers.append(response.json()["initial"]["F"])
        require(abs(answers[0] / answers[1] - 1) < 1e-9, "F from both releases")
    now, before = map(statistics.median, times.values())
    detail = f"medians: {duration(now)} against {duration(before)}"
    return Row("A cold solve over HTTP, over release 0.1.0's", now / before, 1, detail, True)


def _recovery(service: Service, base: Any, fault: str, cause: Callable[[], None]) -> Row:
    def work() -> None:
        simulation = _new(base) | {"simulation": {"paths": 10, "time_steps": 10}}
        solution = _new(base)
        wait_until(lambda: service.http.post("/v1/solutions", json=solution).status_code == 200)
        wait_until(lambda: service.http.post("/v1/simulations", json=simulation).status_code == 200)
        service.wait_until_ready()

    work()
    started = time.perf_counter()
    cause()
    work()
    seconds = time.perf_counter() - started
    detail = f"until a solve and then a simulation have run: {duration(seconds)}"
    return Row(f"Recovery from {fault}, in seconds", seconds, 30, detail, at_most=True)


def _recoveries(base: Any) -> Iterator[Row]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Redis(Path(folder, "a"), "--repl-diskless-sync-delay", 0) as primary,
        Redis(Path(folder, "b"), "--replicaof", "127.0.0.1", primary.port) as replica,
        Network(primary.port) as network,
        running_service(redis_url=f"redis://127.0.0.1:{network.port}") as service,
    ):

        def fail_over() -> None:
            replica.client.replicaof("NO", "ONE")
            primary.client.replicaof("127.0.0.1", replica.port)
            network.target = replica.port

        yield _recovery(service, base, "connections dropped silently", network.drop_silently)
        yield _recovery(service, base, "a failover that demotes the primary", fail_over)


def rows() -> Iterator[Row]:
    with running_service() as ours, running_service(command=released_surplus()) as released:
        base = released.http.get("/v1/presets/paper-baseline").json()
        yield _cold_solve(ours, released, base)
        yield _batch_item(ours, released, base)
    yield from _recoveries(base)
