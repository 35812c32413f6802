"""Scenarios out of the service and back in: by HTTP, the client and the command."""

import csv
import io
import json

import pytest
from surplus_client import Surplus
from typer.testing import CliRunner

from service.cli import app
from solver_core.simulation import backtest
from tests.service.calls import PATIENT, problem, solved
from tests.support import request_for

NAMES = ["=1+1", 'Aktien, "Süd"', "time"]
REQUEST = {
    "model": {
        "horizon": 2,
        "risk_aversion": 0.02,
        "initial_surplus": 100,
        "short_rate": request_for("profitable")["model"]["short_rate"],
        "assets": [
            {"name": name, "volatility": 0.1 * n, "tenor": 5} for n, name in enumerate(NAMES)
        ],
        "current": {NAMES[1]: 30},
    },
    "simulation": {"paths": 700, "time_steps": 24, "strategies": ["current", "optimal"]},
}


@pytest.fixture(scope="module")
def simulation(service):
    return solved(service.http, REQUEST, "/v1/simulations")


@pytest.fixture(scope="module")
def file(service, simulation):
    return service.http.get(simulation["links"]["scenarios"]).content


def post(service, file, request):
    return service.http.post(
        "/v1/backtests", files={"file": file}, data={"request": request}, headers=PATIENT
    )


def test_the_export_is_the_long_layout_with_names_as_text(service, simulation, file):
    header, *rows = csv.reader(io.StringIO(file.decode("utf-8-sig")))
    assert header == ["scenario", "time", "short_rate", "'=1+1", *NAMES[1:]]
    assert len(rows) == 700 * 25
    assert [float(row[2]) for row in rows[25:50]] == pytest.approx(
        simulation["sample_paths"]["rate"][1]
    )
    few = service.http.get(
        simulation["links"]["scenarios"], params={"count": 2, "frequency": "yearly"}
    )
    assert few.content.splitlines()[1:] == [file.splitlines()[n] for n in (1, 13, 25, 26, 38, 50)]


def test_a_backtest_is_the_library_s_and_is_cached(service, file):
    result = post(service, file, json.dumps(REQUEST)).json()
    expected = backtest(REQUEST, file).model_dump(mode="json")
    assert {field: result[field] for field in expected} == expected
    as_file = service.http.post(
        "/v1/backtests", files={"file": file, "request": json.dumps(REQUEST).encode()}
    )
    assert as_file.headers["x-cache"] == "hit"
    assert service.http.get(result["links"]["self"]).json() == result


@pytest.mark.parametrize(
    ("content", "changes", "pointer"),
    [
        (b"", {}, "/file"),
        (b"time,short_rate\n0,0.04\n1,0.04\n", {}, "/file"),
        (b"x", {"scenarios": {"time_unit": "weeks"}}, "/scenarios/time_unit"),
        (b"x", {"simulation": {"strategies": ["clipped"]}}, "/simulation/strategies"),
    ],
)
def test_bad_input_names_its_field(service, content, changes, pointer):
    response = post(service, content, json.dumps(REQUEST | changes))
    assert response.status_code == 422
    assert response.json()["errors"][0]["pointer"] == pointer


def test_a_request_that_is_not_json_is_said_to_be_so(service):
    problem(post(service, b"x", "{"), 400, "malformed-request")


def test_the_client_and_the_command_give_the_same(service, simulation, file, tmp_path):
    with Surplus(service.url, trust_env=False) as client:
        assert client.scenarios(simulation["id"]) == file
        result = client.backtest(REQUEST, file)
    request, saved = tmp_path / "request.json", tmp_path / "scenarios.csv"
    request.write_text(json.dumps(REQUEST))
    assert CliRunner().invoke(app, ["scenarios", str(request), "--out", str(saved)]).exit_code == 0
    assert saved.read_bytes() == file
    for where in [], ["--url", service.url]:
        done = CliRunner().invoke(app, ["backtest", str(saved), str(request), "--json", *where])
        assert json.loads(done.stdout)["id"] == result.id
    shown = CliRunner().invoke(app, ["backtest", str(saved), str(request)]).stdout
    assert "700 scenarios of 24 steps" in shown
