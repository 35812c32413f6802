"""The page at `/`, against a real service."""

import io
import json
from copy import deepcopy
from typing import get_args

import numpy as np
import openpyxl
import orjson
import pytest
from markupsafe import Markup

from service.commands.layers import contribution
from solver_core import SolveRequest, preset
from solver_core.model.solvency import CapitalClass
from solver_core.paths import merged
from solver_core.reports import document
from solver_core.schema import Notice
from tests.reports.reading import COARSE, EXAMPLES, number
from tests.service.harness import wait_until
from tests.workbook.books import CONFLICT, edited

expect = pytest.importorskip("playwright.sync_api").expect
pytestmark = pytest.mark.slow

FILES = EXAMPLES / "from_files"
SAVED = "surplus-allocation-request"
MARKUP = "<img src=x onerror=alert(1)> a/b~"
STARTER = preset("general-insurer").model_dump(mode="json")["model"]
del STARTER["risk_aversion"]
CHEAP = {
    "company": {"name": MARKUP, "unit": "EUR million"},
    "model": {**STARTER, "horizon": 1},
    "numerics": COARSE,
    "appetite": {"kind": "same_risk"},
    "simulation": {"paths": 500},
}


def control(tab, label):
    """The control of that label, with its section opened."""
    found = tab.get_by_label(label, exact=True)
    found.evaluate("async control => (await import('/static/dom.js')).reveal(control)")
    return found


def fill(tab, values):
    for label, value in values.items():
        found = control(tab, label)
        if found.evaluate("control => control.tagName") == "SELECT":
            found.select_option(label=value)
        else:
            found.fill(value)
            found.press("Tab")


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()


def decide(tab):
    press(tab, "Find the allocation")


def sent(tab):
    """The request that the page posts. It is stopped on the way, to spare the decision."""
    tab.route("**/v1/allocations", lambda route: route.abort(), times=1)
    with tab.expect_request("**/v1/allocations") as posted:
        decide(tab)
    expect(tab.locator("#failure")).to_contain_text("cannot be reached")
    return posted.value.post_data_json


def start_from(tab, request):
    tab.evaluate("saved => localStorage.setItem(...saved)", [SAVED, json.dumps(request)])
    tab.reload()


def error_at(tab, label):
    found = tab.get_by_label(label, exact=True)
    expect(found).to_have_attribute("aria-invalid", "true")
    expect(found).to_be_visible()
    return tab.locator(f'[id="{found.get_attribute("aria-describedby")}"]')


def downloaded(tab, name):
    with tab.expect_download() as download:
        press(tab, name)
    return download.value.path().read_bytes()


def upload(tab, content):
    with tab.expect_file_chooser() as chooser:
        press(tab, "Upload a workbook")
    chooser.value.set_files({"name": "ours.xlsx", "mimeType": "application/zip", "buffer": content})


def cells(workbook):
    return [list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(workbook))]


@pytest.fixture
def page(tab, service):
    tab.goto(service.url)
    expect(tab.locator("#decide")).to_be_visible()
    return tab


def test_it_shows_the_figures_of_the_api_and_marks_them_when_inputs_change(page, service):
    assert not any("allocations" in address for address in page.fetched)
    page.set_viewport_size({"width": 360, "height": 740})
    start_from(page, CHEAP)
    decide(page)
    expect(page.locator("#overview .lead").first).to_be_in_viewport()
    answer = service.http.post("/v1/allocations", json=CHEAP).json()
    links = answer["links"]
    assert page.get_attribute("#report", "href") == links["report"]

    blocks = service.http.get(f"{links['self']}/overview").json()["blocks"]
    listed = [cell for block in blocks for row in block.get("rows", ()) for cell in row]
    texts = [c if isinstance(c, str) else f"{c['text']} {c['remark']}" for c in listed]
    assert page.locator("#overview tbody :is(th, td)").all_text_contents() == texts
    current, proposed = answer["current"], answer["proposed"]
    for name, held in proposed["holdings"].items():
        row = page.locator("#overview table").first.locator(f"tr:has(th:text-is('{name}')) td")
        shares = [100 * side["shares"][name] for side in (current, proposed)]
        figures = [*shares, current["holdings"][name], held, answer["trades"][name]]
        assert [number(text) for text in row.all_inner_texts()] == pytest.approx(figures, abs=0.05)
    assert sorted(page.locator(".mark text").all_text_contents()) == ["Proposed", "Today"]
    assert "NaN" not in page.inner_html("#overview")
    page.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    assert downloaded(page, "Download the paper") == service.http.get(links["report"]).content
    tables = downloaded(page, "Download its tables (xlsx)")
    assert cells(tables) == cells(service.http.get(links["tables"]).content)
    assert all(address.removeprefix("blob:").startswith(service.url) for address in page.fetched)

    for change in (
        lambda: control(page, "Held today: equity").fill("150"),
        lambda: press(page, "Remove property"),
        lambda: press(page, "Reset to the starter"),
    ):
        change()
        expect(page.get_by_text("This answer is for earlier inputs.")).to_be_visible()
        assert page.evaluate("document.getElementById('allocation').inert")
        start_from(page, CHEAP)
        decide(page)
        expect(page.locator("#overview")).to_be_visible()
        expect(page.get_by_text("This answer is for earlier inputs.")).to_be_hidden()


