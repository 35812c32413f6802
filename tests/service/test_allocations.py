"""The decision through the service, the client and the command, and its board paper."""

import io
import json
import re

import openpyxl
import pytest
from surplus_client import Surplus
from typer.testing import CliRunner

from service.cli import app
from tests.reports.reading import Report
from tests.service.calls import PATIENT, all_items, problem, reaches, solved, submitted
from tests.service.harness import wait_until
from tests.studies.decisions import decided, question
from tests.support import request_for

ROUTE = "/v1/allocations"


@pytest.fixture(scope="module")
def asked():
    return decided().request.model_dump(mode="json")


@pytest.fixture(scope="module")
def answer(service, asked):
    return solved(service.http, asked, ROUTE)


@pytest.fixture(scope="module")
def paper(service, answer):
    return service.http.get(answer["links"]["report"], headers=PATIENT).text


def test_workers_give_the_librarys_answer_and_its_solution_can_be_looked_up(service, answer):
    expected = decided().model_dump(mode="json") | {"solution_id": answer["solution_id"]}
    assert {name: answer[name] for name in expected} == expected
    path = f"/v1/solutions/{answer['solution_id']}"
    assert solved(service.http, answer["solution"]["request"])["links"]["self"] == path
    rung = answer["ladder"][0]
    state = {"t": 0, "r": rung["short_rate"], "x": rung["own_funds"]}
    point = service.http.get(f"{path}/strategy", params=state, headers=PATIENT).json()
    assert point["optimal"]["holdings"] == rung["holdings"]


def test_progress_rises_through_the_rounds_and_the_solution_is_stored_with_the_answer(service):
    job, seen = submitted(service.http, question(simulation={"paths": 20_000}), ROUTE), []

    def ended():
        found = service.http.get(job["links"]["self"]).json()
        seen.append(found["progress"])
        return found["status"] not in ("queued", "running") and found

    result = service.http.get(wait_until(ended, 200)["links"]["result"]).json()
    assert seen == sorted(seen)
    assert any(0 < share < 0.4 for share in seen) and any(0.6 < share < 1 for share in seen)
    stored = service.http.get(f"/v1/solutions/{result['solution_id']}").json()
    assert stored["initial"] == result["solution"]["initial"]


def test_an_inadmissible_model_is_refused_as_by_a_solve(service):
    request = request_for("profitable", {"model.risk_aversion": 5})
    refusal = service.http.post("/v1/solutions", json=request, headers=PATIENT).json()
    asked = service.http.post(ROUTE, json=request | {"simulation": {"paths": 100}}, headers=PATIENT)
    assert problem(asked, 422, "inadmissible")["detail"] == refusal["detail"]


def test_a_batch_sweeps_the_appetite(service):
    base = question(appetite={"kind": "one_year_loss", "at_most": 150})
    sweep = {"kind": "allocation", "base": base, "sweep": {"appetite.at_most": [140, 170]}}
    batch = service.http.post("/v1/batches", json=sweep).json()
    items = all_items(service.http, reaches(service.http, batch, "succeeded"))
    cautious, bold = (item["result"]["risk_aversion"] for item in items)
    assert cautious > bold


def test_the_paper_the_workbook_the_overview_and_the_command_show_the_answers_figures(
    service, asked, answer, paper, tmp_path
):
    (tmp_path / "company.json").write_text(json.dumps(asked))
    line = ["allocate", str(tmp_path / "company.json"), "--url", service.url]
    screen = CliRunner().invoke(app, line, env={"COLUMNS": "200", "no_proxy": "*"}).stdout
    overview = service.http.get(f"{answer['links']['self']}/overview").text
    proposed = answer["proposed"]
    figures = [
        *(f"{held:,.1f}" for held in proposed["holdings"].values()),
        f"{100 * proposed['solvency_ratio']:.1f}%",
        f"{proposed['one_year_value_at_risk']['value']:.1f}",
        f"worth {answer['gain']['value']:.1f} more",
    ]
    for medium in (paper, overview, " ".join(screen.split())):
        assert [figure for figure in figures if figure not in medium] == []

    with Surplus(service.url) as client:
        book = openpyxl.load_workbook(io.BytesIO(client.tables(client.allocate(asked))))
    rows = {row[0]: row[1:] for row in book["Proposal"].iter_rows(values_only=True)}
    held = answer["current"]["holdings"]["equity"], proposed["holdings"]["equity"]
    assert rows["equity"][2:4] == pytest.approx(held, rel=1e-14)
    head = book["Proposal"]["A1"]
    assert (head.value, head.data_type) == ("=Acme <b>Mutual</b>: asset allocation", "s")


def test_the_first_page_stands_alone_and_jargon_waits_for_the_annex(paper):
    first = Report(paper[: paper.index("</section>")]).text
    for words in ("=Acme <b>Mutual</b>", "30 September 2026", "EUR million", "Solvency ratio"):
        assert words in first
    assert ("does not survive" in first) == (not decided().robustness.gain_survives)
    body, annex = paper[paper.index("<main>") :].split("Technical annex")
    jargon = r"(?i)myopic|feller|constrained|admissib|exponential|γ|\b[a-z]+_[a-z]+\b"
    assert re.findall(jargon, Report(body).text) == []
    assert "capital_left_at_zero" in annex
