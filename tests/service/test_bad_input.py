import json
import math
import socket

import pytest

from tests.service.calls import problem
from tests.support import request_for

CLAIMS = "model.liabilities.claim_size"


@pytest.mark.parametrize(
    ("changes", "pointer", "words"),
    [
        ({"model.horizon": math.nan}, "/model/horizon", "finite"),
        ({"model.initial_surplus": -math.inf}, "/model/initial_surplus", "finite"),
        ({"model.initial_surplus": 10**400}, "/model/initial_surplus", "number"),
        ({"model.stock.volatility": -0.2}, "/model/stock/volatility", "at least 0.0001"),
        ({"model.short_rate.initial": 4}, "/model/short_rate/initial", "0.04 for 4%"),
        ({"model.horizon": "10"}, "/model/horizon", "quotes"),
        ({"model.horizon": "ten"}, "/model/horizon", "Give a number"),
        ({"model.horizon": True}, "/model/horizon", "Give a number"),
        ({"model.bond": {"maturity": 5}}, "/model/bond/maturity", "later maturity"),
        ({"model.stock.volatilty": 0.2}, "/model/stock/volatilty", "Did you mean volatility?"),
        ({"model.stock.a/b": 1}, "/model/stock/a~1b", "expected_return, volatility"),
        ({"model.stock": {"volatility": 0.2}}, "/model/stock/expected_return", "total return"),
        ({"model.stock": [1]}, "/model/stock", "an object"),
        ({"method": "best"}, "/method", "'exact'"),
        ({"numerics.rate_steps": 10**9}, "/numerics/rate_steps", "at most 2000"),
        ({"numerics": {"time_steps": 20000, "rate_steps": 2000}}, "/numerics/time_steps", "limit"),
        ({CLAIMS: {"rate": 2}}, "/model/liabilities/claim_size", "kind"),
        ({CLAIMS: {"kind": "x" * 9999}}, "/model/liabilities/claim_size", "'gamma'"),
        ({CLAIMS: {"kind": "gamma", "rate": 2}}, "/model/liabilities/claim_size/shape", "missing"),
        (
            {CLAIMS: {"kind": "empirical", "amounts": [1, -1]}},
            "/model/liabilities/claim_size/amounts/1",
            "too small",
        ),
        (
            {"model.reinsurance": {"kind": "quota_share", "retained_share": 60, "loading": 0.1}},
            "/model/reinsurance/retained_share",
            "0.6 for 60%",
        ),
        (
            {
                "model.correlations": {
                    "stock_rate": -0.9,
                    "stock_liability": 0.9,
                    "liability_rate": 0.9,
                }
            },
            "/model/correlations",
            "toward zero",
        ),
    ],
)
def test_a_bad_field_is_named_with_its_remedy(service, changes, pointer, words):
    body = json.dumps(request_for("paper-baseline", changes))
    response = service.http.post("/v1/solutions", content=body)
    found = problem(response, 422, "invalid-request")
    assert [error["pointer"] for error in found["errors"]] == [pointer]
    assert words in found["detail"]
    assert len(response.text) < 1000
    assert "NaN" not in response.text


@pytest.mark.parametrize("body", [b'{"model": ', b"{'a': 1}", b"\xff\x00", b'{"\\ud800": 1}'])
def test_broken_json_says_where(service, body):
    found = problem(service.http.post("/v1/solutions", content=body), 400, "malformed-request")
    assert "line 1" in found["detail"]


@pytest.mark.parametrize("body", [b"", b"null", b"[]", b"3", b'"text"'])
def test_a_body_that_is_no_object(service, body):
    found = problem(service.http.post("/v1/solutions", content=body), 422, "invalid-request")
    assert "object" in found["detail"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_json_saved_on_windows_and_sent_as_a_form(service, encoding):
    body = json.dumps(request_for("paper-baseline")).encode(encoding)
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    assert service.http.post("/v1/solutions", content=body, headers=headers).status_code == 200


def test_deep_nesting_is_refused_but_brackets_in_text_are_not(service):
    deep = service.http.post("/v1/solutions", content=b"[" * 100_000 + b"]" * 100_000)
    assert "nested" in problem(deep, 422, "invalid-request")["detail"]
    item = {"name": '\\"' + "[" * 100, "request": {}}
    assert service.http.post("/v1/batches", json={"items": [item]}).status_code == 202


def test_a_flood_of_values_is_refused_before_parsing(service):
    response = service.http.post("/v1/solutions", content=b"[" + b"[]," * 600_000 + b"[]]")
    problem(response, 413, "too-large")


def test_a_huge_body_is_refused_before_it_is_sent(service):
    with socket.create_connection(("127.0.0.1", service.port), timeout=60) as connection:
        connection.sendall(
            b"POST /v1/solutions HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9999999999\r\n\r\n"
        )
        assert connection.recv(4096).startswith(b"HTTP/1.1 413")


def test_too_many_paths_times_steps(service):
    request = request_for("profitable", {"simulation": {"paths": 10**7, "time_steps": 10**5}})
    found = problem(service.http.post("/v1/simulations", json=request), 422, "invalid-request")
    assert found["errors"][0]["pointer"] == "/simulation/paths"


@pytest.mark.parametrize(
    "path",
    [
        "/nothing",
        "/v1/presets/x",
        "/v1/solutions/0/grids",
        "/v1/jobs/%00",
        "/v1/batches/a:b/results",
    ],
)
def test_what_is_not_there(service, path):
    problem(service.http.get(path), 404, "not-found")
