import csv
import io
import json

import openpyxl
import pytest

from tests.service.calls import (
    PATIENT,
    all_items,
    computed,
    endless,
    fresh,
    metric,
    problem,
    reaches,
    solved,
    submitted,
)
from tests.service.harness import wait_until
from tests.support import changed, request_for


def finished(http, body):
    batch = http.post("/v1/batches", content=json.dumps(body), headers=PATIENT)
    assert batch.status_code == 202, batch.text
    assert batch.json()["finished_at"]
    return batch.json()


def csv_rows(http, batch):
    response = http.get(batch["links"]["results"], params={"format": "csv"})
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"), newline="")))


def post_table(http, content, **form):
    form = {"base": "paper-baseline", **form}
    return http.post("/v1/batches/table", files={"file": content}, data=form, headers=PATIENT)


def test_each_item_stands_or_falls_alone(service):
    good, before = fresh(), computed(service.http)
    simulation = fresh({"simulation": {"paths": 50, "time_steps": 10}}, "profitable")
    items = [
        {"name": "good", "kind": "solution", "request": good},
        {"name": "twin", "request": good},
        {"name": "room", "kind": "admissibility", "request": good},
        {"name": "paths", "kind": "simulation", "request": simulation},
        {"name": "bold", "request": fresh({"model.risk_aversion": 1.1})},
        {"name": "nan", "request": good | {"numerics": {"r_max": float("nan")}}},
        {"name": "typo", "kind": "solutoin", "request": good},
        7,
    ]
    batch = finished(service.http, {"items": items})
    assert (batch["status"], batch["progress"]) == ("succeeded", 1)
    assert batch["counts"] == {
        "queued": 0,
        "running": 0,
        "succeeded": 4,
        "failed": 4,
        "cancelled": 0,
    }
    assert computed(service.http) == before + 1

    found = all_items(service.http, batch)
    assert [item["name"] for item in found] == [*(item["name"] for item in items[:-1]), None]
    assert found[0]["result"] == found[1]["result"] == solved(service.http, good)
    assert found[3]["result"] == solved(service.http, simulation, "/v1/simulations")
    pointers = [item["error"]["errors"][0]["pointer"] for item in found[4:]]
    assert pointers == ["/model/risk_aversion", "/numerics/r_max", "/kind", ""]

    rows = csv_rows(service.http, batch)
    assert (
        float(rows[0]["initial.optimal.bond"]) == found[0]["result"]["initial"]["optimal"]["bond"]
    )
    assert rows[2]["admissible"] == "true"
    assert float(rows[3]["strategies.optimal.value_at_risk[0.995].value"])
    assert rows[4]["error.detail"] == found[4]["error"]["detail"]


def test_a_sweep_is_every_combination_in_pages(service):
    base, sweep = fresh(), {"model.horizon": [2, 5, 8], "risk_aversion": [0.2, 0.3]}
    batch = finished(service.http, {"base": base, "sweep": sweep})
    first = service.http.get(batch["links"]["results"], params={"limit": 4}).json()
    second = service.http.get(first["next"]).json()
    assert (first["total"], second["next"]) == (6, None)
    items = first["items"] + second["items"]
    expected = [
        {"model.horizon": h, "model.risk_aversion": g} for h in (2, 5, 8) for g in (0.2, 0.3)
    ]
    assert [item["parameters"] for item in items] == expected
    assert items[3]["result"] == solved(service.http, changed(base, expected[3]))
    assert service.http.get("/v1/batches?limit=1").json()["items"] == [batch]


def test_an_items_solution_can_be_looked_up_though_its_grids_were_not_kept(service):
    [item] = all_items(service.http, finished(service.http, {"items": [{"request": fresh()}]}))
    today = item["result"]["initial"]
    state = {name: today[name] for name in "trx"}
    assert service.http.get(item["result"]["links"]["strategy"], params=state).json() == today


def test_names_stay_text_in_the_csv(service):
    formulas = ["=1+1", "+1", "-1", "@SUM(A1)", " =cmd|' /C calc'!A0", "\t=1"]
    plain = ['a, "b"\r\nc', "Müller γ"]
    request = request_for("paper-baseline")
    batch = finished(
        service.http, {"items": [{"name": n, "request": request} for n in formulas + plain]}
    )
    rows = csv_rows(service.http, batch)
    assert [row["name"] for row in rows] == [f"'{name}" for name in formulas] + plain
    assert float(rows[0]["initial.F"]) < 0


