import json
import random
from collections import Counter
from datetime import datetime
from pathlib import Path

import pytest

from solver_core.simulation import SimulationRequest, prepare, simulate
from tests.service.calls import (
    ASYNC,
    PATIENT,
    endless,
    fresh,
    metric,
    problem,
    reaches,
    solved,
    submitted,
)
from tests.service.harness import wait_until
from worker.records import QUEUES, Records, key

STATUSES = "queued", "running", "succeeded", "failed", "cancelled"


def test_a_job_leads_to_its_result(service):
    request = fresh()
    response = service.http.post("/v1/solutions", json=request, headers=ASYNC)
    job = response.json()
    assert (response.status_code, response.headers["location"]) == (202, job["links"]["self"])
    done = service.http.get(job["links"]["self"], headers=PATIENT).json()
    assert (done["status"], done["progress"]) == ("succeeded", 1)
    times = [datetime.fromisoformat(done[f"{n}_at"]) for n in ("created", "started", "finished")]
    assert times == sorted(times)
    result = service.http.get(job["links"]["result"]).json()
    assert result == solved(service.http, request)
    assert result["id"] == done["result_id"]
    assert service.http.get("/v1/jobs?limit=1").json()["items"] == [done]
    assert service.http.delete(job["links"]["self"]).json() == done


def test_a_failed_job_keeps_its_reason(service):
    job = submitted(service.http, fresh({"model.risk_aversion": 1.1}), "/v1/solutions")
    failed = reaches(service.http, job, "failed")
    assert problem(service.http.get(job["links"]["result"]), 422, "inadmissible") == failed["error"]


def test_cancelling_stops_the_work_only_when_nobody_wants_it(service):
    http, request = service.http, endless()
    waited = http.post("/v1/simulations", json=request, headers={"Prefer": "wait=0.2"})
    assert waited.status_code == 202
    mine, theirs = waited.json(), submitted(http, request)
    reaches(http, theirs, "running")

    assert http.delete(mine["links"]["self"]).json()["status"] == "cancelled"
    problem(http.get(mine["links"]["result"]), 409, "cancelled")
    assert http.get(theirs["links"]["result"]).status_code == 202
    wait_until(lambda: metric(http, "surplus_tasks_running") == 2)

    stopped_before = [e for e in service.events("task ended") if e["outcome"] == "interrupted"]
    http.delete(theirs["links"]["self"])
    assert metric(http, 'surplus_queue_depth{lane="long"}') == 0
    wait_until(
        lambda: (
            sum(e["outcome"] == "interrupted" for e in service.events("task ended"))
            == len(stopped_before) + 2
        )
    )


def test_a_short_solve_passes_busy_workers(service):
    http = service.http
    long_job = submitted(http, endless())
    wait_until(lambda: metric(http, "surplus_tasks_running") == 2)
    request = fresh()
    batch = submitted(http, {"items": [{"request": fresh()}, {"request": request}]}, "/v1/batches")
    assert metric(http, 'surplus_queue_age_seconds{lane="long"}') > 0

    solved(http, fresh())
    solved(http, request)
    assert http.get(long_job["links"]["self"]).json()["status"] == "running"
    assert http.get(batch["links"]["self"]).json()["counts"]["succeeded"] >= 1
    http.delete(long_job["links"]["self"])
    reaches(http, batch, "succeeded")


def test_an_idempotency_key_names_one_job(service):
    def post(request):
        headers = {"Idempotency-Key": "nightly-1", **PATIENT}
        return service.http.post("/v1/solutions", json=request, headers=headers)

    request = fresh()
    first, second = post(request), post(request)
    assert first.headers["x-job-id"] == second.headers["x-job-id"]
    assert first.json() == second.json()
    problem(post(fresh()), 422, "idempotency-conflict")


def test_a_key_is_bound_even_by_a_cached_answer(service):
    request, key = fresh(), {"Idempotency-Key": "nightly-2"}
    solved(service.http, request)
    assert service.http.post("/v1/solutions", json=request, headers=key).headers["x-cache"] == "hit"
    problem(
        service.http.post("/v1/admissibility", json=request, headers=key),
        422,
        "idempotency-conflict",
    )


def test_the_request_id_follows_the_job_into_the_worker(service):
    headers = {"X-Request-Id": "trace-42", **PATIENT}
    response = service.http.post("/v1/solutions", json=fresh(), headers=headers)
    assert response.headers["x-request-id"] == "trace-42"

    def entries(event):
        return [entry for entry in service.events(event) if entry["request_id"] == "trace-42"]

    [in_api], [in_worker] = (wait_until(lambda e=e: entries(e)) for e in ("request", "task ended"))
    assert in_worker["job_id"] == response.headers["x-job-id"]
    assert in_worker["pid"] != in_api["pid"]


