"""The last release is killed in the middle of its work, and this one starts on its data."""

import os
import shutil
import signal
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import solver_core
from solver_core.operations.table import CALIBRATIONS, OPERATIONS
from solver_core.simulation import simulate
from tests.service.calls import PATIENT, all_items, codes, holds, reaches, solved, submitted
from tests.service.harness import (
    SURPLUS,
    Service,
    descendants,
    live_pids,
    redis_of,
    running_service,
    wait_until,
)
from tests.service.release import released_surplus
from tests.support import changed
from worker.records import key

pytestmark = pytest.mark.slow

FILES = {"short-rate": "rates", "stock": "index", "curve": "curve", "claims": "claims"}
STATE = {"t": 1, "r": 0.04, "x": 1}
NEXT_VERSION = sys.executable, "-m", "tests.service.next_version"


def store_results(http, plan, examples):
    limited = changed(plan, {"method": None, "model.limits": {"stock": {"min": 0, "max": 1}}})
    small = plan | {"simulation": {"paths": 200, "time_steps": 20}}
    results = [solved(http, plan), solved(http, limited | {"numerics": {}})]
    results += [solved(http, small, "/v1/simulations"), solved(http, plan, "/v1/sensitivities")]
    for route, name in FILES.items():
        file = {"file": (examples / f"{name}.csv").read_bytes()}
        results.append(http.post(f"/v1/calibrations/{route}", files=file, headers=PATIENT).json())
    return results


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    command, copy = released_surplus(), tmp_path_factory.mktemp("released") / "data"
    with running_service(command=command, workers=1) as service:
        http = service.http
        plan = http.get("/v1/presets/profitable").json()
        results = store_results(http, plan, Path(command[2], "examples", "from_files"))
        lookups = [http.get(r["links"]["strategy"], params=STATE).json() for r in results[:2]]

        large = plan | {"simulation": {"paths": 400_000, "time_steps": 400, "strategies": ["cash"]}}
        split = submitted(http, large)
        wait_until(lambda: http.get(split["links"]["self"]).json()["progress"] > 0)
        # Frozen, it keeps its lease on the part that it is running.
        wait_until(lambda: redis_of(service).zcard(key("leases")))
        children = descendants(service.popen.pid)
        for name in ("worker-long", "worker-quick"):
            os.killpg(service.pid_of(name), signal.SIGSTOP)
        sweep = {"base": plan, "sweep": {"initial_surplus": [2 + n for n in range(30)]}}
        retry = {"Idempotency-Key": "before"}
        batch = submitted(http, sweep, "/v1/batches", **retry)
        single = submitted(http, changed(plan, {"model.horizon": 3}), "/v1/solutions")
        assert http.get(split["links"]["self"]).json()["status"] == "running"
        for name in ("worker-long", "worker-quick"):
            os.killpg(service.pid_of(name), signal.SIGKILL)
        service.stop(signal.SIGKILL)
        wait_until(lambda: not set(children) & live_pids())
        shutil.copytree(service.data_dir, copy, ignore=shutil.ignore_patterns("socket"))
    undisturbed = simulate(large).model_dump(mode="json")
    return SimpleNamespace(**locals())


@pytest.fixture(scope="module", params=[SURPLUS, NEXT_VERSION], ids=["today", "next version"])
def upgraded(request, released, tmp_path_factory):
    folder = tmp_path_factory.mktemp("upgraded")
    shutil.copytree(released.copy, folder / "data")
    command = [*request.param, "serve", "--workers", 2, "--data-dir", folder / "data"]
    with Service(command, folder / "log") as service, service.http:
        service.wait_until_ready()
        service.is_next = request.param == NEXT_VERSION
        yield service


def test_queued_and_interrupted_work_ends_right(released, upgraded):
    http = upgraded.http
    for work in (released.single, released.batch, released.split):
        assert reaches(http, work, "succeeded", "failed", seconds=300)["status"] == "succeeded"
    for item in all_items(http, released.batch):
        expected = solver_core.solve(changed(released.plan, item["parameters"])).initial
        assert item["result"]["initial"] == expected.model_dump(mode="json")
    result = http.get(released.split["links"]["result"]).json()
    assert result["strategies"] == released.undisturbed["strategies"]
    if upgraded.is_next:
        assert any(entry["outcome"] == "restarted" for entry in upgraded.events("task ended"))
    retried = submitted(http, released.sweep, "/v1/batches", **released.retry)
    assert retried["id"] == released.batch["id"]
    assert not redis_of(upgraded).keys(key("task", "*"))


def test_stored_results_read_as_they_did(released, upgraded):
    for result in released.results:
        assert holds(upgraded.http.get(result["links"]["self"]).json(), result)


def test_solutions_keep_their_ids_and_lookups_warn_only_of_another_version(released, upgraded):
    http = upgraded.http
    for result, before in zip(released.results, released.lookups, strict=False):
        assert (solved(http, result["request"])["id"] != result["id"]) == upgraded.is_next
        point = http.get(result["links"]["strategy"], params=STATE).json()
        assert ("engine_changed" in codes(point)) == upgraded.is_next
        assert point["optimal"] == pytest.approx(before["optimal"], rel=1e-6)


def test_every_report_answers_and_warns_only_of_another_version(released, upgraded):
    for result in (each for each in released.results if "report" in each["links"]):
        page = upgraded.http.get(result["links"]["report"], headers=PATIENT)
        assert page.status_code == 200, (result["links"], page.text)
        kind = redis_of(upgraded).hget(key("result", "local", result["id"]), "kind").decode()
        operation = OPERATIONS[kind]
        has_moved = operation.version != result["engine_version"]
        has_moved |= upgraded.is_next and operation not in CALIBRATIONS
        assert ("computed the stored result" in page.text) == has_moved, kind