def workbook(rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        b"name,model.short_rate.initial,model.horizon\nlow,0.025,5\n007,0.045,\n",
        "Q4\r\n\r\nScenario;short_rate.initial;Horizon\r\nlow;2,5%;5\r\n007;4,5%;\r\n".encode(
            "utf-16"
        ),
        workbook(
            [["Name", "initial", "horizon", "Notes"], ["low", 0.025, 5, "Q4"], ["007", 0.045, None]]
        ),
    ],
    ids=["clean", "german", "xlsx"],
)
def test_a_table_is_read_however_it_was_saved(service, content):
    items = all_items(service.http, post_table(service.http, content).json())
    models = [item["result"]["request"]["model"] for item in items]
    assert [item["name"] for item in items] == ["low", "007"]
    assert [(m["short_rate"]["initial"], m["horizon"]) for m in models] == [(0.025, 5), (0.045, 10)]


def test_a_row_can_change_the_form_of_a_field(service):
    content = (
        b"bond.tenor,claim_size.kind,claim_size.shape,claim_size.rate,method\n"
        b"7,gamma,2,6,Projected\n"
        b"seven,,,,\n"
    )
    base = json.dumps(request_for("profitable"))
    good, bad = all_items(service.http, post_table(service.http, content, base=base).json())
    model = good["result"]["request"]["model"]
    assert model["bond"] == {"tenor": 7}
    assert model["liabilities"]["claim_size"] == {"kind": "gamma", "shape": 2, "rate": 6}
    assert (bad["name"], bad["error"]["errors"][0]["pointer"]) == ("row 3", "/model/bond/tenor")


@pytest.mark.parametrize(
    ("content", "form", "words"),
    [
        (b"name,volatility\na,0.1\n", {}, "model.stock.volatility"),
        (b"name,horizn\na,5\n", {}, "Did you mean horizon?"),
        (b"horizon,model.horizon\n4,5\n", {}, "twice"),
        (b"horizon\n5\n", {"base": "{"}, "paper-baseline"),
        (b"", {}, "empty"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(service, content, form, words):
    response = post_table(service.http, content, **form)
    assert words in problem(response, 422, "invalid-request")["detail"]


def test_a_huge_sweep_is_refused_without_being_built(service):
    sweep = {path: list(range(1, 1001)) for path in ("horizon", "risk_aversion", "initial_surplus")}
    response = service.http.post("/v1/batches", json={"base": fresh(), "sweep": sweep})
    assert "1,000,000,000" in problem(response, 413, "too-large")["detail"]


def test_cancelling_keeps_what_is_done(service):
    http, known = service.http, fresh()
    solved(http, known)
    items = [{"request": known}, *({"kind": "simulation", "request": endless()} for _ in range(3))]
    batch = reaches(http, submitted(http, {"items": items}, "/v1/batches"), "running")
    cancelled = http.delete(batch["links"]["self"]).json()
    assert cancelled["status"] == "cancelled"
    assert [item["status"] for item in all_items(http, batch)] == ["succeeded", *["cancelled"] * 3]
    assert metric(http, 'surplus_queue_depth{lane="long"}') == 0
    wait_until(lambda: metric(http, "surplus_tasks_running") == 0)


def test_an_idempotency_key_names_one_batch(service):
    body, key = {"items": [{"request": fresh()}]}, {"Idempotency-Key": "batch-1"}
    first, second = (submitted(service.http, body, "/v1/batches", **key) for _ in range(2))
    assert first["id"] == second["id"]
    reaches(service.http, first, "succeeded")
    body["items"][0]["name"] = "renamed"
    problem(service.http.post("/v1/batches", json=body, headers=key), 422, "idempotency-conflict")


@pytest.mark.slow
def test_ten_thousand_items_do_not_hold_up_a_small_batch(service):
    http, surpluses = service.http, [n / 7 for n in range(10_000)]
    base = request_for("paper-baseline", {"numerics.time_steps": 16, "numerics.rate_steps": 12})
    large = submitted(http, {"base": base, "sweep": {"initial_surplus": surpluses}}, "/v1/batches")
    finished(http, {"items": [{"request": fresh()}]})
    assert http.get(large["links"]["self"]).json()["progress"] < 0.5
    assert reaches(http, large, "succeeded", seconds=600)["counts"]["succeeded"] == 10_000
    assert [float(row["initial.x"]) for row in csv_rows(http, large)] == surpluses
