"""Each test kills, stops or starves real processes that it started."""

import json
import os
import signal
import sys

import psutil
import pytest

import solver_core
from service.results import work_item
from solver_core import SolveRequest
from solver_core.operations.table import SOLUTION
from solver_core.simulation import simulate
from tests.service.calls import (
    PATIENT,
    all_items,
    computed,
    endless,
    fresh,
    metric,
    problem,
    reaches,
    solved,
    submitted,
)
from tests.service.harness import descendants, live_pids, redis_of, running_service, wait_until
from tests.service.misbehaving import DIES, HANGS, RAISES, SLOW
from tests.support import changed
from worker.records import Records, key

pytestmark = pytest.mark.slow

RESTART_SECONDS = 30


@pytest.fixture(scope="module")
def service():
    with running_service(log_level="debug", lease_seconds=4) as running:
        yield running


def busy_pool_child(service):
    return wait_until(lambda: service.events("task started"))[-1]["pid"]


def kill_whole_service(service):
    children = descendants(service.popen.pid)
    service.stop(signal.SIGKILL)
    service.start()
    wait_until(lambda: not set(children) & live_pids())
    service.wait_until_ready()


def kill(pid):
    os.kill(pid, signal.SIGKILL)


FAULTS = {
    "pool child": lambda service: kill(busy_pool_child(service)),
    "worker": lambda service: kill(service.pid_of("worker-long")),
    "api": lambda service: kill(service.pid_of("api")),
    "redis": lambda service: kill(redis_of(service).info()["process_id"]),
    "serve": kill_whole_service,
}


@pytest.fixture(scope="module")
def undisturbed():
    """A sweep, and each item's answer."""
    base, values = fresh({"numerics.time_steps": 1500}), [0.2 + n / 2000 for n in range(500)]
    solutions = (solver_core.solve(changed(base, {"model.risk_aversion": v})) for v in values)
    answers = [solution.initial.model_dump(mode="json") for solution in solutions]
    return {"base": base, "sweep": {"model.risk_aversion": values}}, answers


@pytest.mark.parametrize("victim", FAULTS)
def test_a_batch_survives_kill_9(service, undisturbed, victim):
    http, (sweep, answers) = service.http, undisturbed
    redis_of(service).delete(key("result"), *redis_of(service).keys(key("result", "*")))
    batch = submitted(http, sweep, "/v1/batches")

    def succeeded():
        return http.get(batch["links"]["self"]).json().get("counts", {}).get("succeeded", 0)

    assert wait_until(succeeded, interval=0.1) < 400
    FAULTS[victim](service)
    wait_until(lambda: succeeded() == 500, RESTART_SECONDS + 120, interval=0.2)

    assert [item["result"]["initial"] for item in all_items(http, batch)] == answers
    service.wait_until_ready()
    solved(http, fresh())


def test_a_split_simulation_survives_the_loss_of_a_part(service):
    settings = {"paths": 400_000, "time_steps": 500, "strategies": ["optimal"]}
    request, lost = (
        fresh({"simulation": settings}, "profitable"),
        service.events("task lost its worker"),
    )
    job = submitted(service.http, request)
    wait_until(lambda: service.http.get(job["links"]["self"]).json()["progress"] > 0)
    kill(service.pid_of("worker-long"))
    wait_until(lambda: len(service.events("task lost its worker")) > len(lost), RESTART_SECONDS)
    reaches(service.http, job, "succeeded")
    result = service.http.get(job["links"]["result"]).json()
    assert result["strategies"] == simulate(request).model_dump(mode="json")["strategies"]


def test_a_frozen_redis_is_a_503_until_it_thaws(service):
    pid = redis_of(service).info()["process_id"]
    os.kill(pid, signal.SIGSTOP)
    try:
        for response in (
            service.http.post("/v1/solutions", json=fresh()),
            service.http.get("/readyz"),
        ):
            problem(response, 503, "unavailable")
            assert int(response.headers["retry-after"]) > 0
        assert service.http.get("/healthz").status_code == 200
        assert "surplus_redis_up 0" in service.http.get("/metrics").text
    finally:
        os.kill(pid, signal.SIGCONT)
    service.wait_until_ready()
    solved(service.http, fresh())


