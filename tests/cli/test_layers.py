"""A preset, files and --set make one request."""

import json
from pathlib import Path

import pytest

import solver_core
from solver_core import calibration
from tests.support import request_for


def answer(surplus, line, **options):
    return json.loads(surplus(f"{line} --json", **options).stdout)


def test_later_layers_win(surplus):
    Path("a.toml").write_text("[model]\nhorizon = 3\ninitial_surplus = 2\nbond.tenor = 7\n")
    line = "solve --preset profitable a.toml - --set Risk-Aversion=3e-1 --set stock.volatility=.25"
    found = answer(surplus, line, input='{"model": {"horizon": 4, "risk_aversion": 0.1}}')
    changes = {
        "model.horizon": 4,
        "model.initial_surplus": 2,
        "model.bond": {"tenor": 7},
        "model.risk_aversion": 0.3,
        "model.stock.volatility": 0.25,
    }
    expected = solver_core.solve(request_for("profitable", changes))
    assert found["initial"] == expected.initial.model_dump()


def test_limits_on_a_preset_choose_their_method(surplus):
    grid = "--set numerics='{time_steps: 16, rate_steps: 12, surplus_steps: 12}'"
    done = surplus(f"solve --preset profitable --set limits.stock.max=0.5 {grid}")
    assert "The method constrained" in done.stdout
    assert "at most 0.500" in done.stdout


def test_a_saved_answer_stands_for_its_request(surplus):
    first = answer(surplus, "solve insurer.yaml --out solution.json")
    surplus("simulate solution.json --set paths=100 --set simulation.time_steps=10 --out run.json")
    assert answer(surplus, "solve run.json") == first


def test_four_files_lead_to_an_allocation(surplus):
    surplus("calibrate short-rate from_files/rates.csv --out rates.json")
    surplus("calibrate curve from_files/curve.csv --short-rate rates.json --out curve.json")
    surplus(
        "calibrate stock from_files/index.csv --rate-file from_files/rates.csv --out stock.json"
    )
    surplus("calibrate claims from_files/claims.csv --out claims.json")
    fitted = "rates.json curve.json stock.json claims.json"
    scale = "--set risk_aversion=1e-7 --set claim_limit=1e6"
    model = answer(surplus, f"solve insurer.yaml {fitted} {scale}")["request"]["model"]

    def fit(kind, name, files=(), **options):
        function = getattr(calibration, f"calibrate_{kind}")
        given = getattr(calibration, f"{kind.title().replace('_', '')}Options")(**options)
        data = Path("from_files", name).read_bytes()
        return function(data, given, **dict(files)).model.model_dump()

    rate = fit("short_rate", "rates.csv")["short_rate"]
    stock = fit("stock", "index.csv", {"rate_file": Path("from_files/rates.csv").read_bytes()})
    claims = fit("claims", "claims.csv")["liabilities"]
    assert model["short_rate"] == rate | fit("curve", "curve.csv", **rate)["short_rate"]
    assert model["stock"] == stock["stock"]
    assert model["correlations"]["stock_rate"] == stock["correlations"]["stock_rate"]
    assert model["liabilities"] == model["liabilities"] | claims | {"premium_rate": 76}


def saved_fit(name, kind, model, *codes):
    warnings = [{"code": code, "message": f"It is {code}."} for code in codes]
    fit = {"kind": kind, "model": model, "standard_errors": {}, "warnings": warnings}
    Path(name).write_text(json.dumps(fit))


def test_a_calibrations_warnings_travel_with_it_and_none_leave_the_id_alone(surplus):
    saved_fit("poor.json", "short_rate", {"short_rate": {"initial": 0.03}}, "poor_fit")
    saved_fit("good.json", "short_rate", {"short_rate": {"initial": 0.03}})
    done = surplus("solve insurer.yaml poor.json --out a.json")
    assert done.stdout.startswith("Do not rely on these figures yet. An input comes from a fit")
    message = "(calibration_poor_fit): From the calibration of the short rate: It is poor_fit."
    assert message in done.stderr
    assert message in surplus("simulate a.json --set paths=10 --set simulation.time_steps=5").stderr
    plain = answer(surplus, "solve insurer.yaml")["id"]
    assert answer(surplus, "solve insurer.yaml poor.json good.json")["id"] == plain


def test_a_fit_is_for_the_asset_that_differs_only_in_case(surplus):
    def request(name):
        pair = {"names": ["rate", name], "matrix": [[1, 0.05], [0.05, 1]]}
        fit = {"assets": [{"name": name, "volatility": 0.21}], "correlations": pair}
        saved_fit("fit.json", "assets", fit, "poor_fit")
        return answer(surplus, "capital general_insurer.yaml fit.json")["request"]

    assert request("EQUITY") == request("equity")


def test_fits_merge_into_a_sheet_by_name(surplus):
    line = "batch one.yaml general_insurer.yaml fit.json --kind admissibility --json"
    Path("one.yaml").write_text("items: [{}]")
    saved_fit("fit.json", "triangle", {"lines": [{"name": "fire", "reserves": {"payments": [9]}}]})
    done = surplus(line)
    _, fire = json.loads(done.stdout)["items"][0]["result"]["request"]["model"]["lines"]
    assert (fire["premium_rate"], fire["reserves"]["payments"]) == (220, [9])
    assert "entry_added" not in done.stderr
    saved_fit("fit.json", "triangle", {"lines": [{"name": "fier", "reserves": {"payments": [9]}}]})
    assert "adds fier to the lines, beside motor, fire" in surplus(line, 3).stderr
    saved_fit("fit.json", "claims", {"liabilities": {"claim_intensity": 3}})
    assert "--set line=NAME" in surplus(line, 1).stderr


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", "horizon\n2\n"),
        ("a.yaml", "sweep: {horizon: [2]}"),
        ("a.yaml", "items: [{request: {model: {horizon: 2}}}]"),
        ("a.yaml", "base: {model: {horizon: 2}}\nsweep: {method: [exact]}"),
    ],
)
def test_every_form_of_batch_takes_the_base_and_the_settings(surplus, name, text):
    Path(name).write_text(text)
    [item] = answer(surplus, f"batch {name} insurer.yaml --set initial_surplus=99")["items"]
    alone = answer(surplus, "solve insurer.yaml --set initial_surplus=99 --set horizon=2")
    assert item["result"] == alone


def test_set_also_says_how_a_table_was_saved(surplus):
    Path("a.csv").write_text("name;initial_surplus\na;1.500\n")
    for mark, expected in {"comma": 1500, "point": 1.5}.items():
        [item] = answer(surplus, f"batch a.csv insurer.yaml --set decimal_mark={mark}")["items"]
        assert item["parameters"] == {"model.initial_surplus": expected}
