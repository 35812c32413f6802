"""What operators meet in a Redis of their own."""

import re
import subprocess
from pathlib import Path

import pytest

from tests.service.calls import endless, fresh, problem, reaches, solved, submitted
from tests.service.harness import (
    START_SECONDS,
    SURPLUS,
    environment,
    free_port,
    running_service,
    wait_until,
)
from tests.service.servers import Network, Redis, run
from worker.records import key

pytestmark = pytest.mark.slow

OPERATIONS = (Path(__file__).parents[2] / "docs" / "operations.md").read_text()
SMALL = {"numerics.time_steps": 16, "numerics.rate_steps": 12}


@pytest.fixture
def server(tmp_path):
    with Redis(tmp_path / "redis", "--appendonly", "yes") as running:
        yield running


def worker_check(service):
    return run(*SURPLUS, "worker", "--check", env=environment(**service.settings))


def unready(service, words):
    def is_named():
        return words in service.http.get("/readyz").json().get("detail", "")

    return wait_until(is_named, interval=0.1)


def works(service):
    """Both queues, once the API takes jobs again. benchmarks/service_release.py times this."""
    simulation = fresh({"simulation": {"paths": 10, "time_steps": 10}})
    for route, body in (("/v1/solutions", fresh()), ("/v1/simulations", simulation)):
        wait_until(lambda r=route, b=body: service.http.post(r, json=b).status_code == 200, 90)
    service.wait_until_ready()
    return not service.events("process died")


def test_a_full_redis_ends_its_work_says_so_and_frees_itself_after_a_restart():
    with running_service(embedded_redis_memory="8MiB") as service:
        http = service.http
        sweep = {"base": fresh(SMALL), "sweep": {"initial_surplus": list(range(3000))}}
        batch = reaches(http, submitted(http, sweep, "/v1/batches"), "succeeded", seconds=300)
        assert batch["counts"]["succeeded"] == 3000
        assert (
            "full"
            in problem(http.post("/v1/solutions", json=fresh()), 503, "unavailable")["detail"]
        )

        service.stop()
        service.start()
        wait_until(lambda: http.get("/healthz"), START_SECONDS)
        unready(service, "Redis is full")
        wait_until(lambda: 'surplus_workers{lane="long"} 1' in http.get("/metrics").text)
        unready(service, "Redis is full")

        service.stop()
        service.settings |= {"job_retention": 2, "result_retention": 2}
        service.start()
        service.wait_until_ready()
        assert works(service)


def test_connections_dropped_in_silence_are_replaced_and_the_checks_tell_the_truth(server):
    with (
        Network(server.port) as network,
        running_service(redis_url=f"redis://127.0.0.1:{network.port}") as service,
    ):
        assert works(service)
        network.drop_silently()
        assert works(service)
        assert worker_check(service).returncode == 0

        network.is_down = True
        network.drop_silently()
        unready(service, "not answering")
        assert "not answering" in worker_check(service).stderr
        network.is_down = False
        assert works(service)
        # Callers are told again when their job ends, and need not poll.
        wait_until(lambda: server.client.pubsub_numsub(key("ended"))[0][1] == 1)


def test_workers_cut_off_from_their_broker_alone_are_not_ready(server):
    with Network(server.port) as network:
        broker = f"redis://127.0.0.1:{network.port}"
        with running_service(redis_url=server.url, broker_url=broker) as service:
            network.is_down = True
            network.drop_silently()
            unready(service, "No worker is consuming the quick or the long queue")
            assert "No worker" in worker_check(service).stderr
            job = submitted(service.http, fresh(), "/v1/solutions")
            network.is_down = False
            reaches(service.http, job, "succeeded")


def test_a_failover_that_demotes_the_primary(server, tmp_path):
    flags = "--replicaof", "127.0.0.1", server.port
    server.client.config_set("repl-diskless-sync-delay", 0)
    with (
        Redis(tmp_path / "replica", *flags) as replica,
        Network(server.port) as network,
        running_service(redis_url=f"redis://127.0.0.1:{network.port}") as service,
    ):
        before = solved(service.http, fresh())
        wait_until(lambda: replica.client.exists(key("result", "local", before["id"])))
        replica.client.replicaof("NO", "ONE")
        server.client.replicaof("127.0.0.1", replica.port)
        unready(service, "read-only replica")
        assert "read-only replica" in worker_check(service).stderr

        network.target = replica.port
        assert works(service)
        assert service.http.get(before["links"]["self"]).json() == before


@pytest.fixture
def tls(server, tmp_path):
    """The port on which the server speaks TLS, and its certificate."""
    secret, certificate, port = tmp_path / "key", tmp_path / "certificate", free_port()
    run(
        *("openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=test"),
        *("-addext", "subjectAltName=IP:127.0.0.1", "-keyout", secret, "-out", certificate),
        check=True,
    )
    server.client.config_set(
        *("tls-cert-file", str(certificate), "tls-key-file", str(secret)),
        *("tls-auth-clients", "no", "tls-port", port),
    )
    return port, certificate


def test_an_untrusted_certificate_is_named(tls):
    untrusting = environment(redis_url=f"rediss://127.0.0.1:{tls[0]}")
    assert "?ssl_ca_certs=" in run(*SURPLUS, "worker", "--check", env=untrusting).stderr


def test_an_acl_user_works_over_tls_and_is_told_what_it_lacks(server, tls):
    rights = "on", ">p@ss/word", "~surplus:*", "resetchannels", "+@all"
    server.client.execute_command("ACL", "SETUSER", "alm", *rights)
    url = "rediss://alm:p%40ss%2Fword@127.0.0.1:{}?ssl_ca_certs={}".format(*tls)
    with running_service(redis_url=url) as service:
        assert works(service)
        assert "denies this user channels" in service.output
        assert "Traceback" not in service.output

        server.client.execute_command("ACL", "SETUSER", "alm", "resetkeys")
        unready(service, "ACL denies")
        server.client.execute_command("ACL", "SETUSER", "alm", "resetpass", ">another")
        server.client.client_kill_filter(user="alm")
        unready(service, "user name or password")
        assert "ss/word" not in service.output


def test_the_documented_backup_restores_results_and_queued_work(server, tmp_path):
    backup, restore = re.findall(
        r"test_the_documented_backup\w+ -->\n```sh\n(.*?)```", OPERATIONS, re.S
    )

    def follow(steps, **variables):
        given = environment() | {name: str(value) for name, value in variables.items()}
        subprocess.run(["bash", "-euc", steps], env=given, cwd=tmp_path, check=True)

    with running_service(redis_url=server.url, workers=1) as service:
        http = service.http
        result = solved(http, fresh())
        blocking = reaches(http, submitted(http, endless()), "running")
        queued = submitted(http, fresh({"simulation": {"paths": 10, "time_steps": 10}}))
        follow(backup, SURPLUS_REDIS_URL=server.url)

        server.client.flushall()
        server.stop()
        follow(restore, REDIS_DIR=tmp_path / "redis")
        server.start()
        service.wait_until_ready()
        assert http.get(result["links"]["self"]).json() == result
        assert http.delete(blocking["links"]["self"]).json()["status"] == "cancelled"
        reaches(http, queued, "succeeded")
