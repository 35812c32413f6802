"""What an earlier release left in Redis must still be served, and its queue still be run."""

import json

import pytest

from solver_core import ENGINE_VERSION
from tests.service.calls import fresh, problem, reaches, solved
from tests.service.harness import redis_of
from tests.service.stored_data import FOLDER, load
from worker.ledger import key


@pytest.fixture(
    scope="module", params=sorted(FOLDER.glob("stored_data_*.json")), ids=lambda p: p.stem
)
def stored(request, service):
    recorded = json.loads(request.param.read_text())
    load(redis_of(service), recorded["records"])
    reaches(service.http, recorded["queued"], "succeeded")
    return recorded


def holds(found, recorded):
    """Whether `found` has all of `recorded`. A later release may add fields."""
    if isinstance(recorded, dict):
        return all(name in found and holds(found[name], value) for name, value in recorded.items())
    if isinstance(recorded, list):
        return len(found) == len(recorded) and all(map(holds, found, recorded))
    return found == recorded


def test_results_jobs_and_batches_read_as_they_did(service, stored):
    for path, answer in stored["answers"].items():
        assert holds(service.http.get(path).json(), answer), path


def test_ids_and_grids_hold_for_as_long_as_the_engine_does(service, stored):
    for solution, (path, amounts) in zip(
        stored["solutions"], stored["lookups"].items(), strict=True
    ):
        same_engine = solution["engine_version"] == ENGINE_VERSION
        assert (solved(service.http, solution["request"])["id"] == solution["id"]) == same_engine
        if same_engine:
            assert service.http.get(path).json()["projected"] == pytest.approx(amounts, rel=1e-9)
        else:
            problem(service.http.get(path), 410, "engine-changed")


def test_another_engines_result_is_shown_but_not_built_on(service):
    links = (result := solved(service.http, fresh()))["links"]
    name, server = key("result", "local", result["id"]), redis_of(service)
    body = json.loads(server.hget(name, "body")) | {"engine_version": "0"}
    server.hset(name, "body", json.dumps(body))
    assert service.http.get(links["self"]).json()["engine_version"] == "0"
    for path in (links["grids"], links["report"]):
        problem(service.http.get(path), 410, "engine-changed")