def test_cancel_and_an_edit_each_end_the_job(page, service):
    for stop in (lambda: press(page, "Cancel"), lambda: control(page, "Company").fill("Ours")):
        with page.expect_response(lambda response: response.status == 202) as accepted:
            decide(page)
        expect(page.get_by_role("progressbar")).to_be_in_viewport()
        with page.expect_response(lambda response: response.request.method == "DELETE"):
            stop()
        job = accepted.value.headers["location"]
        wait_until(lambda job=job: service.http.get(job).json()["status"] == "cancelled")
        expect(page.get_by_role("progressbar")).to_be_hidden()


def test_inputs_are_sent_as_typed_survive_a_reload_and_can_be_reset(page):
    assert sent(page)["model"] == STARTER
    classes = control(page, "Class: equity").locator("option")
    assert classes.evaluate_all("all => all.map(o => o.value)") == ["", *get_args(CapitalClass)]
    fill(
        page,
        {
            "Risk premium: equity": "2.9%",
            "Payments by year: fire": "100\t50.5, 7",
            "Reserves: fire": "in run-off",
            "Correlation with government bonds: fire": "-0.1",
            "Floor under the ratio": "160%",
            "Risk appetite": "a largest loss in one year",
            "Largest loss, at 99.5%": "180",
        },
    )
    fill(page, {"Risk appetite": "a largest chance of a breach"})
    expect(control(page, "Largest chance of a breach")).to_have_value("")
    fill(page, {"Risk appetite": "a largest loss in one year"})
    page.reload()
    request = sent(page)
    assert request["appetite"] == {"kind": "one_year_loss", "at_most": 180}
    changes = {
        "assets": [{"name": "equity", "risk_premium": "2.9%"}],
        "lines": [{"name": "fire", "reserves": {"payments": [100, 50.5, 7], "renewed": False}}],
        "correlations": {"names": ["fire", "government bonds"], "matrix": [[1, -0.1], [-0.1, 1]]},
        "limits": {"solvency_ratio": {"min": "160%"}},
    }
    assert request["model"] == merged(STARTER, changes)
    press(page, "Reset to the starter")
    expect(control(page, "Risk premium: equity")).to_have_value("4.5%")
    press(page, "Undo")
    assert sent(page) == request
    start_from(page, {"model": {"assets": 3}})
    assert sent(page)["model"] == STARTER


