"""docker-compose.yml's own commands and settings, as plain processes on the system's Redis."""

import re
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml

from service.launch.embedded_redis import DURABILITY
from tests.service.calls import (
    all_items,
    computed,
    fresh,
    metric,
    problem,
    reaches,
    solved,
    submitted,
)
from tests.service.harness import SURPLUS, Process, Service, environment, free_port, wait_until
from tests.service.servers import run

ROOT = Path(__file__).parents[2]
COMPOSE = (ROOT / "docker-compose.yml").read_text()


def test_redis_is_private_and_as_durable_as_the_embedded_one():
    redis = yaml.safe_load(COMPOSE)["services"]["redis"]
    flags = dict(zip(redis["command"][1::2], redis["command"][2::2], strict=True))
    assert {name: flags[f"--{name}"] for name in DURABILITY} == DURABILITY
    assert redis["volumes"] == [f"redis:{flags['--dir']}"]
    assert "ports" not in redis
    assert "--no-appendfsync-on-rewrite" not in flags


def test_the_documented_key_is_shown_and_kept(tmp_path):
    page = (ROOT / "docs" / "operations.md").read_text()
    [steps] = re.findall(r"```sh\n([^`]*)docker compose up", page)
    first, second = (run("bash", "-euc", steps, cwd=tmp_path).stdout for _ in range(2))
    assert re.fullmatch(r"SURPLUS_API_KEYS=[0-9a-f]{48}\n", first)
    assert first == second == (tmp_path / ".env").read_text()
    assert (tmp_path / ".env").stat().st_mode & 0o077 == 0
    assert ".env" in (ROOT / ".gitignore").read_text().split()
    # A required variable would also be required by `docker compose down`.
    assert not re.search(r"\$\{\w+:?\?", COMPOSE)


def test_the_image_does_not_run_as_root():
    assert re.findall(r"^USER (\S+)", (ROOT / "Dockerfile").read_text(), re.M) == ["10001"]


def on_this_machine(folder, api_port):
    """Each service's command, settings and health check, moved to loopback and free ports."""
    text = re.sub(r"\$\{SURPLUS_API_KEYS[^}]*}", "compose-key", COMPOSE)
    moves = {
        "redis:6379": "127.0.0.1:6379",
        "0.0.0.0": "127.0.0.1",
        "6379": str(free_port()),
        "8000": str(api_port),
        "- /data": f"- {folder}\n      - --bind\n      - 127.0.0.1",
    }
    text = text.replace("redis:6379", moves.pop("redis:6379"))
    text = re.sub("|".join(map(re.escape, moves)), lambda found: moves[found[0]], text)
    programs = {"surplus": SURPLUS, "python": [sys.executable]}

    def local(command):
        return [*programs.get(command[0], command[:1]), *command[1:]]

    return {
        name: SimpleNamespace(
            command=local(part["command"]),
            check=local(part["healthcheck"]["test"][1:]),
            settings={
                k.removeprefix("SURPLUS_").lower(): v
                for k, v in part.get("environment", {}).items()
            },
        )
        for name, part in yaml.safe_load(text)["services"].items()
    }


def is_healthy(part):
    check = subprocess.run(part.check, env=environment(**part.settings), capture_output=True)
    return check.returncode == 0


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    if not shutil.which("redis-server"):
        pytest.skip("redis-server is not installed")
    folder, port = tmp_path_factory.mktemp("compose"), free_port()
    parts = on_this_machine(folder, port)
    api, worker = parts["api"], parts["worker"]
    with ExitStack() as stack:
        start = stack.enter_context
        redis = start(Process(parts["redis"].command, folder / "redis.log"))
        wait_until(lambda: is_healthy(parts["redis"]))
        assert not is_healthy(worker)
        workers = [
            start(Process(worker.command, folder / f"worker{n}.log", **worker.settings))
            for n in (0, 1)
        ]
        apis = [
            start(Service(api.command, folder / f"api{n}.log", port=chosen, **api.settings))
            for n, chosen in enumerate((port, None))
        ]
        for each in apis:
            each.wait_until_ready()
        wait_until(lambda: metric(apis[0].http, 'surplus_workers{lane="long"}') == 2, 900)
        yield SimpleNamespace(parts=parts, redis=redis, workers=workers, apis=apis)


def sweep(count):
    surpluses = list(range(count))
    return {"base": fresh({"numerics.time_steps": 1500}), "sweep": {"initial_surplus": surpluses}}


@pytest.mark.slow
def test_every_health_check_passes(cluster):
    assert all(map(is_healthy, cluster.parts.values()))


@pytest.mark.slow
def test_two_apis_and_two_workers_are_one_service(cluster):
    first, second = (api.http for api in cluster.apis)
    request, before = fresh(), computed(first)
    with ThreadPoolExecutor(20) as pool:
        answers = list(pool.map(lambda http: solved(http, request), [first, second] * 10))
    assert all(answer == answers[0] for answer in answers)
    assert computed(second) == before + 1
    lookup = answers[0]["links"]["strategy"] + "?t=1&r=0.05"
    assert first.get(lookup).json() == second.get(lookup).json()

    body, key = sweep(300), {"Idempotency-Key": "once"}
    batch, retried = (submitted(http, body, "/v1/batches", **key) for http in (first, second))
    assert retried["id"] == batch["id"]
    assert reaches(second, batch, "succeeded")["counts"]["succeeded"] == 300
    for worker in cluster.workers:
        assert any(entry["job_id"].startswith(batch["id"]) for entry in worker.events("task ended"))


@pytest.mark.slow
def test_the_service_outlasts_redis_and_a_worker_that_stays_dead(cluster):
    http, body = cluster.apis[0].http, sweep(500)
    body["base"]["model"]["risk_aversion"] = 0.45
    batch = reaches(http, submitted(http, body, "/v1/batches"), "running")
    cluster.redis.stop(signal.SIGKILL)
    cluster.workers[0].stop(signal.SIGKILL)
    for response in (http.post("/v1/solutions", json=fresh()), http.get(batch["links"]["self"])):
        problem(response, 503, "unavailable")
        assert int(response.headers["retry-after"]) > 0
    assert not is_healthy(cluster.parts["api"])

    cluster.redis.start()
    wait_until(lambda: is_healthy(cluster.parts["redis"]))
    reaches(http, batch, "succeeded")
    assert [item["result"]["initial"]["x"] for item in all_items(http, batch)] == list(range(500))
    solved(cluster.apis[1].http, fresh())
