"""Corners of HTTP, and the memory that the API takes."""

import gc
import hashlib
import io
import json
import re
import tracemalloc
from pathlib import Path

import orjson
import psutil
import pytest

import solver_core
from service.caller import _fingerprint, work_item
from service.lookups import memory_of
from service.uploads import upload_item
from solver_core.operations import formats
from solver_core.operations.table import STOCK
from solver_core.operations.uploads import with_files
from tests.service.calls import ASYNC, PATIENT, all_items, fresh, problem, solved
from tests.service.harness import running_service


def test_head_is_get_without_the_body(service):
    links = solved(service.http, fresh())["links"]
    for path in ("/healthz", "/readyz", "/", links["self"], links["strategy"] + "?t=0&r=0.04"):
        got, head = service.http.get(path), service.http.head(path)
        assert (head.status_code, head.content) == (200, b""), path
        assert head.headers["content-length"] == got.headers["content-length"]
    assert service.http.head("/v1/solutions").status_code == 405


def test_allow_lists_every_method_of_a_path(service):
    for path, operations in service.http.get("/openapi.json").json()["paths"].items():
        response = service.http.put(path.format(id="x", name="x"))
        problem(response, 405, "method-not-allowed")
        documented = {method.upper() for method in operations}
        if "GET" in documented:
            documented |= {"HEAD"}
        assert set(response.headers["allow"].split(", ")) == documented, path


def test_every_prefer_line_counts(service):
    lines = [("Prefer", "handling=lenient"), ("Prefer", "respond-async")]
    assert service.http.post("/v1/solutions", json=fresh(), headers=lines).status_code == 202


def test_a_form_field_may_pass_a_megabyte(service):
    claims = {"kind": "empirical", "amounts": [0.1 + n / 700_000 for n in range(120_000)]}
    base = json.dumps(fresh({"model.liabilities.claim_size": claims}, "profitable"))
    assert len(base) > 2**20
    form = {"files": {"file": b"horizon\n5\n"}, "data": {"base": base}}
    batch = service.http.post("/v1/batches/table", headers=PATIENT, **form)
    assert batch.status_code == 202, batch.text
    [item] = all_items(service.http, batch.json())
    assert item["result"]["request"]["model"]["liabilities"]["claim_size"] == claims


def test_an_upload_read_in_pieces_is_the_same_request_under_the_same_key():
    files, options = {"file": bytes(range(256)) * 7001, "rate_file": b"ab"}, {"column": 'é "\\@'}
    whole = work_item(STOCK, with_files(STOCK.request_type, options, **files))
    item = upload_item(STOCK, options, {name: io.BytesIO(data) for name, data in files.items()})
    assert item | {"request": item["request"].decode()} == whole

    def as_released(value):
        return hashlib.sha256(orjson.dumps(value)).hexdigest()

    stored = {"kind": STOCK.kind, "digest": None, "request": whole["request"]}
    assert _fingerprint([item]) == _fingerprint([whole]) == as_released([as_released(stored)])


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"method": None, "model.limits": {"stock": {"min": 0, "max": 1}}, "numerics": {}},
        {"model.liabilities.claim_size": {"kind": "empirical", "amounts": [0.1, 0.4] * 20_000}},
    ],
    ids=["exact", "constrained", "many claims"],
)
def test_the_lookup_cache_counts_what_a_solution_really_holds(changes):
    original = solver_core.solve(fresh(changes, "profitable"))
    summary, packed = original.summary(), formats.pack(original.arrays())
    text = summary.model_dump_json()

    def load():
        return solver_core.restore(summary.model_validate_json(text), formats.unpack(packed))

    load()
    tracemalloc.start()
    try:
        solution = load()
        solution.point_fields(1.0, 0.04, 1.0)
        gc.collect()
        allocated, _ = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert memory_of(load()) == pytest.approx(allocated, rel=0.1)


@pytest.mark.slow
def test_an_upload_takes_the_api_less_than_twice_its_size():
    size = 58_000_000
    with running_service(workers=1) as service:
        api = psutil.Process(service.pid_of("api"))
        # The first upload loads code that all later ones share.
        service.http.post("/v1/calibrations/claims", files={"file": b"Amount\n1\n"})
        before = api.memory_info().rss
        response = service.http.post(
            "/v1/calibrations/claims",
            files={"file": b"Amount\n" + b"1234.5678\n" * (size // 10)},
            headers=ASYNC | {"Idempotency-Key": "large"},
        )
        assert response.status_code == 202, response.text
        [peak] = re.findall(r"VmHWM:\s+(\d+) kB", Path(f"/proc/{api.pid}/status").read_text())
        service.http.delete(response.headers["location"])
        assert int(peak) * 1024 - before < 2 * size
