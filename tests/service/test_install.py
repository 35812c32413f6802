"""`surplus serve`, installed outside the checkout in a new environment."""

import shutil
import subprocess
import sys
import zipfile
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


def test_an_install_from_git_is_the_wheel_and_serves(repository, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    run(sys.executable, "-m", "venv", "environment")
    programs = tmp_path / "environment" / "bin"
    pip, pinned = programs / "pip", ("--constraint", ROOT / "constraints.txt")
    run(pip, "install", "--no-compile", *pinned, f"git+{repository.as_uri()}")

    # The same files need not compile the same kernels again.
    run(pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, repository)
    [wheel], [installed] = tmp_path.glob("*.whl"), tmp_path.glob("environment/lib/*/site-packages")
    with zipfile.ZipFile(wheel) as archive:
        packed = {name: archive.read(name) for name in archive.namelist()}
    [record] = (name for name in packed if name.endswith("/RECORD"))
    assert set(packed.pop(record).split()) <= set((installed / record).read_bytes().split())
    assert {name for name in packed if ".dist-info" not in name} == {
        str(path.relative_to(installed))
        for package in ("solver_core", "worker", "service", "surplus_client")
        for path in (installed / package).rglob("*")
        if path.is_file()
    }

    with running_service(command=[programs / "surplus"], workers=1) as service:
        result = solved(service.http, fresh())
        assert result["initial"]["optimal"]["stock"] == pytest.approx(1.118, abs=1e-3)
        for path in (result["links"]["report"], "/docs", "/"):
            assert service.http.get(path).status_code == 200, path
