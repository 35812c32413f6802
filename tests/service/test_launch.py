import signal
import socket
import subprocess
import sys

import pytest

from tests.service.calls import endless, fresh, reaches, solved, submitted
from tests.service.harness import (
    SURPLUS,
    Service,
    descendants,
    environment,
    live_pids,
    running_service,
    wait_until,
)


def refusal(*arguments, cwd, **settings):
    command = [*SURPLUS, *map(str, arguments)]
    options = {"capture_output": True, "text": True, "timeout": 120}
    done = subprocess.run(command, env=environment(**settings), cwd=cwd, **options)
    assert (done.returncode, done.stdout) == (1, "")
    [line] = done.stderr.splitlines()
    return line


def test_a_port_in_use_is_one_line(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} is in use" in refusal("serve", "--port", port, cwd=tmp_path)


def test_a_data_folder_in_use_is_one_line(service, tmp_path):
    line = refusal("serve", "--port", 0, "--data-dir", service.data_dir, cwd=tmp_path)
    assert "Another `surplus serve`" in line


@pytest.mark.parametrize(
    ("arguments", "settings", "words"),
    [
        (["serve", "--host", "0.0.0.0"], {}, "Set SURPLUS_API_KEYS"),
        (["serve", "--host", "0.0.0.0"], {"api_keys": " , "}, "Set SURPLUS_API_KEYS"),
        (["worker"], {}, "Set SURPLUS_REDIS_URL"),
        (["api"], {"redis_url": "http://:s3cret@localhost"}, "SURPLUS_REDIS_URL: "),
        (["api"], {"redis_url": "redis://:s3cret@localhost?keepalive=1"}, "`keepalive`"),
        (["api"], {"redis_url": "redis://:s3cret/x@localhost"}, "percent-encode"),
        (["serve"], {"broker_url": "sqs://s3cret@"}, "SURPLUS_BROKER_URL: "),
    ],
)
def test_an_unsafe_or_incomplete_start_is_refused(tmp_path, arguments, settings, words):
    line = refusal(*arguments, cwd=tmp_path, **settings)
    assert words in line
    assert "s3cret" not in line


@pytest.mark.parametrize("command", ["serve", "api", "worker"])
def test_a_system_like_windows_is_told_what_to_use(command):
    script = (
        "import os, sys, service.cli; del os.fork; sys.modules['fcntl'] = None; service.cli.main()"
    )
    done = subprocess.run([sys.executable, "-c", script, command], capture_output=True, text=True)
    [line] = done.stderr.splitlines()
    assert "Use WSL or Docker" in line


def test_numpy_is_not_loaded_before_its_threads_can_be_limited():
    script = "import sys, service.launch.parts, service.launch.announce; print(*sys.modules)"
    assert "numpy" not in subprocess.check_output([sys.executable, "-c", script], text=True).split()


@pytest.mark.parametrize(
    ("module", "heavy"), [("cli", {"numpy", "numba", "celery", "fastapi"}), ("app", {"openpyxl"})]
)
def test_help_and_the_api_import_nothing_heavy_before_they_need_it(module, heavy):
    script = f"import sys, service.{module}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not heavy & set(loaded)


def test_ctrl_c_stops_every_child_and_a_restart_has_everything():
    with running_service("--example") as service:
        wait_until(lambda: f"{service.url}/docs" in service.output)
        assert "hold 178.9 in equity" in service.output
        request = fresh()
        result = solved(service.http, request)
        running = reaches(service.http, submitted(service.http, endless()), "running")
        cancelled = submitted(service.http, endless())
        service.http.delete(cancelled["links"]["self"])

        children = descendants(service.popen.pid)
        assert service.stop(signal.SIGINT) == 0
        wait_until(lambda: not set(children) & live_pids(), 10)
        assert "Traceback" not in service.output

        service.start()
        service.wait_until_ready()
        again = service.http.post("/v1/solutions", json=request)
        assert (again.headers["x-cache"], again.json()) == ("hit", result)
        state = {name: result["initial"][name] for name in "trx"}
        assert (
            service.http.get(result["links"]["strategy"], params=state).json() == result["initial"]
        )
        assert service.http.get(cancelled["links"]["self"]).json()["status"] == "cancelled"
        assert service.http.get(running["links"]["self"]).json()["status"] == "running"
        assert not service.events("task lost its worker")


@pytest.mark.slow
def test_a_data_folder_too_deep_for_a_socket(tmp_path):
    command = [*SURPLUS, "serve", "--workers", 1, "--data-dir", tmp_path / ("deep" * 40)]
    with Service(command, tmp_path / "log") as service:
        service.wait_until_ready()
        assert solved(service.http, fresh())["initial"]["optimal"]
