from datetime import datetime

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
