"""`surplus init`, and its workbook as a request file whose errors name their cells."""

import json
from pathlib import Path

import pytest

from service.commands.request_files import read_request
from solver_core.studies import AllocationRequest
from solver_core.workbook import starter
from tests.workbook.books import CONFLICT, STARTER, edited, item


def errors(surplus, *edits, line="capital my.xlsx"):
    Path("my.xlsx").write_bytes(edited(*edits))
    lines = surplus(line, status=1).stderr.splitlines()
    return [line.removeprefix("surplus: ") for line in lines]


@pytest.mark.parametrize(
    ("arguments", "name"), [("", "company.xlsx"), ("a.yaml", "a.yaml"), ("--out b.XLSX", "b.XLSX")]
)
def test_init_writes_the_starter_and_never_overwrites(surplus, arguments, name):
    assert f"surplus allocate {name}" in surplus(f"init {arguments}").stderr
    found = AllocationRequest.model_validate(read_request(Path(name)))
    assert found == AllocationRequest.model_validate(starter())
    Path(name).write_text("mine")
    assert "exists" in surplus(f"init {arguments}", status=1).stderr
    assert Path(name).read_text() == "mine"


def test_init_knows_two_formats(surplus):
    assert "End it in .xlsx or .yaml" in surplus("init a.csv", status=1).stderr


def test_a_workbook_is_a_request_file_like_any_other(surplus):
    Path("my.xlsx").write_bytes(STARTER)
    Path("fit.json").write_text(
        json.dumps({"standard_errors": {}, "model": {"short_rate": {"initial": 0.031}}})
    )
    rest = "fit.json --set risk_aversion=0.004 --json"
    answer = surplus(f"capital my.xlsx {rest}").stdout
    assert answer == surplus(f"capital --preset general-insurer {rest}").stdout
    assert answer == surplus(f"capital - {rest}", input=STARTER).stdout


@pytest.mark.parametrize(
    ("edit", "start", "cause"),
    [
        ({"Assets!D6": 17}, "Assets!D6 (equity, Volatility)", "looks like a percentage"),
        ({"Assets!D6": None}, "Assets!D6 (equity, Volatility)", "is missing"),
        ({"Assets!B6": "10%"}, "Assets!B6 (equity, Held today)", "is a percentage"),
        (lambda b: setattr(b["Assets"]["B6"], "number_format", "0%"), "Assets!B6", "percentage"),
        ({"Assets!B6": "1,450"}, "Assets!B6", "may mean 1450 or 1.45"),
        ({"Assets!B6": "n/a"}, "Assets!B6", "Give a number"),
        ({"Assets!C6": "$4"}, "Assets!C6", "has a currency"),
        ({"Assets!F6": "shares"}, "Assets!F6", "is not a choice"),
        ({"Assets!C3": "Risk premum"}, "Assets!C3", 'Did you mean "Risk premium"'),
        ({"Assets!N3": "Tenor"}, "Assets!N3", "also heads E3"),
        ({"Assets!A6": None}, "Assets!A6", '"Name" is empty'),
        ({"Correlations!D3": "shares"}, "Correlations!D3", "not an asset, a line or the rate"),
        ({f"Lines!A{n}": n for n in range(9, 1009)}, "my.xlsx", "Lines has more than 1,000 rows"),
        ({"Limits!D5": "#DIV/0!"}, "Limits!D5", "formula gives an error"),
        ({"Limits!D5": "=0.1+0.05"}, "Limits!D5", "no saved result"),
        ({"Limits!B5": "equities"}, "Limits!B5", 'Did you mean "equity"'),
        ({"Limits!B4": "equity"}, "Limits!B4", "Clear the cell"),
        ({"Limits!C7": 0.3}, "Limits!C7 (growth, Min share)", "is above"),
        ({"Limits!A9": "asset", "Limits!B9": "cash", "Limits!C9": 0}, "Limits!C9", "given in C6"),
        ({"Lines!F4": None}, "Lines!F4 (motor, Claims a year)", "Give it, or 0"),
        ({"Lines!G4": None}, "Lines!G4 (motor, Claim law)", "kind"),
        ({"Lines!I4": 2}, "Lines!I4 (motor, Shape)", "no such field"),
        ({"Reserves!E4": None}, "Reserves!E4", "Year 2 is empty"),
        ({"Reserves!F5": -1}, "Reserves!F5 (fire, Year 3)", "too small"),
        ({"Reserves!T4": 3}, "Reserves!T4", "no heading"),
        ({"Correlations!B6": None}, "Correlations!B6", 'no correlation with "rate"'),
        ({"Correlations!D4": 0.3}, "Correlations!D4", "not symmetric"),
        ({"Correlations!C6": -0.95}, "Correlations!A3:G9", "not positive definite"),
        ({"Claims!A4": "marine", "Claims!B4": 1}, "Claims!A4", "is not a line"),
        ({item("Horizon"): None}, f"{item('Horizon')} (Horizon)", "is missing"),
        ({item("Date"): "01/02/2026"}, item("Date"), "not plainly one day"),
        ({item("Overrides"): '{"a/b": 1}'}, item("Overrides"), "no entry of the tables"),
        ({"Company!A70": "Horizn", "Company!B70": 3}, "Company!A70", 'Did you mean "Horizon"'),
        (lambda book: book.remove(book["Limits"]), "my.xlsx", 'no sheet "Limits"'),
    ],
)
def test_an_error_names_its_cell(surplus, edit, start, cause):
    (line,) = errors(surplus, edit)
    assert line.startswith(start)
    assert cause in line


def test_each_error_has_a_line_even_when_its_column_is_gone(surplus):
    lines = errors(surplus, lambda book: book["Assets"].delete_cols(4))
    assert [line.split()[0] for line in lines] == [f"Assets!A{row}" for row in range(4, 8)]
    assert all("volatility" in line for line in lines)


def test_conflicting_limits_are_each_named_by_their_cell(surplus):
    (line,) = errors(surplus, CONFLICT, line="solve my.xlsx --set risk_aversion=0.004")
    assert all(cell in line for cell in [*CONFLICT, "Limits!C4"])


def test_a_cell_is_blamed_only_for_its_own_value(surplus):
    sets = "--set equity.volatility=-1 --set 'model.assets.corporate bonds=null'"
    theirs, ours = errors(surplus, {"Assets!D7": -1}, line=f"capital my.xlsx {sets}")
    assert theirs.startswith("model.assets.equity.volatility:")
    assert ours.startswith("Assets!D7 (property, Volatility):")


def test_a_workbook_is_the_base_of_a_batch(surplus):
    Path("my.xlsx").write_bytes(STARTER)
    Path("plans.csv").write_text("name,current.equity\nMore,200\n")
    (found,) = json.loads(surplus("batch plans.csv my.xlsx --kind capital --json").stdout)["items"]
    assert found["result"]["request"]["model"]["current"]["equity"] == 200
