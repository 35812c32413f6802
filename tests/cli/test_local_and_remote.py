"""With or without --url, a command prints and writes the same."""

import json
from pathlib import Path

import pytest

from solver_core.simulation import SimulationRequest, prepare
from tests.service.harness import free_port, running_service

SMALL = "--set paths=300 --set simulation.time_steps=20"
RATES = "calibrate short-rate from_files/rates.csv"
MIXED = """
items:
  - {name: plan}
  - {name: plan again}
  - {name: "=1+1", request: {model: {horizon: -1}}}
  - {name: timid, request: {model: {risk_aversion: 5}}}
  - {kind: admissibility}
  - {kind: simulation, request: {simulation: {paths: 100, time_steps: 10}}}
  - {kind: guess}
  - 7
"""


@pytest.fixture
def both(surplus, service):
    """The run's outcome, once it has been found equal in the two modes."""

    def outcome(line, status):
        done = surplus(line, status)
        written = {path.name: path.read_bytes() for path in Path().glob("out.*")}
        for name in written:
            Path(name).unlink()
        return done.stdout, done.stderr, written

    def run(line, status=0):
        Path("mixed.yaml").write_text(MIXED)
        local, remote = outcome(line, status), outcome(f"{line} --url {service.url}", status)
        assert local == remote
        return local

    return run


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("solve --preset reinsured --set numerics.time_steps=20", 0),
        ("solve long_only.json --set numerics='{time_steps: 16, rate_steps: 12}'", 0),
        (f"simulate --preset paper-baseline {SMALL}", 0),
        ("capital general_insurer.yaml --set current.equity=200", 0),
        (f"{RATES} --set from=2000", 0),
        ("calibrate stock from_files/index.csv --rate-file from_files/rates.csv", 0),
        ("calibrate curve from_files/curve.csv --short-rate insurer.yaml", 0),
        ("calibrate claims from_files/claims.csv", 0),
        ("batch scenarios.csv insurer.yaml", 0),
        ("batch sweep.toml insurer.yaml --kind admissibility", 0),
        ("batch mixed.yaml insurer.yaml", 3),
    ],
)
def test_answers_are_the_same(both, line, status):
    _, _, written = both(f"{line} --out out.json --out out.csv", status)
    assert written.keys() == {"out.json", "out.csv"}


@pytest.mark.slow
@pytest.mark.parametrize("line", ["solve insurer.yaml", f"simulate insurer.yaml {SMALL}", RATES])
def test_reports_are_the_same(both, line):
    assert b"<svg" in both(f"{line} --out out.html")[2]["out.html"]


@pytest.mark.slow
def test_a_simulation_that_workers_share_is_the_same(both):
    settings = "--set paths=100000 --set strategies=[optimal] --set simulation.time_steps=20"
    answer = json.loads(both(f"simulate --preset profitable {settings} --json")[0])
    assert prepare(SimulationRequest.model_validate(answer["request"])).chunk_count > 1


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("solve insurer.yaml --set expected_return=7", "looks like a percentage"),
        ("solve insurer.yaml --set horizon=1e999", "not a finite number"),
        ("solve insurer.yaml --set model.stock=3", "Give an object"),
        ("solve insurer.yaml --set risk_aversion=5", "risk_aversion"),
        ("solve general_insurer.yaml --set fire.premium_rate=5%", "lines.fire.premium_rate"),
        ("solve sweep.toml", "model: This is missing"),
        ("simulate insurer.yaml --set strategies=[best]", "not a choice"),
        (f"{RATES} --set colum=a", "Did you mean column?"),
        (f"{RATES} --set column=Price", "Price"),
        (f"{RATES} --set periods_per_year=often", "Give a number"),
        ("calibrate claims long_only.json", "The file is JSON"),
        ("batch insurer.yaml", "no such field"),
        ("batch sweep.toml", 'together with "sweep"'),
        ("batch scenarios.csv insurer.yaml --kind guess", "not a choice"),
        ("batch from_files/rates.csv insurer.yaml", ""),
    ],
)
def test_errors_are_the_same(both, line, message):
    printed, error, written = both(f"{line} --out out.json", 1)
    assert (printed, written) == ("", {})
    assert all(line.startswith("surplus: ") for line in error.splitlines())
    assert message in error


def test_an_absent_service_is_named(surplus):
    url = f"http://127.0.0.1:{free_port()}"
    assert url in surplus("solve insurer.yaml", 1, env={"SURPLUS_URL": url}).stderr


@pytest.mark.slow
def test_the_key_comes_from_a_flag_or_the_environment(surplus):
    with running_service(workers=1, api_keys="hush") as service:
        line = f"solve insurer.yaml --url {service.url}"
        assert "--key" in surplus(line, 1).stderr
        assert "wrong" not in surplus(f"{line} --key wrong", 1).stderr
        flagged = surplus(f"{line} --key hush").stdout
        assert surplus(line, env={"SURPLUS_API_KEY": "hush"}).stdout == flagged != ""
