"""`surplus serve`, installed outside the checkout in a new environment."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.service.calls import fresh, solved
from tests.service.harness import running_service

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]


def run(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as it stands, committed to a repository of its own."""
    folder = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Test"]):
        run("git", *arguments, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """Both installs share one environment, so that the dependencies are installed once."""
    folder = tmp_path_factory.mktemp("environment")
    run(sys.executable, "-m", "venv", folder)
    return folder / "bin" / "python"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_service_solves(repository, python, tmp_path, monkeypatch, source):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    pip, target = (python, "-m", "pip"), f"git+{repository.as_uri()}"
    if source == "wheel":
        run(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, repository)
        [target] = tmp_path.glob("*.whl")
    run(*pip, "uninstall", "--yes", "surplus")
    run(*pip, "install", "--no-compile", "--constraint", ROOT / "constraints.txt", target)
    with running_service(command=[python.with_name("surplus")], workers=1) as service:
        result = solved(service.http, fresh())
        assert result["initial"]["optimal"]["stock"] == pytest.approx(1.118, abs=1e-3)
        for path in (result["links"]["report"], "/docs", "/"):
            assert service.http.get(path).status_code == 200, path