def lose_message(service, request):
    """The job for a request whose message the broker took and lost."""
    worker, server = service.pid_of("worker-long"), redis_of(service)
    os.kill(worker, signal.SIGSTOP)
    try:
        wait_until(lambda: psutil.Process(worker).status() == psutil.STATUS_STOPPED)
        # Its last BRPOP would still take the message. The other worker just asks again.
        # redis-py cannot parse this list where the socket's path has a space.
        for client in server.execute_command("CLIENT", "LIST").splitlines():
            server.client_unblock(client.split()[0].removeprefix(b"id="))
        job = submitted(service.http, request)
        name, id = "surplus:long", job["id"].encode()
        [message] = wait_until(lambda: [m for m in server.lrange(name, 0, -1) if id in m])
        server.lrem(name, 1, message)
    finally:
        os.kill(worker, signal.SIGCONT)
    return job


@pytest.mark.parametrize("is_busy", [False, True])
def test_a_job_is_run_even_if_its_message_is_lost(service, is_busy):
    http, request = service.http, fresh({"simulation": {"paths": 10, "time_steps": 10}})
    base = fresh({"simulation": {"paths": 10_000, "time_steps": 500}})
    sweep = {"kind": "simulation", "base": base, "sweep": {"initial_surplus": list(range(1000))}}
    other = is_busy and reaches(http, submitted(http, sweep, "/v1/batches"), "running")
    before = metric(http, "surplus_messages_resent_total")
    reaches(http, lose_message(service, request), "succeeded")
    assert metric(http, "surplus_messages_resent_total") > before
    if other:
        assert http.delete(other["links"]["self"]).json()["status"] == "cancelled"


def test_the_sweep_finishes_what_a_dead_api_left_half_entered(service):
    records = Records(service.events("redis starting")[-1]["url"])
    requests = [SolveRequest.model_validate(fresh()) for _ in range(4)]
    label = '{"name": null, "parameters": {}}'
    slices = [json.dumps([{**work_item(SOLUTION, r), "label": label}]).encode() for r in requests]
    caller = {"owner": "local", "request_id": "r", "max_queue_depth": 9}
    records.call("submit_batch", *slices, id="abc", queue="long", total=4, warnings="[]", **caller)
    batch = reaches(service.http, service.http.get("/v1/batches/abc").json(), "succeeded")
    assert [item["result"]["initial"]["x"] for item in all_items(service.http, batch)] == [
        request.model.initial_surplus for request in requests
    ]


def test_a_full_redis_evicts_grids_and_keeps_jobs(service):
    http, server = service.http, redis_of(service)
    first = solved(http, fresh())
    jobs, limit = http.get("/v1/jobs").json()["total"], server.config_get("maxmemory")["maxmemory"]
    try:
        server.config_set("maxmemory", 1)
        problem(http.post("/v1/solutions", json=fresh()), 503, "unavailable")
        wait_until(lambda: not server.keys(key("attachment", "*")))
        assert http.post("/v1/solutions", json=first["request"]).json() == first
        assert http.get("/v1/jobs").json()["total"] == jobs

        server.config_set("maxmemory", server.info()["used_memory"] + 8_000_000)
        evicted = server.info()["evicted_keys"]
        while server.info()["evicted_keys"] == evicted:
            solved(http, fresh())
        before, today = computed(http), first["initial"]
        state = {name: today[name] for name in "trx"}
        assert http.get(first["links"]["strategy"], params=state).json() == today
        assert computed(http) == before + 1
    finally:
        server.config_set("maxmemory", limit)
    service.wait_until_ready()


