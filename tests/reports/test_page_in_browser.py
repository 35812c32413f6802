"""The page at `/article`, against a real service."""

import json
import os
import re
import shlex
import subprocess

import pytest

from solver_core import PRESETS, SolveRequest, preset, solve
from solver_core.reports.assets import held_today, money_for
from tests.reports.reading import number
from tests.service.harness import running_service, wait_until
from tests.support import request_for

expect = pytest.importorskip("playwright.sync_api").expect
pytestmark = pytest.mark.slow

KEY = "a-key-that-is-never-shown"


def wait_for_answer(tab):
    expect(tab.locator("#overview")).to_be_visible()


def fill(tab, values):
    for label, value in values.items():
        control = tab.get_by_label(label, exact=True)
        control.evaluate("control => control.closest('details').open = true")
        is_list = control.evaluate("control => control.tagName") == "SELECT"
        control.select_option(label=value) if is_list else control.fill(value)


def submit(tab, values):
    fill(tab, values)
    tab.get_by_role("button", name="Solve").click()


def holdings(tab):
    return tab.locator("#overview table").first.locator("td:nth-child(2)")


def amounts(tab):
    return [number(text) for text in holdings(tab).all_inner_texts()[:-1]]


def sent(tab):
    return json.loads(shlex.split(tab.inner_text("#curl"))[-1])


def error_beside(tab, label):
    control = tab.get_by_label(label, exact=True)
    expect(control).to_have_attribute("aria-invalid", "true")
    return tab.locator(f'[id="{control.get_attribute("aria-describedby")}"]')


def never_wait(tab, pattern):
    """The service answers the first such request at once, with a job. Gives the 202s seen."""
    accepted = []
    tab.on("response", lambda response: response.status == 202 and accepted.append(response))
    tab.route(
        pattern,
        lambda route: route.continue_(headers={**route.request.headers, "prefer": "respond-async"}),
        times=1,
    )
    return accepted


def open_report(tab):
    with tab.context.expect_page() as opened:
        tab.get_by_role("link", name="Open the report").click()
    report = opened.value
    expect(report.locator("h1")).to_have_text("Investing the surplus")
    return report


def run_curl(tab, **variables):
    environment = {**os.environ, "no_proxy": "*", **variables}
    call = ["sh", "-c", tab.inner_text("#curl")]
    return json.loads(subprocess.run(call, env=environment, capture_output=True, check=True).stdout)


@pytest.fixture
def page(tab, service):
    tab.goto(f"{service.url}/article")
    wait_for_answer(tab)
    return tab


def test_every_preset_is_sent_as_it_is_and_shown(page, service):
    for name in PRESETS:
        page.get_by_label("Preset").select_option(name)
        wait_for_answer(page)
        assert SolveRequest.model_validate(sent(page)) == preset(name)
        answer = solve(preset(name)).summary()
        held = held_today(answer).values()
        assert amounts(page) == [number(money_for(answer)(amount)) for amount in held]
        outlines = [path.get_attribute("d") for path in page.locator(".charts path").all()]
        assert len(outlines) == 2 * len(held)
        assert all(outline.count("L") == 40 and "NaN" not in outline for outline in outlines)
    assert all(address.startswith(service.url) for address in page.fetched)


def test_a_change_marks_the_answer_stale_until_it_is_solved(page):
    fill(page, {"Risk aversion γ": "0.25", "Rate today": "3%"})
    expect(page.locator("#notice")).to_contain_text("The inputs have changed")
    submit(page, {})
    wait_for_answer(page)
    expect(page.locator("#notice")).to_be_hidden()
    changes = {"model.risk_aversion": 0.25, "model.short_rate.initial": 0.03}
    solution = solve(request_for("profitable", changes))
    assert amounts(page)[0] == pytest.approx(solution.initial.optimal.stock, rel=1e-3)
    room = solution.admissibility
    assert number(re.search(r"margin of (.*?%)", page.inner_text("#overview"))[1]) == pytest.approx(
        100 * room.margin / room.bound, abs=0.06
    )
    assert run_curl(page)["initial"]["optimal"]["stock"] == solution.initial.optimal.stock


def test_limits_no_bond_and_the_rates_floor(page):
    submit(page, {"Rate today": "0"})
    wait_for_answer(page)
    expect(holdings(page).nth(1)).to_have_text("n/a")
    submit(page, {"Rate today": "0.04", "Zero bond": "none", "Most in the stock": "0.5"})
    wait_for_answer(page)
    assert amounts(page) == [0.5, 0.5]
    expect(page.locator("#overview")).to_contain_text("at most 0.500")
    expect(page.locator("#overview")).to_contain_text("the limits cost")


