"""The generated code is current, installs alone, and has a twin in TypeScript."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import solver_core
from tests.docs.answers import json_differences
from tests.docs.pages import ADDRESS, blocks_of

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]
BASELINE = "paper-baseline"


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def sources(folder):
    return {path.relative_to(folder): path.read_text() for path in folder.rglob("*.py")}


def baseline_amounts():
    return solver_core.solve(solver_core.preset(BASELINE)).initial.optimal


def test_the_generated_client_is_current(tmp_path):
    run(sys.executable, ROOT / "client" / "generate.py", tmp_path / "fresh")
    fresh, committed = (
        sources(tmp_path / "fresh"),
        sources(ROOT / "client/surplus_client/generated"),
    )
    stale = [str(name) for name in fresh | committed if fresh.get(name) != committed.get(name)]
    assert fresh
    assert not stale, "Run `make client`."


def test_the_client_installs_without_the_solver(service, tmp_path):
    shutil.copytree(ROOT / "client", tmp_path / "client")
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    python = tmp_path / "venv" / "bin" / "python"
    run(python, "-m", "pip", "install", "-c", ROOT / "constraints.txt", "./client", cwd=tmp_path)
    listed = json.loads(run(python, "-I", "-m", "pip", "list", "--format=json"))
    installed = {package["name"].lower() for package in listed}
    assert "surplus-client" in installed
    assert installed.isdisjoint({"numpy", "numba", "celery", "pydantic", "surplus"})
    assert list(tmp_path.glob("venv/lib/*/site-packages/surplus_client/py.typed"))
    script = (
        f"from surplus_client import Surplus; surplus = Surplus('{service.url}', trust_env=False);"
        f"print(surplus.solve(surplus.preset('{BASELINE}')).initial.optimal.stock)"
    )
    assert float(run(python, "-I", "-c", script)) == baseline_amounts().stock


@pytest.mark.skipif(not shutil.which("npm"), reason="needs npm")
def test_a_typescript_client_solves_the_baseline(service, tmp_path):
    """Runs the program and the commands that docs/client.md shows."""
    name = test_a_typescript_client_solves_the_baseline.__name__
    blocks = blocks_of(ROOT / "docs" / "client.md")
    program, commands = (block for block in blocks if block.checked_by.endswith(name))
    (tmp_path / "solve.mts").write_text(program.text.replace(ADDRESS, service.url))
    shutil.copy(ROOT / "openapi.json", tmp_path)
    output = run("bash", "-euo", "pipefail", "-c", commands.text, cwd=tmp_path)
    assert json.loads(output.splitlines()[-1]) == baseline_amounts().model_dump()
    assert not json_differences(commands.answer.text, output)
