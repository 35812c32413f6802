"""Read a report as its reader would, and make results to report on."""

import json
from html.parser import HTMLParser
from pathlib import Path

from solver_core.simulation import simulate
from tests.support import changed, request_for

EXAMPLES = Path(__file__).parents[2] / "examples"
COARSE = {"time_steps": 16, "rate_steps": 12, "surplus_steps": 24}


class Report(HTMLParser):
    """The text of each section by its heading, of each table row, and of each chart."""

    def __init__(self, html):
        super().__init__()
        self.html, self.elements, self.rows, self.charts = html, [], [], []
        self.sections, self._open, self._heading = {"": ""}, [], ""
        self.feed(html)
        self.sections = {name: " ".join(text.split()) for name, text in self.sections.items()}
        self.rows = [[" ".join(cell.split()) for cell in row] for row in self.rows]
        self.text = " ".join(self.sections.values())
        self.opening = list(self.sections.values())[1]

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        if tag not in ("meta", "link"):
            self._open.append(tag)
        if tag == "tr":
            self.rows.append([])
        elif tag in ("th", "td"):
            self.rows[-1].append("")
        elif tag == "svg":
            self.charts.append([])

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, text):
        if "svg" in self._open:
            self.charts[-1] += [text] if text.strip() else []
        elif "h2" in self._open:
            self._heading, self.sections[text] = text, ""
        elif "style" not in self._open:
            self.sections[self._heading] += f" {text}"
            if {"th", "td"} & set(self._open):
                self.rows[-1][-1] += text

    def row(self, name, width):
        """The other cells of the one row that starts with `name` and has `width` of them."""
        (found,) = [
            row[1:] for row in self.rows if row[0].startswith(name) and len(row) == width + 1
        ]
        return found


def number(text):
    return float(text.split()[0].replace("−", "-").replace(",", "").rstrip("%"))


def profitable(changes):
    return request_for("profitable", changes)


def in_units_of(unit):
    liabilities = {
        "outflow_rate": 0.05 * unit,
        "premium_rate": 0.65 * unit,
        "volatility": 0.1 * unit,
        "claim_intensity": 2,
        "claim_size": {"kind": "exponential", "rate": 4 / unit},
    }
    changes = {"initial_surplus": unit, "risk_aversion": 0.5 / unit, "liabilities": liabilities}
    return profitable({f"model.{name}": value for name, value in changes.items()})


def sample(name):
    return (EXAMPLES / "from_files" / f"{name}.csv").read_bytes()


def long_only(changes=None):
    return changed(json.loads((EXAMPLES / "long_only.json").read_text()), changes or {})


def simulated(request, **settings):
    request = request_for(request) if isinstance(request, str) else request
    settings = {"paths": 2000, "time_steps": 100, **settings}
    return simulate({**request, "simulation": settings}, threads=1)


def assert_self_contained(report):
    """Nothing runs, nothing is fetched, and every reference inside the page resolves once."""
    assert not {"script", "img", "image", "iframe", "object", "a"} & {t for t, _ in report.elements}
    assert "://" not in report.html
    ids = [attributes["id"] for _, attributes in report.elements if "id" in attributes]
    assert len(ids) == len(set(ids))
    for _, attributes in report.elements:
        for name, value in attributes.items():
            assert not name.startswith("on")
            if name.endswith("href") and value != "data:,":
                assert value.removeprefix("#") in ids
            for reference in value.split("url(#")[1:]:
                assert reference.partition(")")[0] in ids
    assert len(report.html.encode()) < 400_000
    assert not {"nan", "inf", "None"} & set(report.text.replace("−", " ").replace(",", " ").split())
