"""The README's first command, on the environment that the tests run in."""

import subprocess
import sys
from pathlib import Path

import httpx
import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.slow
def test_make_run_serves_until_it_is_terminated(tmp_path):
    installed = f"--assume-old={sys.prefix}/.has-service"
    command = ["make", installed, "run", f"VENV={sys.prefix}", "PORT=0", f"DATA_DIR={tmp_path}"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as make:
        try:
            printed = ""
            while "/docs" not in printed and (line := make.stdout.readline()):
                printed += line
            docs = next(word for word in printed.split() if word.endswith("/docs"))
            assert "hold 178.9 in equity" in printed
            assert httpx.get(docs).status_code == 200
        finally:
            make.terminate()
        make.communicate(timeout=60)
    with pytest.raises(httpx.ConnectError):
        httpx.get(docs)
