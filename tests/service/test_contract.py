"""The OpenAPI document: kept, true, and usable as it stands."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.service.calls import PATIENT, reaches, solved
from tests.service.harness import running_service
from tests.support import request_for

KEPT = json.loads((Path(__file__).parents[2] / "openapi.json").read_text())


def examples():
    for path, operations in KEPT["paths"].items():
        content = operations.get("post", {}).get("requestBody", {}).get("content", {})
        if "application/json" in content:
            for name, example in content["application/json"]["examples"].items():
                yield pytest.param(path, example["value"], id=f"{path}:{name}")


def test_the_kept_document_is_the_served_one(service):
    served = service.http.get("/openapi.json").json()
    assert served == KEPT, "If the change is meant: python -m service.openapi > openapi.json"


def test_every_field_is_described_and_every_schema_has_a_plain_name():
    for name, schema in KEPT["components"]["schemas"].items():
        assert re.fullmatch("[A-Za-z]+", name)
        for field, described in schema.get("properties", {}).items():
            assert described.get("description"), f"{name}.{field}"


@pytest.mark.parametrize(("path", "body"), list(examples()))
def test_an_example_runs_as_it_stands(service, path, body):
    if "{id}" in path:
        path = path.format(id=solved(service.http, request_for("paper-baseline"))["id"])
    response = service.http.post(path, json=body, headers=PATIENT)
    assert response.is_success, response.text
    answer = response.json()
    if path == "/v1/batches":
        assert reaches(service.http, answer, "succeeded")["counts"]["failed"] == 0
    elif "request" in answer:
        assert service.http.get(answer["links"]["self"]).json() == answer
        resolved = service.http.post(path, json=answer["request"])
        assert (resolved.headers["x-cache"], resolved.json()["id"]) == ("hit", answer["id"])


def test_the_docs_put_nothing_in_a_forms_options():
    fields = KEPT["components"]["schemas"]["ShortRateForm"]["properties"]
    assert all(field["examples"] == [""] for name, field in fields.items() if name != "file")


def test_the_docs_load_nothing_from_elsewhere(service):
    page = service.http.get("/docs").text
    assert "://" not in page
    assets = re.findall(r'(?:src|href)="([^"]+)"', page)
    assert [service.http.get(asset).status_code for asset in assets] == [200] * 3


@pytest.mark.slow
def test_schemathesis_finds_no_500_and_no_broken_schema(tmp_path):
    checks = "status_code_conformance,content_type_conformance,response_schema_conformance"
    with running_service(api_keys="fuzz", job_time_limit=2) as service:
        # A real id, or the lookups would answer nothing but 404.
        known = solved(service.http, request_for("paper-baseline"))["id"]
        (tmp_path / "schemathesis.toml").write_text(
            '[[operations]]\ninclude-path-regex = "^/v1/solutions/"\n'
            f'parameters = {{ "path.id" = "{known}" }}\n'
        )
        command = [
            *(sys.executable, "-m", "schemathesis.cli", "run", f"{service.url}/openapi.json"),
            *("--checks", f"not_a_server_error,{checks}", "--phases", "examples,coverage,fuzzing"),
            *("--seed", "1", "--max-examples", "15", "--suppress-health-check", "all"),
            *("--header", "Authorization: Bearer fuzz", "--header", "Prefer: wait=3"),
        ]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=1200)
        assert run.returncode == 0, run.stdout + run.stderr
        assert re.search(r"\d{3,} generated", run.stdout), run.stdout
        assert not service.events("task raised")
