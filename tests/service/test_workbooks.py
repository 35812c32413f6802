"""The workbook's routes."""

import pytest
from typer.testing import CliRunner

from service.cli import app
from solver_core.workbook import starter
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
