"""What an earlier release left in Redis must still be served, and its queue still be run."""

import json
from dataclasses import replace

import pytest

from solver_core import ENGINE_VERSION
from solver_core.operations.table import REPORT, SIMULATION, SOLUTION, STUDIES
from tests.service.calls import PATIENT, codes, fresh, holds, problem, reaches, solved
from tests.service.harness import redis_of
from tests.service.stored_data import FOLDER, load
from worker.records import key


@pytest.fixture(
    scope="module", params=sorted(FOLDER.glob("stored_data_*.json")), ids=lambda p: p.stem
)
def stored(request, service):
    recorded = json.loads(request.param.read_text())
    load(redis_of(service), recorded["records"])
    reaches(service.http, recorded["queued"], "succeeded")
    return recorded


def test_results_jobs_and_batches_read_as_they_did(service, stored):
    for path, answer in stored["answers"].items():
        assert holds(service.http.get(path).json(), answer), path


def test_ids_and_grids_hold_for_as_long_as_the_engine_does(service, stored):
    for solution, (path, amounts) in zip(
        stored["solutions"], stored["lookups"].items(), strict=True
    ):
        same_engine = solution["engine_version"] == ENGINE_VERSION
        assert (solved(service.http, solution["request"])["id"] == solution["id"]) == same_engine
        point = service.http.get(path).json()
        assert ("engine_changed" in codes(point)) != same_engine
        if same_engine:
            assert point["projected"] == pytest.approx(amounts, rel=1e-9)


def as_version_0(service, result, **changes):
    """The path of a copy of the result, as an earlier version would have stored it."""
    server, old_id = redis_of(service), result["id"][::-1]
    record = server.hgetall(key("result", "local", result["id"]))
    body = json.loads(record[b"body"]) | {"id": old_id, "engine_version": "0"} | changes
    server.hset(key("result", "local", old_id), mapping=record | {b"body": json.dumps(body)})
    return result["links"]["self"].replace(result["id"], old_id)


def test_another_versions_solution_answers_from_its_request_with_a_warning(service):
    http, result = service.http, solved(service.http, fresh())
    today = result["initial"]
    path = as_version_0(service, result, initial={"in another form": 1})
    redis_of(service).delete(*(key(k, "local", result["id"]) for k in ("result", "attachment")))
    assert http.get(path).json()["initial"] == {"in another form": 1}

    state = {name: today[name] for name in "trx"}
    for _ in ("cold", "warm"):
        point = http.get(f"{path}/strategy", params=state).json()
        assert point["optimal"] == today["optimal"]
        assert codes(point) == ["engine_changed"]
        assert result["id"] in point["warnings"][0]["message"]
    assert "engine_changed" in codes(http.post(f"{path}/strategy", json=state).json())
    assert "engine_changed" in http.get(f"{path}/grids?format=npz").headers["x-warnings"]
    assert "Version 0 computed" in http.get(f"{path}/report").text
    assert not codes(http.get(result["links"]["strategy"], params=state).json())


def test_another_versions_simulation_and_calibration_are_reported_with_a_warning(service):
    http, request = service.http, fresh({"simulation": {"paths": 200, "time_steps": 20}})
    path = as_version_0(service, solved(http, request, "/v1/simulations"), strategies=None)
    assert "computed again from its request" in http.get(f"{path}/report").text
    file = b"Term,Yield\n1,3%\n5,3.3%\n10,4%\n"
    curve = http.post("/v1/calibrations/curve", files={"file": file}, headers=PATIENT).json()
    assert "Upload the file again" in http.get(f"{as_version_0(service, curve)}/report").text


def test_a_stored_request_that_is_now_refused_says_so(service):
    path = as_version_0(service, solved(service.http, fresh()), request={"model": {}})
    assert "refuses" in problem(service.http.get(f"{path}/grids"), 410, "engine-changed")["detail"]


def test_each_kind_has_a_version_of_its_own():
    raised = replace(SIMULATION, version="next")
    assert raised.digest(b"{}") != SIMULATION.digest(b"{}")
    assert SOLUTION.version == ENGINE_VERSION
    for operation in (SIMULATION, *STUDIES, REPORT):
        assert operation.version.partition(".")[0] == ENGINE_VERSION
