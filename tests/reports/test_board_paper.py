"""What the first page of the board paper says of decisions that are out of the ordinary."""

import io

import openpyxl
import pytest
from pydantic import ValidationError

from solver_core.operations.reporting import report_file
from solver_core.reports import board
from solver_core.simulation.results import Estimate
from solver_core.studies import allocate
from tests.studies.decisions import first_page, question
from tests.support import request_for

FEWEST = {"paths": 2000, "time_steps": 12}


def article(**model):
    changes = {f"model.{name}": value for name, value in model.items()}
    return request_for("profitable", {"model.horizon": 2, "simulation": FEWEST} | changes)


@pytest.fixture(scope="module")
def plain():
    return allocate(question(simulation=FEWEST, risk_aversion=0.006))


def test_any_leverage_is_decided_on_and_the_borrowing_is_told():
    result = allocate(article(risk_aversion=0.1))
    assert result.proposed.shares["stock"] > 3
    assert result.proposed_held_constant.std.value > result.current.std.value
    page = first_page(result)
    assert f"It borrows {board.money_of(result)(-result.proposed.cash)}" in page
    assert "taken to be all cash" in page


def test_an_ordinary_decision_has_none_of_those_cautions(plain):
    page = first_page(plain)
    assert [w for w in ("borrow", "all cash", "add up", "reinsurance") if w in page] == []
    # To a director, shares are equities.
    assert "shares" not in page
    assert "some charges left at zero" in page


def test_no_assets_are_refused_before_any_work():
    with pytest.raises(ValidationError, match="no assets to allocate"):
        allocate(article(initial_surplus=-1))


def test_reinsurance_that_was_chosen_is_told():
    treaty = {"kind": "excess_of_loss", "retention": "optimal", "loading": 0.4}
    result = allocate(article(reinsurance=treaty))
    assert "assume the best reinsurance" in first_page(result)
    table = board.main_sections(result)["Today beside the proposal"][0]
    assert table.rows[0][1].value == result.solution.initial.retention


def test_negative_own_funds_and_holdings_that_do_not_add_up_are_told():
    page = first_page(allocate(question(simulation=FEWEST, initial_surplus=-100)))
    assert "Own funds are negative" in page and "do not add up" in page


def test_a_breach_that_nothing_avoids_gets_less_risk_and_not_more():
    appetite = {"kind": "breach_probability", "ratio": 2.5, "at_most": 0.01}
    result = allocate(question(appetite=appetite, simulation=FEWEST))
    assert result.proposed.solvency_ratio > result.current.solvency_ratio
    assert "with a chance of 100% against 1.0%" in first_page(result)


def test_a_loss_to_trading_costs_is_not_put_down_to_limits():
    trading = {"frequency": "yearly", "costs": {"corporate bonds": 0.02}}
    result = allocate(question(simulation=FEWEST | {"rebalancing": trading}, risk_aversion=0.006))
    page = first_page(result)
    assert result.gain.value < 0 and "Keep today's allocation" in page
    assert "is worth less than today's" in page and "as if trading were" in page
    assert "limits" not in page
    (inputs,) = board.annex(result, "1")["Annex of inputs"]
    assert inputs.groups["Rebalancing"] == {"Frequency": "yearly", "Band": "0%"}


@pytest.mark.parametrize(
    ("left", "survives", "words"),
    [((0.1, 0.2), False, "about the same as today's"), ((None, None), None, "may not survive")],
)
def test_a_gain_at_half_premiums_claims_only_what_was_measured(plain, left, survives, words):
    estimate = Estimate(value=left[0], standard_error=left[1])
    changes = {"gain_at_half_premiums": estimate, "gain_survives": survives}
    robustness = plain.robustness.model_copy(update=changes)
    assert words in first_page(plain.model_copy(update={"robustness": robustness}))


def test_with_no_premiums_the_limits_and_the_range_are_not_blamed():
    request = question(simulation=FEWEST)
    request["model"]["short_rate"]["market_price_of_risk"] = 0
    for asset in request["model"]["assets"]:
        asset["risk_premium"] = 0
    result = allocate(request)
    assert "more risk would not pay" in result.appetite.reason
    assert "half the assumed" not in first_page(result)


def test_every_sheet_of_the_workbook_has_figures(plain):
    answer = plain.model_dump(mode="json") | {"engine_version": "1"}
    book = openpyxl.load_workbook(io.BytesIO(report_file("allocations", answer, "xlsx", None)))
    assert all(sheet.max_row > 4 for sheet in book)
    points = [row[:2] for row in book["More risk, or less"].iter_rows(values_only=True)]
    assert ("Today", pytest.approx(plain.current.std.value)) in points
