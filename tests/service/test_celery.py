"""Celery's own commands, Flower, and a broker that is not Redis."""

import json
import os
import signal
import socket
import sys
from contextlib import ExitStack
from types import SimpleNamespace

import httpx
import pytest

from solver_core.simulation import simulate
from tests.service.calls import all_items, endless, fresh, metric, reaches, solved, submitted
from tests.service.harness import (
    SURPLUS,
    Process,
    Service,
    environment,
    free_port,
    redis_of,
    running_service,
    wait_until,
)
from tests.service.servers import Redis, rabbitmq, run

pytestmark = pytest.mark.slow

CELERY = sys.executable, "-m", "celery", "-A", "worker.app"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("celery")
    with ExitStack() as stack:
        start = stack.enter_context
        server = start(Redis(folder))
        server.client.execute_command("ACL", "SETUSER", "alm", "on", ">s3cret", "~*", "&*", "+@all")
        query = "db=2&socket_keepalive=true&decode_responses=true"
        url = f"redis://alm:s3cret@127.0.0.1:{server.port}?{query}"
        stray = "env", f"CELERY_BROKER_URL={server.url}/5", f"CELERY_RESULT_BACKEND={server.url}/5"
        worker = start(Process([*stray, *CELERY, "worker", "-c", 2], folder / "w", redis_url=url))
        api = start(Service([*stray, *SURPLUS, "api"], folder / "api", redis_url=url))
        api.wait_until_ready()
        yield SimpleNamespace(server=server, url=url, worker=worker, http=api.http, folder=folder)


def inspect(what, worker="celery", **settings):
    """Its answer. Celery waits out the whole timeout unless it is told whom to ask."""
    options = "--json", "--timeout", 60, "--destination", f"{worker}@{socket.gethostname()}"
    done = run(*CELERY, "inspect", what, *options, env=environment(**settings))
    [answer] = json.loads(done.stdout).values()
    return answer


def two_active(**whom):
    return wait_until(lambda: len(tasks := inspect("active", **whom)) == 2 and tasks, 300)


def test_celery_starts_a_worker_on_our_url_whatever_its_own_variables_say(cluster):
    assert solved(cluster.http, fresh())["initial"]["optimal"]
    assert list(cluster.server.client.info("keyspace")) == ["db2"]
    assert "CELERY_BROKER_URL is ignored" in cluster.worker.output


def test_inspect_shows_each_running_part_with_its_job_and_no_password(cluster):
    job = submitted(cluster.http, endless())
    active = two_active(redis_url=cluster.url)
    cluster.http.delete(job["links"]["self"])
    assert {(task["name"], task["kwargs"]["job_id"]) for task in active} == {
        ("surplus.simulation", job["id"])
    }
    assert all(task["id"].startswith(job["id"]) for task in active)
    assert len({task["kwargs"]["part"] for task in active}) == 2
    for what in ("stats", "conf"):
        assert "s3cret" not in str(inspect(what, redis_url=cluster.url))


def test_flower_lists_tasks_by_name(cluster):
    port = free_port()
    command = "env", "FLOWER_UNAUTHENTICATED_API=1", *CELERY, "flower", "--address=127.0.0.1"
    flower = httpx.Client(base_url=f"http://127.0.0.1:{port}/api", trust_env=False, timeout=60)

    def listed(job_id):
        tasks = flower.get("/tasks").json()
        found = [task for id, task in tasks.items() if id.startswith(job_id)]
        return sorted((task["name"] or "", task["state"]) for task in found)

    def job_of(request):
        return submitted(cluster.http, request, "/v1/solutions")["id"]

    with flower, Process([*command, f"--port={port}"], cluster.folder / "f", redis_url=cluster.url):
        # Flower asks the workers for their events, some seconds after it starts.
        wait_until(lambda: job_of(fresh()) and flower.get("/tasks").json(), 120, interval=1)
        bad = job_of(fresh({"model.risk_aversion": 1.1}))
        items = [{"request": fresh()} for _ in range(130)]
        items.append({"kind": "admissibility", "request": fresh()})
        batch = submitted(cluster.http, {"items": items}, "/v1/batches")["id"]
        wait_until(lambda: ("surplus.solution", "FAILURE") in listed(bad))
        expected = {("surplus.admissibility", "SUCCESS"), ("surplus.solution", "SUCCESS")}
        wait_until(lambda: set(listed(batch)) == expected and len(listed(batch)) >= 3)


def test_rabbitmq_carries_the_work_and_may_restart(tmp_path):
    with (
        rabbitmq(tmp_path) as (broker, broker_url),
        running_service(broker_url=broker_url, lease_seconds=4) as service,
    ):
        http, settings = service.http, {"paths": 300_000, "time_steps": 50, "strategies": ["cash"]}
        request = fresh({"simulation": settings}, "profitable")
        result = solved(http, request, "/v1/simulations")
        assert result["strategies"] == simulate(request).model_dump(mode="json")["strategies"]
        assert not redis_of(service).keys("*kombu*")

        job = submitted(http, endless())
        wait_until(lambda: metric(http, "surplus_tasks_running") == 2)
        solved(http, fresh())
        url = service.events("redis starting")[-1]["url"]
        worker = f"long-{service.pid_of('worker-long')}"
        active = two_active(worker=worker, redis_url=url, broker_url=broker_url)
        assert [task["name"] for task in active] == ["surplus.simulation"] * 2
        http.delete(job["links"]["self"])

        body = {"base": fresh(), "sweep": {"initial_surplus": list(range(400))}}
        batch = reaches(http, submitted(http, body, "/v1/batches"), "running")
        os.kill(service.pid_of("worker-long"), signal.SIGKILL)
        broker.stop()
        wait_until(lambda: http.get("/readyz").status_code == 503)
        meanwhile = submitted(http, fresh(), "/v1/solutions")
        broker.start()
        for work in (meanwhile, batch):
            reaches(http, work, "succeeded", seconds=300)
        assert [item["result"]["initial"]["x"] for item in all_items(http, batch)] == [*range(400)]
