"""What a person types: percentages, several errors at once, and slips that look valid."""

import json
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from service.commands.request_files import read_request
from solver_core import SolveRequest, preset
from solver_core.operations.formats import canonical
from tests.cli.conftest import EXAMPLES

PARETO = "--set claim_size='{kind: generalized_pareto, shape: 1.8, scale: 1}'"


def test_the_example_in_percentages_has_the_presets_id():
    request = SolveRequest.model_validate(read_request(EXAMPLES / "general_insurer.yaml"))
    assert canonical(request) == canonical(preset("general-insurer"))


def each_way(surplus, path, text):
    """The item that a file, --set, a sweep and a table each give for that value."""
    section, field = path.split(".")
    Path("one.yaml").write_text("items: [{}]")
    Path("file.yaml").write_text(f"model:\n  {section}:\n    {field}: {text}")
    Path("sweep.yaml").write_text(f"sweep:\n  {path}: [{text}]")
    Path("table.csv").write_text(f"name,{path}\na,{text}")
    for line in (
        "one.yaml insurer.yaml file.yaml",
        f"one.yaml insurer.yaml --set {path}={text}",
        "sweep.yaml insurer.yaml",
        "table.csv insurer.yaml",
    ):
        done = surplus(f"batch {line} --kind admissibility --json", None)
        yield json.loads(done.stdout)["items"][0]


def test_a_percentage_is_a_rate_everywhere_and_money_nowhere(surplus):
    for item in each_way(surplus, "short_rate.initial", "2.9%"):
        assert item["result"]["request"]["model"]["short_rate"]["initial"] == 0.029
    for item in each_way(surplus, "liabilities.outflow_rate", "27%"):
        assert item["error"]["detail"].startswith('model.liabilities.outflow_rate: "27%" is a perc')


def test_every_error_has_a_line_and_names_its_entry(surplus):
    assets = "government bonds", "corporate bonds", "equity", "property"
    paths = [*(f"assets.{name}.volatility" for name in assets), "lines.fire.reserves.volatility"]
    settings = " ".join(f"--set '{path}=-1'" for path in paths)
    lines = surplus(f"solve general_insurer.yaml {settings}", 1).stderr.splitlines()
    message = "-1 is too small. Give a number of at least 0."
    assert lines == [f"surplus: model.{path}: {message}" for path in paths]


@pytest.mark.parametrize(
    ("more", "status"),
    [
        ("", 1),
        ("--set reinsurance='{kind: excess_of_loss, retention: 2, loading: 0.1}'", 1),
        ("--set claim_limit=5", 0),
    ],
)
def test_a_pareto_shape_that_is_probably_the_index_gets_the_hint(surplus, more, status):
    assert "1/α: give 0.5556" in surplus(f"solve insurer.yaml {PARETO} {more}", status).stderr


def test_a_name_is_the_same_however_it_was_saved_and_a_guess_is_told(tmp_path, capsys):
    file = tmp_path / "a.yaml"
    for content, is_guess in ("Zu\u0308rich".encode(), False), ("Zürich".encode("cp1252"), True):
        file.write_bytes(b"name: " + content)
        assert read_request(file) == {"name": "Zürich"}
        assert ("read as Windows-1252" in capsys.readouterr().err) == is_guess


@pytest.mark.parametrize("left", [{}, {"risk_aversion": None}])
def test_a_solve_with_no_risk_aversion_points_to_the_decision(surplus, left):
    model = preset("general-insurer").model.model_dump(mode="json", exclude={"risk_aversion"})
    Path("company.json").write_text(json.dumps({"model": model | left}))
    (line,) = surplus("solve company.json", 1).stderr.splitlines()
    assert "model.risk_aversion" in line and "Give one" in line and "surplus allocate" in line


def test_the_version(surplus):
    assert surplus("--version").stdout == f"surplus {version('surplus')}\n"


def test_offline_work_loads_no_server():
    script = """
import sys
from service.cli import app
for line in ("solve", "batch scenarios.csv", "batch sweep.toml --kind admissibility"):
    app([*line.split(), "insurer.yaml"], standalone_mode=False)
app(["calibrate", "stock", "from_files/index.csv"], standalone_mode=False)
app(["allocate", "insurer.yaml", "--set", "paths=100", "--set", "horizon=1"], standalone_mode=False)
app(["simulate", "sweep.toml"], standalone_mode=False)
print(*sys.modules)
"""
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, cwd=EXAMPLES, capture_output=True, text=True, check=True)
    assert "Today beside the proposal" in done.stdout
    assert "6 succeeded" in done.stdout and "model: This is missing" in done.stderr
    servers = {"fastapi", "starlette", "celery", "kombu", "redis", "matplotlib"}
    assert not servers & set(done.stdout.splitlines()[-1].split())


def test_a_calibrations_options_take_percentages_as_a_model_does(surplus):
    line = "calibrate curve from_files/curve.csv --json --set mean_reversion={} "
    line += "--set long_run_mean={} --set volatility={}"
    typed = surplus(line.format("50%", "2.9%", "5%")).stdout
    assert typed == surplus(line.format(0.5, 0.029, 0.05)).stdout