def test_metrics_count_hits_and_requests(service):
    samples = [
        'surplus_cache_requests_total{outcome="miss"}',
        'surplus_cache_requests_total{outcome="hit"}',
        'surplus_http_request_duration_seconds_count{method="POST",route="/v1/solutions",status="200"}',
    ]
    before, request = [metric(service.http, sample) for sample in samples], fresh()
    for _ in range(3):
        solved(service.http, request)
    after = [metric(service.http, sample) for sample in samples]
    assert [new - old for new, old in zip(after, before, strict=True)] == [1, 2, 3]


def test_a_split_simulation_equals_the_librarys(service):
    settings = {"paths": 300_000, "time_steps": 100, "strategies": ["cash", "optimal"]}
    request = fresh({"simulation": settings}, "profitable")
    assert prepare(SimulationRequest.model_validate(request)).chunk_count > 1
    result = solved(service.http, request, "/v1/simulations")
    expected = simulate(request).model_dump(mode="json")
    assert {name: result[name] for name in expected} == expected
    assert service.http.get(result["links"]["self"]).json() == result


class ByHand:
    """The records in a database that no worker sees, with the test as callers and workers."""

    def __init__(self, service):
        self.broker = []
        self.records = Records(service.events("redis starting")[-1]["url"] + "?db=1", self.send)
        self.redis = self.records.redis
        self.redis.flushdb()

    def send(self, messages):
        self.broker += messages

    def call(self, action, *payloads, **fields):
        caller = {"owner": "local", "request_id": "r", "max_queue_depth": 999}
        return self.records.call(action, *payloads, **caller | fields)

    def job(self, id, digest, queue="long"):
        self.call("submit_job", b"{}", id=id, kind="k", digest=digest, queue=queue)

    def batch(self, id, digests):
        items = [{"kind": "k", "digest": d, "request": "{}", "quick": True} for d in digests]
        self.call("submit_batch", json.dumps(items).encode(), id=id, queue="long", total=len(items))
        while self.call("settle_batch", id=id)["more"]:
            pass

    def claim(self, message, lease=99):
        return self.call("claim", **message, token="t", lease=lease) or []

    def finish(self, message, *outcomes, **fields):
        ended = [{"spent": 0, "seconds": 1} | outcome for outcome in outcomes]
        payloads = [outcome.pop("payload", "{}").encode() for outcome in ended]
        self.call(
            "finish", *payloads, message=message["message"], token="t", outcomes=ended, **fields
        )

    def sweep(self):
        self.redis.delete(key("swept"))
        times = {"lease": 9, "job_retention": 999, "result_retention": 999}
        return self.call("sweep", queues=[], max_attempts=2, lost_error="{}", **times)


@pytest.fixture
def by_hand(service):
    records = ByHand(service)
    yield records
    records.redis.flushdb()


def succeeded(task):
    return {"name": "succeeded", "ref": task["ref"], "id": task["ref"][-1] * 2}