def test_renaming_and_removing_keep_the_rest_consistent(page):
    name = MARKUP
    trading = {"rebalancing": {"costs": {"equity": 0.002, "property": 0.02}}}
    before = {**CHEAP, "simulation": trading}
    start_from(page, before)
    fill(page, {"Name: equity": " Property"})
    expect(error_at(page, "Name: equity")).to_contain_text("is taken")
    fill(page, {"Name: equity": "__proto__", "Name: __proto__": name})
    expect(page.get_by_label(f"Held today: {name}")).to_be_focused()
    assert sent(page) == json.loads(json.dumps(before).replace('"equity"', json.dumps(name)))
    fill(page, {f"Largest share: {name}": "15"})
    decide(page)
    expect(error_at(page, f"Largest share: {name}")).to_contain_text("looks like a percentage")

    for gone in (name, "property", "motor"):
        press(page, f"Remove {gone}")
    press(page, "Add an asset")
    for typed in ("gold", "20", "1%", "", "", "15%"):
        page.keyboard.type(typed)
        page.keyboard.press("Tab")
    fill(page, {"Class: gold": "equity, type 2"})
    request = sent(page)
    model = request["model"]
    assert model["current"] == {"government bonds": 650, "corporate bonds": 430, "gold": 20}
    assert model["limits"] == {"each": {"min_share": 0}, "assets": {"cash": {"min_share": 0.03}}}
    assert model["correlations"] == {
        "names": ["rate", "corporate bonds", "fire"],
        "matrix": [[1, 0.2, 0], [0.2, 1, 0], [0, 0, 1]],
    }
    assert "simulation" not in request
    gold = SolveRequest(model={**model, "risk_aversion": 0.004}).model.assets[-1]
    assert (gold.name, gold.risk_premium, gold.volatility) == ("gold", 0.01, 0.15)


def test_errors_are_placed_at_their_fields(page):
    faults = {
        "Own volatility: equity": ("17", "looks like a percentage"),
        "Held today: property": ("8%", "only a rate or a share"),
        "Payments by year: fire": ("5, -1", "too small"),
        "Correlation with rate: motor": ("2", "past the limit"),
        "Floor under the ratio": ("160", "looks like a percentage"),
        "Simulated paths": ("1", "too small"),
    }
    fill(page, {label: typed for label, (typed, _) in faults.items()})
    page.reload()
    decide(page)
    for label, (_, message) in faults.items():
        expect(error_at(page, label)).to_contain_text(message)
    expect(page.locator("[aria-invalid]")).to_have_count(len(faults))
    expect(page.get_by_label("Own volatility: equity")).to_be_focused()

    fill(page, {"Payments by year: fire": "1,500, 900"})
    decide(page)
    expect(error_at(page, "Payments by year: fire")).to_contain_text("a space after each comma")

    start_from(page, CHEAP)
    fill(page, {"Correlation with rate: equity": "-0.99"})
    decide(page)
    expect(page.locator("[aria-invalid] > .error")).to_contain_text("not positive definite")


def test_a_workbook_is_taken_whole_and_a_faulty_one_changes_nothing(page, service):
    workbook = downloaded(page, "Download the starter workbook")
    fill(page, {"Own funds today": "1"})
    upload(page, workbook)
    expect(page.locator("#change")).to_have_text("Read ours.xlsx.")
    request = service.http.post("/v1/workbooks", files={"file": workbook}).json()["request"]
    page.reload()
    assert sent(page) == request

    book = openpyxl.load_workbook(io.BytesIO(workbook))
    cell = next(c for sheet in book for row in sheet for c in row if c.value == 650)
    cell.value = "plenty"
    book.save(faulty := io.BytesIO())
    upload(page, faulty.getvalue())
    expect(page.locator("#workbook-failure")).to_contain_text(cell.coordinate)
    assert sent(page) == request


def test_the_computation_names_a_workbooks_cells_until_its_inputs_are_edited(page):
    upload(page, edited(CONFLICT))
    expect(page.locator("#change")).to_have_text("Read ours.xlsx.")
    error = page.locator("#fields .error", has_text="No portfolio")
    decide(page)
    expect(error).to_contain_text("(Limits!C5)")
    fill(page, {"Own funds today": "500"})
    decide(page)
    expect(error).to_contain_text("(limits.assets.equity.min_share)")


def test_what_has_no_field_is_listed_and_sent(page):
    request = deepcopy(CHEAP)
    request["model"]["capital"]["overrides"] = {"property.shock": 0.2}
    request["model"]["short_rate"]["curve"] = {"maturities": [1, 9], "zero_rates": [0.02, 0.03]}
    start_from(page, request)
    fill(page, {"Operational risk": "26"})
    request["model"]["capital"]["given"]["operational"] = 26
    assert sent(page) == request
    assert page.locator(".kept > div").all_text_contents() == [
        "Today's zero curve, at 2 maturities up to 9 years.",
        'model.capital.overrides: {"property.shock":0.2}',
        "numerics.surplus_steps: 24",
    ]


