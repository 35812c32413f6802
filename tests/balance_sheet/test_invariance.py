"""Other ways to write the same insurer give the same answer."""

import math

import numpy as np
import pytest

from solver_core import preset, solve
from solver_core.model.forms import as_balance_sheet
from tests.balance_sheet.sheets import COARSE, holdings, insurer
from tests.support import reference_cases, request_for

VARIANTS = ["free", "mandate", "floor"]
_MONEY = {"initial_surplus", "premium_rate", "outflow_rate", "scale", "location", "retention"}


def answer(model):
    numerics = COARSE if model.get("limits") else {"time_steps": 80, "rate_steps": 30}
    return solve({"model": model, "numerics": numerics}).point(1.3, 0.03, model["initial_surplus"])


def assert_same(point, other, unit=1.0):
    assert other.certainty_equivalent / unit == pytest.approx(point.certainty_equivalent, rel=1e-7)
    scaled = {name: held / unit for name, held in other.optimal.holdings.items()}
    assert scaled == pytest.approx(point.optimal.holdings, abs=0.01)
    assert other.solvency_ratio == pytest.approx(point.solvency_ratio, rel=1e-5)
    assert other.binding == point.binding


LONG_ONLY = request_for("profitable", {"model.limits": {"stock": {"max": 1}, "bond": {"min": 0}}})
ARTICLE = [
    case["request"] for case in reference_cases() if case["request"].get("method") != "projected"
]


@pytest.mark.parametrize("request_", [*ARTICLE, {**LONG_ONLY, "method": "constrained"}])
def test_the_article_form_written_as_a_balance_sheet(request_):
    article = solve(request_)
    written = as_balance_sheet(article.request.model).model_dump(mode="json")
    sheet = solve({**request_, "model": written}).initial
    assert sheet.certainty_equivalent == pytest.approx(
        article.initial.certainty_equivalent, rel=1e-9
    )
    amounts = article.initial.optimal
    assert holdings(sheet) == pytest.approx([amounts.stock, amounts.bond], rel=1e-8)


@pytest.mark.parametrize("variant", VARIANTS)
def test_reordering_the_assets_and_lines(variant):
    model = insurer(variant)
    other = insurer(variant, assets=model["assets"][::-1], lines=model["lines"][::-1])
    assert_same(answer(model), answer(other))


@pytest.mark.parametrize("variant", VARIANTS)
def test_splitting_a_line_in_two(variant):
    """Its noise goes to two independent halves, each less correlated with the rest."""
    model, other = insurer(variant), insurer(variant)
    fire = other["lines"].pop()
    half = {
        **fire,
        **{name: fire[name] / 2 for name in ("premium_rate", "outflow_rate", "claim_intensity")},
        "volatility": fire["volatility"] / math.sqrt(2),
        "reserves": {
            "payments": [payment / 2 for payment in fire["reserves"]["payments"]],
            "volatility": fire["reserves"]["volatility"] * math.sqrt(2),
        },
    }
    other["lines"] += [half, {**half, "name": "more fire"}]
    matrix = np.pad(model["correlations"]["matrix"], (0, 1))
    matrix[5, :5] = matrix[6, :5] = matrix[:5, 5] = matrix[:5, 6] = matrix[5, :5] / math.sqrt(2)
    matrix[6, 6] = 1
    names = [*model["correlations"]["names"], "more fire"]
    other["correlations"] = {"names": names, "matrix": matrix.tolist()}
    assert_same(answer(model), answer(other))


def in_units(node, unit, name="", is_money=False):
    if isinstance(node, dict):
        all_money = name in ("current", "given")
        is_line = "premium_rate" in node
        return {
            key: in_units(value, unit, key, all_money or (is_line and key == "volatility"))
            for key, value in node.items()
        }
    if isinstance(node, list):
        return [in_units(entry, unit, is_money=name == "payments") for entry in node]
    if is_money or name in _MONEY:
        return node * unit
    return node / unit if name in ("risk_aversion", "rate") else node


@pytest.mark.parametrize("unit", [1e-3, 1e6])
@pytest.mark.parametrize("variant", VARIANTS)
def test_changing_the_unit_of_money(variant, unit):
    assert_same(answer(insurer(variant)), answer(in_units(insurer(variant), unit)), unit)


@pytest.mark.parametrize("renewed", [True, False])
def test_reserves_are_their_payments_discounted_on_a_fitted_curve(renewed):
    """The curve's forward rate rises in a straight line, which the fit reproduces."""
    years = np.arange(1, 31)
    curve = {"maturities": years.tolist(), "zero_rates": (0.025 + 0.0005 * years).tolist()}
    model = insurer("free")
    model["short_rate"] |= {"curve": curve, "shift": -0.01}
    terms = (np.arange(12_000) + 0.5) / 1000
    flows = np.zeros(terms.size)
    for line in model["lines"]:
        line["reserves"]["renewed"] = renewed
        payments = np.repeat(line["reserves"]["payments"], 1000)
        flows[: payments.size] += payments / 1000
    worth = flows * np.exp(-(0.025 + 0.0005 * terms) * terms)
    implied = solve({"model": model}).implied
    assert implied.reserves == pytest.approx(worth.sum(), rel=1e-8)
    assert implied.reserves_duration == pytest.approx(worth @ terms / worth.sum(), rel=1e-6)
    assert implied.total_assets == pytest.approx(600 + worth.sum())


def test_each_line_has_its_own_best_treaty():
    model = insurer("free")
    model["lines"][0]["reinsurance"] = {"kind": "quota_share", "retained_share": 0.9, "loading": 0}
    model["lines"][1]["reinsurance"] |= {"retention": "optimal"}
    point = solve({"model": model}).initial
    assert point.retention == {"fire": pytest.approx(math.log(1.3) / point.A)}
    assert point.retained_share == {"motor": 0.9}


def test_the_article_form_has_none_of_a_balance_sheets_fields():
    summary = solve(preset("profitable")).summary().model_dump()
    assert "implied" not in summary
    assert list(summary["initial"]["optimal"]) == ["stock", "bond", "cash"]
