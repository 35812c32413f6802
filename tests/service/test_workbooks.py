"""The workbook's routes."""

import json

import pytest
from surplus_client import Surplus
from typer.testing import CliRunner

from service.cli import app
from solver_core.workbook import starter
from solver_core.workbook.writer import write_request
from tests.service.calls import PATIENT, solved
from tests.workbook.books import CONFLICT, FAILED_CELLS, FAULTY, STARTER, edited, item

ALLOCATE, AT_ONCE = "/v1/allocations/workbook", {"Prefer": "respond-async"}


def post(service, file, path="/v1/workbooks", **options):
    return service.http.post(path, files={"file": file}, **options)


def test_the_starter_comes_back_as_its_request(service):
    got = service.http.get("/v1/workbooks/starter")
    assert "company.xlsx" in got.headers["content-disposition"]
    assert post(service, got.content).json() == {"request": starter(), "warnings": []}


@pytest.mark.parametrize("values", [("#REF!", "1,450"), (-1, "5%")])
def test_each_error_names_its_cell(service, tmp_path, values):
    cells = "Assets!D6", "Lines!C4"
    (file := tmp_path / "my.xlsx").write_bytes(edited(dict(zip(cells, values, strict=True))))
    response = post(service, file.read_bytes())
    details = [error["detail"] for error in response.json()["errors"]]
    assert response.status_code == 422
    assert tuple(detail.split()[0] for detail in details) == cells
    assert response.json()["detail"].split("\n") == details
    run = CliRunner().invoke(app, ["capital", str(file), "--url", service.url])
    assert run.stderr.splitlines() == [f"surplus: {detail}" for detail in details]


@pytest.mark.parametrize("name", FAULTY)
def test_a_failed_formula_in_a_binary_workbook_starts_no_job(service, name):
    errors = post(service, FAULTY[name], ALLOCATE).json()["errors"]
    assert [error["detail"].split()[0] for error in errors] == FAILED_CELLS


@pytest.mark.parametrize(
    "file", [b"", b"name,value\n", STARTER[:3000]], ids=["empty", "csv", "cut"]
)
def test_what_is_no_workbook_is_refused(service, file):
    response = post(service, file)
    assert response.status_code == 422
    assert "workbook" in response.json()["detail"]


@pytest.mark.slow
def test_a_workbook_gets_the_allocation_of_its_request(service):
    request = starter() | {"simulation": {"paths": 2000, "time_steps": 20}}
    request["numerics"] = {"time_steps": 10, "rate_steps": 10, "surplus_steps": 12}
    file = edited({"Assets!A1": "Plan 2027"}, data=write_request(request))
    job = post(service, file, ALLOCATE, headers=AT_ONCE).json()
    assert [warning["code"] for warning in job["warnings"]] == ["cells_skipped"]
    expected = solved(service.http, request, "/v1/allocations")
    assert job["warnings"][0] not in expected["warnings"]
    expected["warnings"] += job["warnings"]
    assert service.http.get(job["links"]["result"], headers=PATIENT).json() == expected
    with Surplus(service.url) as client:
        assert client.allocate_workbook(file).to_dict()["warnings"] == expected["warnings"]


def test_a_workers_error_names_its_cells(service):
    response = post(service, edited(CONFLICT), ALLOCATE, headers=PATIENT)
    assert response.status_code == 422
    assert response.headers["content-type"] == "application/problem+json"
    assert all(cell in response.json()["errors"][0]["detail"] for cell in CONFLICT)


def test_jobs_for_one_request_each_name_the_cells_of_their_own_workbook(service):
    moved = edited(CONFLICT, {"Assets!A1": "Plan 2027"}, lambda b: b["Limits"].insert_rows(4, 10))
    files = {"Limits!C5": edited(CONFLICT), "Limits!C15": moved}
    jobs = {cell: post(service, file, ALLOCATE, headers=AT_ONCE) for cell, file in files.items()}
    request = post(service, moved).json()["request"]
    jobs["limits.assets.equity.min_share"] = service.http.post(
        "/v1/allocations", json=request, headers=AT_ONCE
    )
    for place, response in jobs.items():
        assert response.status_code == 202
        links = response.json()["links"]
        error = service.http.get(links["result"], headers=PATIENT).json()
        assert [each for each in jobs if f"({each})" in error["detail"]] == [place]
        assert service.http.get(links["self"]).json()["error"] == error
    assert "Plan 2027" in jobs["Limits!C15"].json()["warnings"][0]["message"]


def test_the_client_takes_the_starter_there_and_back(service):
    with Surplus(service.url) as client:
        assert client.read_workbook(client.starter_workbook()).request.to_dict() == starter()


@pytest.mark.parametrize("is_remote", [False, True])
@pytest.mark.parametrize(
    ("name", "scenarios"),
    [
        ("a.csv", "equity.volatility,limits.assets.equity.min_share\n-1,\n,0.14\n"),
        (
            "a.yaml",
            "items: [{request: {model: {assets: [{name: equity, volatility: -1}]}}},"
            " {request: {model: {limits: {assets: {equity: {min_share: 0.14}}}}}}]",
        ),
    ],
    ids=["table", "items"],
)
def test_a_batchs_items_name_the_cells_that_they_left_alone(
    service, tmp_path, is_remote, name, scenarios
):
    (tmp_path / name).write_text(scenarios)
    (tmp_path / "my.xlsx").write_bytes(edited(CONFLICT, {item("Risk aversion"): 0.004}))
    line = ["batch", str(tmp_path / name), str(tmp_path / "my.xlsx"), "--json"]
    run = CliRunner().invoke(app, line + ["--url", service.url] * is_remote)
    own, conflict = (each["error"]["detail"] for each in json.loads(run.stdout)["items"])
    assert own.startswith("model.assets.equity.volatility:")
    assert "(Limits!D7)" in conflict and "(limits.assets.equity.min_share)" in conflict
    assert conflict in run.stderr