def fit(tab, kind, file, values=()):
    fill(tab, {"The file holds": kind, **dict(values)})
    control(tab, "Data file").set_input_files(file)
    press(tab, "Fit")


def fitted(tab, service):
    expect(tab.locator("#data-result:visible, #data-failure:visible")).to_be_visible()
    assert not tab.inner_text("#data-failure")
    return service.http.get(
        tab.get_attribute("#data-report", "href").removesuffix("/report")
    ).json()


def test_fits_are_laid_over_the_inputs_as_the_command_lays_them(page, service):
    fill(page, {"Rate volatility σ": "5%"})
    page.locator("#data-rates").set_input_files(FILES / "rates.csv")
    expected = sent(page)
    for kind, file, values in (
        ("today's yield curve", "curve.csv", {}),
        ("a short rate's history", "rates.csv", {}),
        ("prices or returns", "funds.csv", {}),
        ("a listing of claims", "claims.csv", {"For the line": "fire"}),
        ("a loss triangle", "triangle.csv", {"For the line": "motor"}),
    ):
        fit(page, kind, FILES / file, values)
        calibration = fitted(page, service)
        for warning in calibration["warnings"]:
            expect(page.locator("#data-outcome")).to_contain_text(warning["message"])
        layer = json.dumps(calibration["model"])
        # A header that differs from an asset's name only in case is that asset.
        for name in ("Corporate bonds", "Property"):
            layer = layer.replace(name, name.lower())
        expected = merged(expected, contribution(calibration | {"model": json.loads(layer)}))
    warnings = expected["model"]["calibration_warnings"]
    expected["model"]["calibration_warnings"] = {k: v for k, v in warnings.items() if v}
    assert warnings["claims (fire)"]
    assert expected["model"]["short_rate"]["market_price_of_risk"] != -0.04
    assert sent(page) == expected


def test_a_question_about_a_file_is_answered_with_its_option(page, service):
    sizes = np.random.default_rng(0).exponential(100, 60).round(2)
    text = "First,Second\n" + "".join(f"{size},{size * 3}\n" for size in sizes)
    file = {"name": "ours.csv", "mimeType": "text/csv", "buffer": text.encode()}
    fit(page, "a listing of claims", file)
    expect(error_at(page, "column")).to_contain_text("Second")
    expect(page.get_by_label("column", exact=True)).to_be_focused()
    page.keyboard.type("Second\n")
    assert fitted(page, service)["read"]["column"] == "Second"
    control(page, "Data file").set_input_files(FILES / "claims.csv")
    expect(page.get_by_label("column", exact=True)).to_have_value("")


def test_every_kind_of_block_is_drawn_as_text(page):
    x = np.arange(3.0)
    drawing = Markup('<svg viewBox="0 0 9 9" aria-label="drawn"><circle r="4"/></svg>')
    chart = document.LineChart("", "x", "y", x, {MARKUP: np.array([1, np.nan, 2])})
    blocks = [
        *(kind(MARKUP) for kind in (document.Lead, document.Heading, document.Paragraph)),
        *(kind("", MARKUP) for kind in (document.Caution, document.Code)),
        document.Table([MARKUP], [[document.Cell(1.5)]]),
        document.Facts({"group": {"label": MARKUP}}),
        document.Warnings([Notice(code="any", message=MARKUP)]),
        document.Figure("", "", [chart, drawing]),
    ]
    assert {type(block) for block in blocks} == set(get_args(document.Block))
    text = orjson.dumps(document.as_json(blocks), option=orjson.OPT_SERIALIZE_NUMPY).decode()
    draw = "(await import('/static/result.js')).drawn(JSON.parse(text))"
    page.evaluate(f"async text => document.body.replaceChildren(...{draw})", text)
    assert page.inner_text("body").count(MARKUP) == len(blocks)
    assert page.locator("img").evaluate("image => image.decode().then(() => image.alt)") == "drawn"


def test_every_control_has_a_name(page):
    control(page, "Data file")
    expect(page.get_by_text("Options for this file")).to_be_visible()
    unnamed = "all => all.filter(c => !c.labels.length && !c.ariaLabel).map(c => c.id)"
    assert page.locator("input, select").count() > 100
    assert page.locator("input, select").evaluate_all(unnamed) == []
