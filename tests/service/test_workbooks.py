"""The workbook's routes."""

import pytest
from surplus_client import Surplus
from typer.testing import CliRunner

from service.cli import app
from solver_core.workbook import starter
from solver_core.workbook.writer import write_request
from tests.service.calls import PATIENT, solved
from tests.workbook.books import STARTER, edited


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
    response = post(service, file, "/v1/allocations/workbook", headers=PATIENT)
    expected, found = solved(service.http, request, "/v1/allocations"), response.json()
    assert found["warnings"].pop()["code"] == "cells_skipped"
    assert (found, response.headers["x-workbook-warnings"]) == (expected, "1")
    with Surplus(service.url) as client:
        assert client.allocate_workbook(file).id == expected["id"]


def test_a_workers_error_names_its_cells(service):
    conflict = {"Limits!C5": 0.15, "Limits!D7": 0.1}
    response = post(service, edited(conflict), "/v1/allocations/workbook", headers=PATIENT)
    assert response.status_code == 422
    assert response.headers["content-type"] == "application/problem+json"
    assert all(cell in response.json()["errors"][0]["detail"] for cell in conflict)


def test_the_client_takes_the_starter_there_and_back(service):
    with Surplus(service.url) as client:
        assert client.read_workbook(client.starter_workbook()).request.to_dict() == starter()
