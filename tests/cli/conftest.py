import shlex
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from service.cli import app

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def surplus(tmp_path, monkeypatch):
    """Runs a command line in this process, in a folder that holds a copy of the examples."""
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SURPLUS_URL", raising=False)
    monkeypatch.delenv("SURPLUS_API_KEY", raising=False)
    monkeypatch.setenv("no_proxy", "*")

    def run(line, status=0, **options):
        done = CliRunner().invoke(app, shlex.split(line), catch_exceptions=False, **options)
        assert status in (None, done.exit_code), done.output
        return done

    return run
