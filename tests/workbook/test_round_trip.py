"""Request to workbook to request, as written and as people rearrange it."""

import io
import zipfile
from datetime import datetime

import openpyxl
import pytest

from benchmarks.random_sheets import random_sheet
from solver_core import preset
from solver_core.studies import AllocationRequest
from solver_core.workbook import Reading, WorkbookError, read_request, starter
from solver_core.workbook.writer import write_request
from tests.workbook.books import STARTER, edited, item, valid

EXPECTED = AllocationRequest.model_validate(starter())


def assert_identity(given):
    request = AllocationRequest.model_validate(given)
    for form in given, request.model_dump(mode="json"):
        reading = read_request(write_request(form))
        assert AllocationRequest.model_validate(reading.request) == request
        assert reading.warnings == []


def test_the_starter_is_the_general_insurer_at_the_same_risk():
    found = valid(STARTER)
    assert dict(found.model) == dict(preset("general-insurer").model) | {"risk_aversion": None}
    assert (found.appetite.kind, found.company.unit) == ("same_risk", "EUR million")
    assert read_request(STARTER).request == starter()


@pytest.mark.parametrize(
    ("seed", "size"), [*enumerate([(2, 0, 0), (5, 3, 2), (8, 6, 3), (30, 9, 5)])]
)
def test_a_random_sheet_comes_back_to_the_last_bit(seed, size):
    assert_identity({"model": random_sheet(seed, *size) | {"current": {}}})


def test_every_optional_part_comes_back():
    request = starter()
    model = request["model"]
    model["short_rate"]["curve"] = {"maturities": [1, 5.5], "zero_rates": [0.02, 0.1 / 3]}
    model["assets"][2] |= {"premium_standard_error": 0.02}
    model["assets"][1] |= {"credit_quality_step": "unrated"}
    model["lines"][0] |= {"region": 3, "claim_size": {"kind": "empirical", "amounts": [1e-3, 0.2]}}
    model["lines"][1]["reinsurance"]["retention"] = 7.5
    model["limits"] |= {"solvency_ratio": {"min": 1.6}, "each": {"min": -5, "max": 900}}
    model["current"]["cash"] = 100.3
    model["capital"] |= {"symmetric_adjustment": -0.03, "overrides": {"property.shock": 0.2}}
    model["calibration_warnings"] = {"curve": [{"code": "gap", "message": "Ä gap."}]}
    rebalancing = {"frequency": "yearly", "band": 0.02, "costs": {"equity": 0.002}}
    request |= {
        "company": {"name": "2024", "date": "2026-12-31"},
        "appetite": {"kind": "breach_probability", "ratio": 1.2, "at_most": 0.05},
        "simulation": {"paths": 5000, "seed": 2**63 - 1, "rebalancing": rebalancing},
        "numerics": {"time_steps": 40, "r_max": 0.2, "x_min": 1},
    }
    assert_identity(request)


def test_names_stay_text():
    names = ["=1+1", "+A1", 'Aktien, "Süd"', "007", "each", "1,5", "a_b", "a b", "x/y.1", "Name"]
    model = starter()["model"] | {
        "assets": [{"name": name, "volatility": 0.1} for name in names],
        "current": dict.fromkeys(names, 5),
        "correlations": {
            "names": names[::-1],
            "matrix": [[1 if a == b else 0.1 for a in names] for b in names],
        },
        "limits": {"assets": {"each": {"max": 5}}, "groups": [{"name": "@g", "of": names}]},
    }
    del model["capital"]
    request = {"model": model, "company": {"name": "=HYPERLINK(1)"}}
    assert_identity(request)
    book = openpyxl.load_workbook(io.BytesIO(write_request(request)))
    assert not [c for sheet in book for row in sheet for c in row if c.data_type == "f"]


def each_cell(change):
    def edit(book):
        for cell in (cell for sheet in book for row in sheet for cell in row):
            if cell.value is not None:
                cell.value = change(cell)

    return edit


def as_german_text(cell):
    if isinstance(cell.value, str):
        return cell.value
    is_percent = "%" in cell.number_format
    text = f"{100 * cell.value:.10g} %" if is_percent else f"{cell.value:,}"
    return text.translate(str.maketrans(",.", ".,"))


