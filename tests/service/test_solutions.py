import csv
import io
import json
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import solver_core
from service.point_arrays import PointGrids, PointSeries
from tests.service.calls import PATIENT, computed, fresh, problem, solved
from tests.support import changed, reference_cases, request_for, scaled_error


@pytest.fixture(scope="module")
def baseline(service):
    return solved(service.http, service.http.get("/v1/presets/paper-baseline").json())


def test_the_answer_is_the_librarys(service, baseline):
    expected = solver_core.solve(request_for("paper-baseline")).summary().model_dump(mode="json")
    assert {name: baseline[name] for name in expected} == expected
    assert baseline["engine_version"] == solver_core.ENGINE_VERSION
    assert service.http.get(baseline["links"]["self"]).json() == baseline


def test_lookups_match_the_reference(service):
    case = reference_cases()[0]
    path = solved(service.http, case["request"])["links"]["strategy"]
    for point in case["points"]:
        found = service.http.get(path, params={name: point[name] for name in "trx"}).json()
        assert scaled_error(found["F"], point["F"]) < 1e-4


def test_spelling_does_not_change_the_id(service):
    request = fresh()
    first = service.http.post("/v1/solutions", json=request, headers=PATIENT)
    respelled = changed(request, {"model.horizon": 10, "numerics.time_steps": 500.0})
    del respelled["method"], respelled["model"]["liabilities"]["premium_rate"]
    second = service.http.post("/v1/solutions", content=json.dumps(respelled, sort_keys=True))
    assert (first.headers["x-cache"], second.headers["x-cache"]) == ("miss", "hit")
    assert second.json() == first.json()


@pytest.mark.parametrize(
    "change",
    [{"model.risk_aversion": 0.5 - 1e-15}, {"method": "projected"}, {"numerics.rate_steps": 102}],
)
def test_any_change_gives_another_id(service, baseline, change):
    assert solved(service.http, request_for("paper-baseline", change))["id"] != baseline["id"]


def test_the_resolved_request_is_a_hit_with_the_same_id(service):
    automatic = solved(service.http, fresh({"numerics": {"r_max": 0.2}}))
    assert automatic["request"]["numerics"]["time_steps"]
    again = service.http.post("/v1/solutions", json=automatic["request"])
    assert (again.headers["x-cache"], again.json()["id"]) == ("hit", automatic["id"])


def test_fifty_identical_requests_compute_once(service):
    request, before = fresh({"method": "projected"}), computed(service.http)
    with ThreadPoolExecutor(50) as pool:
        answers = list(pool.map(lambda _: solved(service.http, request), range(50)))
    assert all(answer == answers[0] for answer in answers)
    assert computed(service.http) == before + 1


def test_admissibility_is_a_report_but_solving_is_an_error(service):
    request = fresh({"model.risk_aversion": 1.1})
    report = solved(service.http, request, "/v1/admissibility")
    assert not report["admissible"]
    assert service.http.post("/v1/admissibility", json=request).headers["x-cache"] == "hit"
    assert service.http.get(report["links"]["self"]).json() == report
    error = problem(service.http.post("/v1/solutions", json=request), 422, "inadmissible")
    assert error["admissibility"]["max_risk_aversion"] == report["max_risk_aversion"]
    problem(service.http.get(f"/v1/solutions/{report['id']}"), 404, "not-found")


def test_the_warm_path_and_the_route_agree(service, baseline):
    path = baseline["links"]["strategy"]
    by_route = service.http.get(f"{path}?r=0.031&t=2.5")
    warm = service.http.get(f"{path}?t=2.5&r=0.031")
    assert warm.content == by_route.content
    assert warm.headers.keys() == by_route.headers.keys()
    expected = solver_core.solve(baseline["request"]).point(2.5, 0.031, 0.0)
    assert warm.json() == expected.model_dump(mode="json")


@pytest.mark.parametrize(
    ("query", "pointer", "words"),
    [
        ("t=11&r=0.04", "/t", "outside"),
        ("t=1&r=4", "/r", "0.04"),
        ("t=1&r=1e999", "/r", "finite"),
        ("t=nan&r=0.04", "/t", "finite"),
        ("t=1", "/r", "missing"),
        ("t=1&r=0.04&X=5", "/X", "Did you mean x?"),
    ],
)
def test_a_bad_lookup_names_its_field(service, baseline, query, pointer, words):
    response = service.http.get(f"{baseline['links']['strategy']}?{query}")
    [error] = problem(response, 422, "invalid-request")["errors"]
    assert error["pointer"] == pointer
    assert words in error["detail"]


def test_bulk_lookups_equal_single_ones(service, baseline):
    path, states = baseline["links"]["strategy"], {"t": [0, 3.3, 10], "r": [0.04, 0, 0.1], "x": 2}
    bulk = service.http.post(path, json=states).json()
    PointSeries.model_validate(bulk)
    for n, (t, r) in enumerate(zip(states["t"], states["r"], strict=True)):
        single = service.http.get(path, params={"t": t, "r": r, "x": 2}).json()
        assert {name: bulk["optimal"][name][n] for name in bulk["optimal"]} == single["optimal"]
    assert bulk["optimal"]["bond"][1] is None
    assert bulk["warnings"]


@pytest.mark.parametrize(
    ("states", "pointer"),
    [
        ({"t": [0, 1], "r": [0.04, 0.5]}, "/r/1"),
        ({"t": [0, 1], "r": [0.1, 0.1, 0.1]}, "/r"),
        ({"t": [0, None], "r": 0.04}, "/t/1"),
        ({"t": [0] * 250_001, "r": 0.04}, "/t"),
    ],
)
def test_a_bad_bulk_lookup_names_its_entry(service, baseline, states, pointer):
    response = service.http.post(baseline["links"]["strategy"], json=states)
    assert problem(response, 422, "invalid-request")["errors"][0]["pointer"] == pointer


def test_grids_are_the_same_in_every_format(service, baseline):
    def fetch(format):
        options = {"format": format, "time_steps": 50, "rate_steps": 40}
        return service.http.get(baseline["links"]["grids"], params=options)

    grids = fetch("json").json()
    PointGrids.model_validate(grids)
    bond = np.array(grids["optimal"]["bond"], dtype=float)
    assert bond.shape == (51, 41)
    assert grids["A"][0][8] == pytest.approx(baseline["initial"]["A"], rel=1e-12)
    np.testing.assert_array_equal(np.load(io.BytesIO(fetch("npz").content))["optimal.bond"], bond)
    rows = list(csv.DictReader(io.StringIO(fetch("csv").text)))
    np.testing.assert_array_equal(
        [float(row["optimal.bond"] or "nan") for row in rows], bond.ravel()
    )
    assert [float(row["t"]) for row in rows] == np.repeat(grids["t"], 41).tolist()


def test_a_constrained_solution_says_which_limits_bind(service):
    limits = {"stock": {"min": 0, "max": 0.5}}
    numerics = {"time_steps": 16, "rate_steps": 12, "surplus_steps": 12}
    changes = {"method": None, "model.horizon": 1, "model.limits": limits, "numerics": numerics}
    links = solved(service.http, fresh(changes, "profitable"))["links"]
    bulk = service.http.post(links["strategy"], json={"t": [0.5], "r": 0.04, "x": 1}).json()
    assert PointSeries.model_validate(bulk).binding.stock == ["max"]
    PointGrids.model_validate(service.http.get(links["grids"]).json())
    rows = csv.DictReader(io.StringIO(service.http.get(links["grids"] + "?format=csv").text))
    assert next(rows)["binding.stock"] == "max"
