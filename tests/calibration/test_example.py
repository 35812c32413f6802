"""The worked example, through the running service."""

import base64
import math
import runpy
from pathlib import Path

import numpy as np
import pytest
import yaml
from surplus_client import Surplus

from solver_core import calibration
from solver_core.calibration import ShortRateOptions, calibrate_short_rate
from tests.calibration.samples import as_xlsx, columns, month_starts

EXAMPLE = Path(__file__).parents[2] / "examples" / "from_files"
SCRIPT = runpy.run_path(str(EXAMPLE / "make_samples.py"))
WAIT = {"Prefer": "wait=120"}


def sample(name):
    return (EXAMPLE / f"{name}.csv").read_bytes()


def post(service, kind, files, **options):
    path = f"/v1/calibrations/{kind}"
    return service.http.post(path, files=files, data=options, headers=WAIT)


def fitted(service, kind, files, **options):
    response = post(service, kind, files, **options)
    assert response.status_code == 200, response.text
    return response.json()


def test_the_sample_files_are_what_the_script_makes():
    for name, content in SCRIPT["samples"]().items():
        assert (EXAMPLE / name).read_bytes() == content, name


def test_four_files_lead_to_an_allocation_and_a_retention(service):
    rates = fitted(service, "short-rate", {"file": sample("rates")})
    curve = fitted(service, "curve", {"file": sample("curve")}, **rates["model"]["short_rate"])
    both = {"file": sample("index"), "rate_file": sample("rates")}
    stock = fitted(service, "stock", both, dividend_yield="0.02")
    claims = fitted(service, "claims", {"file": sample("claims")})

    request = yaml.safe_load((EXAMPLE / "insurer.yaml").read_text())
    model, errors = request["model"], {}
    for answer in (rates, curve, stock, claims):
        for part, fields in answer["model"].items():
            model[part] = model.get(part, {}) | fields
            errors[part] = errors.get(part, {}) | answer["standard_errors"]
    for part, name, true in [
        ("short_rate", "mean_reversion", SCRIPT["KAPPA"]),
        ("short_rate", "long_run_mean", SCRIPT["THETA"]),
        ("short_rate", "volatility", SCRIPT["SIGMA"]),
        ("stock", "volatility", SCRIPT["STOCK_VOLATILITY"]),
        ("correlations", "stock_rate", SCRIPT["STOCK_RATE_CORRELATION"]),
        ("liabilities", "claim_intensity", SCRIPT["CLAIMS_A_YEAR"]),
    ]:
        assert abs(model[part][name] - true) < 3 * errors[part][name], name

    response = service.http.post("/v1/solutions", json=request, headers=WAIT)
    assert response.status_code == 200, response.text
    today, points = response.json()["initial"], model["short_rate"]["curve"]
    five_year_rate = np.interp(5, points["maturities"], points["zero_rates"])
    assert today["A"] == pytest.approx(model["risk_aversion"] * math.exp(5 * five_year_rate))
    assert today["retention"] == pytest.approx(math.log(1.3) / today["A"])
    assert today["optimal"]["stock"] > 0


def test_a_workbook_with_form_options_gives_the_librarys_answer(service):
    rows = [line.split(",") for line in sample("rates").decode().splitlines()]
    options = {"from": "2000", "to": "2019-06", "shift": "-0.01", "column": ""}
    answer = fitted(service, "short-rate", {"file": as_xlsx(rows)}, **options)
    expected = calibrate_short_rate(sample("rates"), ShortRateOptions(**options))
    assert answer["model"] == expected.model.model_dump()
    assert answer["request"] == {"from": "2000-01-01", "to": "2019-06-30", "shift": -0.01}
    assert (answer["read"]["sheet"], answer["read"]["rows_used"]) == ("Data", 233)


def test_a_doubtful_file_is_a_422_that_the_named_option_settles(service):
    files = {"file": columns(date=month_starts(12), rate=[0.11, 0.14, 0.12, 0.15] * 3)}
    response = post(service, "short-rate", files)
    assert response.status_code == 422
    assert [error["pointer"] for error in response.json()["errors"]] == ["/unit"]
    answer = fitted(service, "short-rate", files, unit="percent")
    assert answer["model"]["short_rate"]["initial"] == 0.0015


@pytest.mark.parametrize(
    ("kind", "files", "options"),
    [
        ("triangle", {"file": "triangle"}, {"line": "fire", "factors": [None, 1.3], "tail": 1.01}),
        ("assets", {"file": "funds", "rate_file": "rates"}, {"columns": {"Equities": "a, b"}}),
    ],
)
def test_the_client_and_a_batch_give_the_librarys_answer(service, kind, files, options):
    files = {field: sample(name) for field, name in files.items()}
    given = getattr(calibration, f"{kind.title()}Options")(**options)
    expected = getattr(calibration, f"calibrate_{kind}")(options=given, **files).model
    encoded = {field: base64.b64encode(data).decode() for field, data in files.items()}
    with Surplus(str(service.http.base_url)) as client:
        answer = client.calibrate(kind, **files, **options)
        item = {"kind": f"{kind}_calibration", "request": encoded | options}
        (in_batch,) = client.run_batch([item]).items
        assert "Calibration of" in client.report(answer)
    assert answer.model.to_dict() == in_batch.result["model"] == expected.model_dump()
