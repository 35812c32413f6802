"""Calibrations and reports, which differ from the other operations in what goes in or comes out."""

import base64
from pathlib import Path

import pytest

from solver_core import calibration
from tests.service.calls import ASYNC, PATIENT, all_items, fresh, problem, reaches, solved

FILES = Path(__file__).parents[2] / "examples" / "from_files"
RATES, INDEX, CURVE, CLAIMS = (
    (FILES / f"{name}.csv").read_bytes() for name in ("rates", "index", "curve", "claims")
)


def upload(http, route, files, **options):
    return http.post(f"/v1/calibrations/{route}", files=files, data=options, headers=PATIENT)


@pytest.mark.parametrize(
    ("name", "files", "options"),
    [
        ("ShortRate", {"file": RATES}, {"from": "2001", "unit": "percent", "column": ""}),
        ("Stock", {"file": INDEX, "rate_file": RATES}, {"dividend_yield": "0.02"}),
        ("Stock", {"file": INDEX}, {}),
        ("Curve", {"file": CURVE}, {"compounding": "annual"}),
        ("Claims", {"file": CLAIMS}, {"law": "gamma"}),
    ],
)
def test_a_calibration_is_the_librarys_and_is_cached(service, name, files, options):
    route = {"ShortRate": "short-rate"}.get(name, name.lower())
    calibrate = getattr(calibration, f"calibrate_{route.replace('-', '_')}")
    given = getattr(calibration, f"{name}Options").model_validate(options)
    expected = calibrate(options=given, **files).model_dump(mode="json")

    result = upload(service.http, route, files, **options).json()
    assert {field: result[field] for field in expected} == expected
    assert upload(service.http, route, files, **options).headers["x-cache"] == "hit"
    assert service.http.get(result["links"]["self"]).json() == result


def test_another_file_with_the_same_options_has_another_id(service):
    first, second = (
        upload(
            service.http, "curve", {"file": f"Term,Yield\n1,3%\n5,{rate}%\n10,4%\n".encode()}
        ).json()
        for rate in (3.5, 3.6)
    )
    assert first["request"] == second["request"]
    assert first["id"] != second["id"]


@pytest.mark.parametrize(
    ("files", "options", "pointer"),
    [
        ({"file": RATES}, {"column": "absent"}, "/column"),
        ({"file": RATES}, {"colum": "x"}, "/colum"),
        ({"file": RATES}, {"from": "yesterday"}, "/from"),
        ({"file": RATES}, {"periods_per_year": "nan"}, "/periods_per_year"),
        ({"file": b""}, {}, "/file"),
        (None, {"file": "rates.csv"}, "/file"),
        (None, {}, "/file"),
    ],
)
def test_a_bad_upload_names_the_form_field(service, files, options, pointer):
    response = upload(service.http, "short-rate", files, **options)
    [error] = problem(response, 422, "invalid-request")["errors"]
    assert error["pointer"] == pointer
    assert "<class" not in error["detail"]


def test_a_calibration_can_be_a_batch_item(service):
    item = {"kind": "curve_calibration", "request": {"file": base64.b64encode(CURVE).decode()}}
    batch = service.http.post("/v1/batches", json={"items": [item]}, headers=PATIENT).json()
    [found] = all_items(service.http, batch)
    assert found["result"] == upload(service.http, "curve", {"file": CURVE}).json()


def test_a_report_is_made_by_a_job_and_then_cached(service):
    path = upload(service.http, "claims", {"file": CLAIMS}, threshold="1e-9").json()["links"][
        "report"
    ]
    job = reaches(service.http, service.http.get(path, headers=ASYNC).json(), "succeeded", "failed")
    assert service.http.get(job["links"]["result"]).json()["links"] == {"self": path}
    page = service.http.get(path, headers=ASYNC)
    assert (page.status_code, page.headers["content-type"]) == (200, "text/html; charset=utf-8")
    assert "default-src 'none'" in page.headers["content-security-policy"]


@pytest.mark.parametrize(
    ("route", "changes"),
    [("/v1/solutions", {}), ("/v1/simulations", {"simulation": {"paths": 200, "time_steps": 20}})],
)
def test_a_report_shows_its_results_allocation(service, route, changes):
    page = service.http.get(solved(service.http, fresh(changes), route)["links"]["report"])
    assert page.status_code == 200
    assert "1.118" in page.text