@pytest.mark.parametrize(
    ("values", "label", "message"),
    [
        ({"Rate today": "4"}, "Rate today", "looks like a percentage"),
        ({"Horizon (years)": "20"}, "Matures in (years)", "not after the horizon"),
        ({"Rate (1 / scale)": "-1"}, "Rate (1 / scale)", "too small"),
        ({"Stock with outflow": "0.99"}, "Stock with rate", "positive definite"),
        ({"Method": "exact", "Most in the bond": "1"}, "Most in the bond", "cannot honour"),
        ({"Steady outflow a year": "27%"}, "Steady outflow a year", "only a rate or a share"),
        ({"Surplus today": "1,500"}, "Surplus today", "no commas"),
        ({"Surplus today": "<b>"}, "Surplus today", "not a number"),
        ({"Horizon (years)": ""}, "Horizon (years)", "Give a number"),
    ],
)
def test_an_error_appears_beside_its_field_in_place_of_the_answer(page, values, label, message):
    submit(page, values)
    expect(error_beside(page, label)).to_be_visible()
    expect(error_beside(page, label)).to_contain_text(message)
    expect(page.locator("#allocation")).to_be_hidden()
    page.get_by_label("Preset").select_option("paper-baseline")
    wait_for_answer(page)
    expect(page.locator("[aria-invalid]")).to_have_count(0)


def test_an_inadmissible_model_shows_its_remedy(page):
    submit(page, {"Risk aversion γ": "3"})
    expect(error_beside(page, "Risk aversion γ")).to_contain_text("lower risk_aversion to 1.8")


def test_it_waits_for_a_job_and_for_the_report(page, service):
    accepted = never_wait(page, "**/v1/solutions")
    submit(page, {"Most in the stock": "0.777"})
    wait_for_answer(page)
    assert accepted
    assert amounts(page)[0] == 0.777
    accepted = never_wait(page, "**/report")
    report = open_report(page)
    assert accepted
    assert re.fullmatch(rf"{service.url}/v1/solutions/\w+/report", report.url)
    expect(report.locator(".lead")).to_contain_text("hold 0.777 in the stock")


def test_cancel_ends_the_job(page, service):
    with page.expect_response(lambda response: response.status == 202) as accepted:
        submit(page, {"Most in the stock": "1", "Time steps": "8000", "Rate steps": "200"})
    job = accepted.value.headers["location"]
    with page.expect_response(lambda response: response.request.method == "DELETE"):
        page.get_by_role("button", name="Cancel").click()
    wait_until(lambda: service.http.get(job).json()["status"] == "cancelled")
    expect(page.locator("#notice")).to_have_text("Cancelled.")


def test_a_service_that_cannot_be_reached_is_said_so(page):
    page.context.set_offline(True)
    submit(page, {"Horizon (years)": "5"})
    expect(page.locator("#failure")).to_contain_text("cannot be reached")


def test_it_fits_a_phone_and_brings_the_answer_into_view(page):
    page.set_viewport_size({"width": 360, "height": 740})
    submit(page, {"Horizon (years)": "5"})
    expect(page.locator(".lead")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_it_asks_for_a_key_uses_it_for_the_report_and_never_shows_it(tab):
    with running_service(api_keys=KEY) as service:
        tab.goto(f"{service.url}/article")
        for key, complaint in (("wrong", "does not know this key"), ("ключ", "only ASCII")):
            tab.get_by_label("API key").fill(key)
            tab.keyboard.press("Enter")
            expect(tab.locator("#key-error")).to_contain_text(complaint)
        tab.get_by_label("API key").fill(KEY)
        tab.keyboard.press("Enter")
        wait_for_answer(tab)
        assert "id" in run_curl(tab, SURPLUS_API_KEY=KEY)

        report = open_report(tab)
        expect(report.locator(".lead")).to_have_css("font-weight", "600")
        assert KEY not in tab.content() + report.url + "".join(tab.fetched)
        tab.reload()
        wait_for_answer(tab)

        tab.evaluate("sessionStorage.clear()")
        tab.get_by_role("link", name="Your whole balance sheet").click()
        tab.get_by_label("API key").fill(KEY)
        tab.keyboard.press("Enter")
        with tab.expect_download():
            expect(tab.get_by_label("Held today: equity")).to_have_value("145")
            tab.get_by_role("button", name="Download the starter workbook").click()
        assert KEY not in tab.content() + tab.evaluate("JSON.stringify(localStorage)")
