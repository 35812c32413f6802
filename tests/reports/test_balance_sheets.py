"""What a balance sheet's solution shows, in every medium."""

import re

import pytest
from typer.testing import CliRunner

from service.cli import app
from solver_core import solve
from solver_core.capital import capital
from solver_core.reports import inputs, render_solution
from solver_core.reports.document import Table, render
from solver_core.reports.overview import overview
from tests.reports.reading import COARSE, Report, assert_self_contained, number, simulated
from tests.support import changed, request_for

REQUEST = request_for("general-insurer", {"numerics": COARSE})
NAMES = ["<b>$x^$</b>", "_[red]日本", "holdings", "stock", *(f"fund {n}" for n in range(8))]


@pytest.fixture(scope="module")
def answer():
    return solve(REQUEST).summary()


def shown(answer):
    return Report(render("", "", {"Section": list(overview(answer))}))


def test_holdings_stand_beside_todays_and_add_up(answer):
    report, best = shown(answer), answer.initial.optimal
    amount, share = best.holdings["equity"], best.shares["equity"]
    expected = [f"{amount:.1f}", f"{share:.1%}", "145.0", "10.1%", f"{amount - 145:.1f}"]
    assert report.row("equity", 5) == expected
    table = next(block for block in overview(answer) if isinstance(block, Table))
    *rows, total = ([cell.value for cell in row[1:]] for row in table.rows)
    assert rows[2][0] == amount
    assert [sum(column) for column in zip(*rows, strict=True)] == pytest.approx(total, abs=1e-9)


def test_limits_that_bind_have_their_bounds_and_prices(answer):
    report, today = shown(answer), answer.initial
    price = today.shadow_prices["cash"]
    assert report.row("Cash", 2) == [f"{price:.2%}", "at least 3% of total assets"]
    binding = [name for name, side in today.binding.items() if side != "none"]
    assert [row[0].lower() for row in report.rows if len(row) == 3][1:] == binding
    cost = number(re.search(r"the limits cost (\S+)", report.text)[1])
    assert cost == pytest.approx(answer.cost_of_limits.certainty_equivalent, abs=0.05)


def test_what_the_inputs_imply_is_shown(answer):
    motor = shown(answer).row("motor", 7)
    assert motor[:5] == ["380.0", "103.0", f"{88_000 / 333:.1f}", "0.0", "96.6%"]
    assert motor[5] == f"{answer.implied.lines['motor'].reserves:.1f}"


def test_every_input_is_listed(answer):
    groups = inputs.describe(answer.request).groups
    assert [*groups["Asset: equity"].values()] == ["17%", "4.5%", "equity_type_1", "30%"]
    assert groups["Line: fire"]["Reserves' payments, by year"] == "130; 48; 16; 6"
    assert groups["Limits on: growth"]["The sum of"] == "equity; property"
    assert groups["Correlations of: motor"] == {"fire": "0.25"}


def with_floor(ratio):
    answer = solve(changed(REQUEST, {"model.limits.solvency_ratio.min": ratio})).summary()
    return answer, shown(answer)


def test_a_floor_that_binds_has_its_price_and_its_cost():
    answer, report = with_floor(1.7)
    price = answer.initial.floor_shadow_price
    assert report.row("Solvency ratio", 2) == [f"{price:.2%}", "at least 170%"]
    assert "is 352.9, and the solvency ratio 170.0%" in report.text
    assert f"the floor of 170% costs {answer.solvency_floor.cost:.1f}." in report.text
    assert inputs.describe(answer.request).groups["Capital"]["Least solvency ratio"] == "170%"


def test_a_floor_out_of_reach_says_by_how_much():
    answer, report = with_floor(4)
    assert f"Own funds fall short by {answer.solvency_floor.shortfall:.1f}," in report.text


def test_capital_shows_both_sets_of_rules_and_parts_that_add_up():
    result = capital(REQUEST)
    report, ratios = shown(result), (result.solvency_ratio, result.other_rules.solvency_ratio)
    assert report.row("Solvency ratio", 2) == [f"{ratio:.1%}" for ratio in ratios]
    *parts, total = map(number, [row[1] for row in report.rows if len(row) == 6][1:])
    assert sum(parts) == pytest.approx(total, abs=0.05 * len(parts))
    assert total == round(result.scr, 1)
    assert "no regulatory filing" in report.text


def test_a_simulation_shows_what_is_held_the_breaches_and_the_cost_of_trading():
    settings = {
        "strategies": ["constant", "current"],
        "constant_amounts": {"equity": 300},
        "rebalancing": {"frequency": "yearly", "costs": {"equity": "1%"}},
        "solvency_levels": ["150%"],
    }
    result = simulated(REQUEST, paths=400, time_steps=60, **settings)
    report, constant = shown(result), result.strategies["constant"]
    assert "45.1% in government bonds, 29.9% in corporate bonds, 10.1% in equity" in report.text
    assert "throughout: 300.0 in equity and the rest in cash" in report.text
    assert report.row("Constant", 4)[-1] == f"{(300 - 145) / 100:.1f}"
    (breach,) = [row[2:] for row in report.rows if row[:2] == ["Constant", "150.0%"]]
    level = constant.solvency.under_levels[0]
    chances = [100 * level.within_a_year.value, 100 * level.before_horizon.value]
    assert list(map(number, breach)) == pytest.approx(chances, abs=0.051)


def test_the_command_and_the_pages_route_show_the_same_cells(answer, service):
    links = service.http.post("/v1/solutions", json=REQUEST, headers={"Prefer": "wait=120"})
    blocks = service.http.get(links.json()["links"]["self"] + "/overview").json()["blocks"]
    arguments = ["solve", "--preset", "general-insurer", "--set", f"numerics={COARSE}"]
    printed = " ".join(CliRunner().invoke(app, arguments).stdout.split())
    cells = shown(answer).row("equity", 5)
    assert " ".join(["equity", *cells]) in printed
    table = next(block for block in blocks if block["kind"] == "Table")
    assert [cell["text"] for cell in table["rows"][2]] == ["equity", *cells]
    assert len(blocks[-1]["charts"][0]["lines"]["equity"]) == len(blocks[-1]["charts"][0]["x"])


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
def test_a_report_takes_many_assets_and_their_names_stay_text():
    model = {
        k: v
        for k, v in REQUEST["model"].items()
        if k not in ("limits", "current", "correlations", "capital")
    }
    assets = [
        {"name": name, "volatility": 0.1, "risk_premium": 0.02 - n / 1000}
        for n, name in enumerate(NAMES)
    ]
    model["assets"] = [model["assets"][0], *assets]
    report = Report(render_solution(solve({"model": model})))
    assert_self_contained(report)
    assert set(NAMES) <= {row[0] for row in report.rows}
    assert set(NAMES[:2]) <= {text.strip() for text in report.charts[0]}
    assert "hold the rest as listed" in report.opening