@pytest.fixture(scope="module")
def misbehaving():
    command = (sys.executable, "-m", "tests.service.misbehaving")
    with running_service(command=command, lease_seconds=2, log_level="debug") as running:
        yield running


def outcome(service, surplus):
    return service.http.post(
        "/v1/solutions", json=fresh({"model.initial_surplus": surplus}), headers=PATIENT
    )


def test_a_job_that_keeps_killing_its_process_fails(misbehaving):
    before = metric(misbehaving.http, "surplus_tasks_lost_total")
    assert "3 times" in problem(outcome(misbehaving, DIES), 500, "worker-lost")["detail"]
    assert metric(misbehaving.http, "surplus_tasks_lost_total") == before + 3
    solved(misbehaving.http, fresh())


def test_a_deadly_or_slow_item_costs_the_rest_of_its_slice_nothing(misbehaving):
    http, surpluses = misbehaving.http, [1, SLOW, 2, RAISES, DIES, 3]
    body = {"base": fresh({"model.horizon": 9}), "sweep": {"initial_surplus": surpluses}}
    items = all_items(http, reaches(http, submitted(http, body, "/v1/batches"), "succeeded"))
    assert [
        item["result"]["initial"]["x"] if item["result"] else item["error"]["type"].split(":")[-1]
        for item in items
    ] == [1, SLOW, 2, "internal", "worker-lost", 3]


def test_a_job_past_its_time_limit_fails():
    # On a busy machine any job may pass a short limit, so no other test shares this one.
    with running_service(job_time_limit=1) as service:
        response = service.http.post("/v1/simulations", json=endless(), headers=PATIENT)
        assert "than 1 s" in problem(response, 422, "time-limit")["detail"]
        assert metric(service.http, 'surplus_queue_depth{lane="long"}') == 0


def test_a_job_that_ignores_its_cancellation_loses_its_process(misbehaving):
    job = submitted(misbehaving.http, fresh({"model.initial_surplus": HANGS}), "/v1/solutions")
    [started] = wait_until(
        lambda: [e for e in misbehaving.events("task started") if e["job_id"] == job["id"]]
    )
    process = psutil.Process(started["pid"])
    # Cancelled before the solver is entered, a task ends in good order and its process lives on.
    wait_until(lambda: misbehaving.http.get(job["links"]["self"]).json()["progress"] == 0.5)
    assert misbehaving.http.delete(job["links"]["self"]).json()["status"] == "cancelled"
    _, alive = psutil.wait_procs([process], timeout=60)
    assert not alive, misbehaving.output[-4000:]
    solved(misbehaving.http, fresh())


def test_a_bug_is_logged_but_not_shown(misbehaving):
    response = outcome(misbehaving, RAISES)
    problem(response, 500, "internal")
    assert "private" not in response.text
    entry = misbehaving.events("task raised")[-1]
    assert "private" in entry["exception"]
    assert entry["request_id"] == response.headers["x-request-id"]


def test_work_too_slow_for_the_quick_queue_moves_to_the_long_one(misbehaving):
    response = outcome(misbehaving, SLOW)
    assert response.status_code == 200
    started = misbehaving.events("task started")
    queues = [e["queue"] for e in started if e["job_id"] == response.headers["x-job-id"]]
    assert queues == ["quick", "long"]


def test_what_has_expired_leaves_nothing_behind():
    with running_service(job_retention=3, result_retention=3, cache_retention=3) as service:
        http, server = service.http, redis_of(service)
        result = http.post("/v1/solutions", json=fresh(), headers={"Idempotency-Key": "k"}).json()
        submitted(http, {"items": [{"request": fresh()}, {"request": {}}]}, "/v1/batches")
        http.delete(reaches(http, submitted(http, endless()), "running")["links"]["self"])
        lasting = {
            key(*name.split())
            for name in ("metrics", "swept", "reached", "workers quick", "workers long")
        }
        wait_until(lambda: {name.decode() for name in server.keys(key("*"))} == lasting)
        problem(http.get(result["links"]["self"]), 404, "not-found")
