import re

import pytest

from solver_core import calibration, solve
from solver_core.reports import (
    render_allocation,
    render_calibration,
    render_simulation,
    render_solution,
)
from solver_core.studies import allocate
from tests.reports.reading import in_units_of, long_only, sample, simulated
from tests.studies.decisions import crowded, decided

pytestmark = pytest.mark.slow

LABELS_CUT_OFF = """() => [...document.querySelectorAll("svg text")].filter((text) => {
    const [own, chart] = [text, text.ownerSVGElement].map((each) => each.getBoundingClientRect());
    return own.left < chart.left - 1 || own.right > chart.right + 1
        || own.top < chart.top - 1 || own.bottom > chart.bottom + 1;
}).map((text) => text.textContent)"""
LABELS_OVERLAPPING = """() => [...document.querySelectorAll("svg")].flatMap((chart) => {
    const texts = [...chart.querySelectorAll("text")];
    const boxes = texts.map((text) => text.getBoundingClientRect());
    const meet = (a, b) => a.left < b.right && b.left < a.right
        && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
    return texts.filter((_, i) => boxes.slice(0, i).some((box) => meet(box, boxes[i])));
}).map((text) => text.textContent)"""

ROOM_UNDER_CONTENT = """() => document.documentElement.getBoundingClientRect().bottom - Math.max(
    ...[...document.querySelectorAll("main :is(dl, pre, p, table)")]
        .map((part) => part.getBoundingClientRect().bottom))"""


def fit_report(calibrate, name, options):
    return render_calibration(calibrate(sample(name), options))


@pytest.mark.parametrize(
    "render",
    [
        lambda: render_solution(solve(in_units_of(5e5))),
        lambda: render_simulation(simulated(long_only())),
        lambda: fit_report(
            calibration.calibrate_short_rate, "rates", calibration.ShortRateOptions()
        ),
        lambda: fit_report(calibration.calibrate_claims, "claims", calibration.ClaimsOptions()),
        lambda: render_allocation(decided()),
    ],
    ids=["solution", "simulation", "short rate", "claims", "board paper"],
)
def test_a_report_reads_offline_on_a_desk_on_a_phone_and_in_print(tab, tmp_path, render):
    file = tmp_path / "report.html"
    file.write_text(render(), encoding="utf-8")
    tab.context.set_offline(True)
    tab.goto(file.as_uri())
    assert tab.fetched == [file.as_uri()]
    for width in (1280, 360):
        tab.set_viewport_size({"width": width, "height": 800})
        assert tab.evaluate("document.documentElement.scrollWidth") <= width
        assert min(chart.bounding_box()["width"] for chart in tab.locator("svg").all()) > 300
        assert tab.evaluate(LABELS_CUT_OFF) == []
        assert tab.evaluate(LABELS_OVERLAPPING) == []

    # A4 less its margins is 673 pixels wide, and paper cannot scroll.
    tab.set_viewport_size({"width": 673, "height": 800})
    tab.emulate_media(media="print")
    assert tab.evaluate("document.documentElement.scrollWidth") <= 673
    assert 1 <= len(re.findall(rb"/Type /Page\b", tab.pdf(format="A4"))) <= 8
    # Anything under the last of the content could spill onto a blank sheet.
    assert tab.evaluate(ROOM_UNDER_CONTENT) < 1


def test_the_first_page_of_a_crowded_board_paper_is_one_sheet(tab):
    page = render_allocation(allocate(crowded()))
    tab.set_content(page.replace("fund number 1<", "W" * 64 + "<"))
    assert tab.locator(".cover .caution").count() >= 4
    tab.set_viewport_size({"width": 673, "height": 800})
    tab.emulate_media(media="print")
    assert tab.evaluate("document.documentElement.scrollWidth") <= 673
    tab.evaluate("document.querySelectorAll('section:not(.cover)').forEach((s) => s.remove())")
    for paper in "A4", "Letter":
        assert len(re.findall(rb"/Type /Page\b", tab.pdf(format=paper))) == 1
