import re

import pytest

from solver_core import calibration, solve
from tests.reports.reading import EXAMPLES, long_only, simulated
from tests.support import request_for
from worker.reports import render_calibration, render_simulation, render_solution

pytestmark = pytest.mark.slow

LABELS_CUT_OFF = """() => [...document.querySelectorAll("svg text")].filter((text) => {
    const [own, chart] = [text, text.ownerSVGElement].map((each) => each.getBoundingClientRect());
    return own.left < chart.left - 1 || own.right > chart.right + 1
        || own.top < chart.top - 1 || own.bottom > chart.bottom + 1;
}).map((text) => text.textContent)"""


def fitted_rate():
    file = (EXAMPLES / "from_files" / "rates.csv").read_bytes()
    return calibration.calibrate_short_rate(file, calibration.ShortRateOptions())


@pytest.mark.parametrize(
    "render",
    [
        lambda: render_solution(solve(request_for("fire-insurer"))),
        lambda: render_simulation(simulated(long_only())),
        lambda: render_calibration(fitted_rate()),
    ],
    ids=["solution", "simulation", "calibration"],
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

    # A4 less its margins is 673 pixels wide, and paper cannot scroll.
    tab.set_viewport_size({"width": 673, "height": 800})
    tab.emulate_media(media="print")
    assert tab.evaluate("document.documentElement.scrollWidth") <= 673
    assert 1 <= len(re.findall(rb"/Type /Page\b", tab.pdf(format="A4"))) <= 8