def mirrored_and_moved(book):
    for sheet in book.worksheets:
        rows = [[cell.value for cell in row] for row in sheet]
        book.remove(sheet)
        moved = book.create_sheet(f"{sheet.title.upper()} ", 0)
        for number, row in enumerate(rows):
            moved.append([None, *(v.upper() if v and number == 2 else v for v in row[::-1])])
            moved.append([])


def upper_half_with_no_corner(book):
    sheet = book["Correlations"]
    sheet["A3"] = None
    for i in range(6):
        for j in range(i + 1):
            below, above = sheet.cell(4 + i, 2 + j), sheet.cell(4 + j, 2 + i)
            above.value, below.value = below.value, None


@pytest.mark.parametrize(
    "edit",
    [
        each_cell(as_german_text),
        each_cell(lambda cell: f" {cell.value}\xa0"),
        mirrored_and_moved,
        upper_half_with_no_corner,
        {"Assets!C3": "risk_premium", "Assets!F6": "Equity Type 1", "Limits!B5": "EQUITY"},
        {"Assets!A4": "government\xa0bonds"},
        {"Assets!B4": "€650", "Reserves!C4": True, "Assets!N3": "Notes", "Assets!N4": 7},
    ],
)
def test_another_way_to_save_it_gives_the_same_request(edit):
    reading = read_request(edited(edit))
    assert AllocationRequest.model_validate(reading.request) == EXPECTED
    assert reading.warnings == []


def test_what_is_not_read_is_reported():
    notes = {"Assets!A1": "Plan 2027", "Assets!A12": "Ask Treasury", "Assets!N5": "check"}
    total = {"Lines!A7": "Total", "Lines!C7": 600}
    data = edited(notes, total, lambda book: book.create_sheet("Workings"))
    assert valid(data) == EXPECTED
    sheets, cells = (notice.message for notice in read_request(data).warnings)
    assert '"Workings"' in sheets
    assert all(address in cells for address in [*notes, "Lines!A7"])


@pytest.mark.parametrize("written", [datetime(2026, 12, 31), "31.12.2026", "Dec 31, 2026"])
def test_a_date_is_read_where_it_is_plain(written):
    assert str(valid(edited({item("Date"): written})).company.date) == "2026-12-31"


def test_a_formula_gives_its_saved_result():
    source = zipfile.ZipFile(io.BytesIO(edited({"Assets!B4": "=600+50"})))
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</f><v />", b"</f><v>650</v>"))
    assert valid(saved.getvalue()) == EXPECTED


def as_ods(data, replaced):
    """`replaced` gives some cells' attributes by address."""
    tables = ""
    for sheet in openpyxl.load_workbook(io.BytesIO(data)):
        tables += f'<table:table table:name="{sheet.title}">'
        for row in sheet:
            tables += "<table:table-row>"
            for cell in row:
                kind = '"string" office:string-' if cell.data_type == "s" else '"float" office:'
                text = str(cell.value).replace('"', "&quot;")
                given = f'office:value-type={kind}value="{text}"' * (cell.value is not None)
                given = replaced.get(f"{sheet.title}!{cell.coordinate}", given)
                tables += f"<table:table-cell {given}></table:table-cell>"
            tables += "</table:table-row>"
        tables += "</table:table>"
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "calcext")
    )
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:document {spaces}>{tables}</office:document>")
    return saved.getvalue()


def test_ods_shows_its_percentages_and_failed_formulas():
    assert valid(as_ods(STARTER, {})) == EXPECTED
    percent = {"Assets!B4": 'office:value-type="percentage" office:value="0.45"'}
    assert (
        read_request(as_ods(STARTER, percent)).request["model"]["current"]["government bonds"]
        == "45%"
    )
    failed = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
    with pytest.raises(WorkbookError, match=r"Limits!D5 .* formula gives an error"):
        read_request(as_ods(STARTER, {"Limits!D5": failed}))


def test_a_packed_reading_names_the_same_cells_however_many_claims_there_are():
    def reading(count):
        request = starter()
        request["model"]["lines"][0]["claim_size"] = {"kind": "empirical", "amounts": [1.5] * count}
        return read_request(write_request(request))

    whole = reading(500)
    assert whole.packed() == reading(2).packed()
    for field in "assets/2", "assets/2/volatility", "limits/groups/0/max_share", "lines/1/reserves":
        error = f"/model/{field}", "Wrong."
        assert Reading.unpacked(whole.packed()).located(*error) == whole.located(*error) is not None
