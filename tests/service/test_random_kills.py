"""Any process may die at any moment. SURPLUS_TEST_KILLS=200 makes this a longer trial."""

import os
import random
import signal
import time
from contextlib import suppress

import psutil
import pytest

import solver_core
from solver_core.simulation import simulate
from tests.service.calls import ASYNC, all_items, endless, fresh, metric, reaches, submitted
from tests.service.harness import descendants, redis_of, running_service, wait_until
from tests.support import changed
from worker.records import key

KILLS = int(os.environ.get("SURPLUS_TEST_KILLS", 20))
SPLIT = {"simulation": {"paths": 300_000, "time_steps": 10, "strategies": ["cash"]}}


def accepted(http, route, body, name):
    """As a careful caller submits: again and again, under one key."""

    def post():
        response = http.post(route, json=body, headers=ASYNC | {"Idempotency-Key": name})
        assert response.status_code in (200, 202, 503), response.text
        return response.status_code != 503 and response

    response = wait_until(post, 120, interval=0.2)
    return response.headers.get("location") or f"/v1/jobs/{response.headers['x-job-id']}"


def kill_one(service, chance):
    name = chance.choice(["redis", "api", "worker-quick", "worker-long", "worker-long"])
    with suppress(psutil.Error, ProcessLookupError):
        family = [service.pid_of(name), *descendants(service.pid_of(name))]
        os.kill(family[int(chance.random() * len(family))], signal.SIGKILL)


@pytest.mark.slow
def test_every_job_ends_right_whatever_is_killed():
    chance, work = random.Random(17), []
    with running_service(lease_seconds=2, max_attempts=KILLS + 1) as service:
        http = service.http
        for n in range(KILLS):
            sweep = {"base": fresh(), "sweep": {"model.horizon": [1 + m / 8 for m in range(60)]}}
            bodies = {"solutions": fresh(), "batches": sweep}
            if n % 5 == 0:
                bodies["simulations"] = fresh(SPLIT, "profitable")
            for name, body in bodies.items():
                work.append((name, body, accepted(http, f"/v1/{name}", body, f"{name}-{n}")))
            time.sleep(chance.random() / 2)
            kill_one(service, chance)

        wait_until(
            lambda: all(http.get(path).json().get("finished_at") for *_, path in work), 600, 1
        )
        for name, body, path in work:
            links = http.get(path).json()["links"]
            if name == "simulations":
                expected = simulate(body).model_dump(mode="json")["strategies"]
                assert http.get(links["result"]).json()["strategies"] == expected
                continue
            if name == "batches":
                items = all_items(http, {"links": links})
                assert len(items) == http.get(path).json()["counts"]["succeeded"] == 60
            else:
                items = [{"parameters": {}, "result": http.get(links["result"]).json()}]
            for item in items:
                expected = solver_core.solve(
                    changed(body.get("base", body), item["parameters"])
                ).initial
                assert item["result"]["initial"] == expected.model_dump(mode="json")

        kinds = ("task", "waiters", "parts", "message", "unsent")
        wait_until(lambda: not any(redis_of(service).keys(key(kind, "*")) for kind in kinds))
        # No worker has been left a process short.
        reaches(http, submitted(http, endless()), "running")
        wait_until(lambda: metric(http, "surplus_tasks_running") == 2)