@pytest.mark.parametrize("seed", range(8))
def test_the_records_add_up_in_any_order_of_events(by_hand, seed):
    chance, held, jobs, batches = random.Random(seed), [], [], []
    digests = [f"{a}{b}" for a in "abcdef" for b in "abcdef"]

    def outcome(task):
        name = chance.choice(["succeeded"] * 3 + ["failed", "split"])
        if "#" in task["ref"] and name != "failed":
            return {"name": "part_done", "ref": task["ref"]}
        return succeeded(task) | {"name": name, "parts": chance.randrange(3)}

    def work():
        if by_hand.broker and chance.random() < 0.6:
            message = by_hand.broker.pop(chance.randrange(len(by_hand.broker)))
            dies = chance.random() < 0.2
            tasks = by_hand.claim(message, lease=-1 if dies else 99)
            held.extend([] if dies else [(message, tasks)])
        elif held:
            message, tasks = held.pop(chance.randrange(len(held)))
            count = chance.choice([len(tasks), chance.randint(0, len(tasks))])
            slow = tasks[count]["ref"] if tasks[count:] and chance.random() < 0.5 else None
            by_hand.finish(message, *map(outcome, tasks[:count]), too_slow=slow)
        by_hand.sweep()
        for id in batches[-3:]:
            batch, items = by_hand.call("batch", id=id), items_of(id)
            counted = {name: int(batch.get(name, 0)) for name in STATUSES}
            assert Counter(counted) == Counter(item["status"] for item in items)

    def items_of(id):
        return by_hand.call("items", id=id, offset=0, limit=99)["records"]

    for n in range(30):
        if chance.random() < 0.3:
            batches.append(f"b{n}")
            by_hand.batch(f"b{n}", chance.choices(digests, k=6))
            jobs += [f"b{n}-{index}" for index in range(6)]
        else:
            jobs.append(f"a{n}")
            by_hand.job(f"a{n}", chance.choice(digests), chance.choice(QUEUES))
        if chance.random() < 0.4:
            by_hand.call("cancel_job", id=chance.choice(jobs[-8:]))
        work()
    while by_hand.broker or held:
        work()

    for id in jobs:
        job = by_hand.call("job", id=id, with_result=True)
        assert "finished" in job
        if job["status"] == "succeeded":
            assert (job["result_id"], job["result"]) == (job["task"][-1] * 2, "{}")
            assert ("started" in job) != ("cached" in job)
    assert all("finished" in by_hand.call("batch", id=id) for id in batches)
    left = {name.decode().split(":")[2] for name in by_hand.redis.keys("*")}
    assert not left & {"task", "waiters", "parts", "since", "message", "unsent", "sent", "running"}


def test_a_claim_repeated_after_a_cancellation_leaves_no_lease(by_hand):
    by_hand.job("a1", "d")
    [message] = by_hand.broker
    assert by_hand.claim(message, lease=-1)
    by_hand.call("cancel_job", id="a1")
    assert not by_hand.claim(message, lease=-1)
    assert not by_hand.sweep()


def test_the_rest_of_a_slow_slice_goes_in_slices_that_should_end_in_time(by_hand):
    by_hand.batch("b1", [f"d{n}" for n in range(21)])
    tasks = by_hand.claim(message := by_hand.broker.pop())
    by_hand.finish(message, *map(succeeded, tasks[:8]), too_slow=tasks[8]["ref"])
    assert [len(by_hand.claim(message)) for message in by_hand.broker] == [4, 4, 4, 1]


def test_rounds_pass_on_their_notes_and_add_up_their_time(by_hand):
    by_hand.job("a1", "d")
    split, seen = {"name": "split", "parts": 1, "version": "1"}, []
    for ending in (split | {"payload": ""}, {"name": "part_done"}, split | {"payload": "so far"}):
        [task] = by_hand.claim(message := by_hand.broker.pop())
        by_hand.finish(message, {"ref": task["ref"]} | ending)
        seen.append(task.get("spent"))
    [part] = by_hand.claim(by_hand.broker.pop())
    assert (seen, part["spent"], part["notes"]) == ([None, 1, 2], 3, "so far")


@pytest.mark.parametrize("asked", [{"action": "cached", "digest": "d"}, {"action": "result"}])
def test_a_by_product_is_kept_as_long_as_the_result_that_names_it(by_hand, asked):
    by_hand.job("a1", "d")
    [task] = by_hand.claim(message := by_hand.broker.pop())
    by_hand.finish(message, succeeded(task) | {"by_product": {"kind": "s", "id": "e", "body": "1"}})
    long_ago = dict.fromkeys(by_hand.redis.zrange(key("used"), 0, -1), 0)
    by_hand.redis.zadd(key("used"), long_ago)
    assert by_hand.call(**asked, id="dd")
    by_hand.sweep()
    assert by_hand.call("cached", digest="e") == "1"


@pytest.mark.parametrize("queue", QUEUES)
def test_only_a_quick_tasks_attachment_stays_off_the_disk(service, by_hand, queue):
    by_hand.job("a1", "d", queue)
    wait_until(lambda: not by_hand.redis.info()["aof_rewrite_in_progress"])
    [task] = by_hand.claim(message := by_hand.broker.pop())
    outcome = succeeded(task) | {"spent": 0, "seconds": 1, "attached_for": 60_000}
    body, grids = (f"{name} from {queue}".encode() for name in ("body", "grids"))
    by_hand.call("finish", body, grids, message=message["message"], token="t", outcomes=[outcome])
    assert by_hand.redis.get(key("attachment", "local", "dd")) == grids
    log = b"".join(map(Path.read_bytes, service.data_dir.glob("redis/*/*.incr.aof")))
    assert (body in log, grids in log) == (True, queue == "long")
