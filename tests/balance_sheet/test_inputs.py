"""Refusals that name their cause and remedy, and warnings where the inputs are implausible."""

import json
import re

import numpy as np
import pytest
from pydantic import ValidationError

from solver_core import SolveRequest, solve
from solver_core.paths import changed as with_changes
from tests.balance_sheet.sheets import codes, insurer, solved


def changed(changes, variant="mandate"):
    values = {tuple(path.split(".")): value for path, value in changes.items()}
    return with_changes(insurer(variant), values)


def refusal(model, **fields):
    with pytest.raises(ValidationError) as caught:
        SolveRequest.model_validate({"model": model, **fields})
    [error] = caught.value.errors()
    return "/".join(map(str, error["loc"])), error["msg"]


@pytest.mark.parametrize(
    ("changes", "place", "remedy"),
    [
        ({"assets.property.name": "Equity"}, "assets/3/name", "repeated"),
        ({"lines.fire.name": "property"}, "lines/1/name", "assets.3 has it too"),
        ({"assets.property.name": "Cash"}, "assets/3/name", "not listed"),
        ({"assets.property.name": " "}, "assets/3/name", "not blank"),
        ({"current": {"equities": 1}}, "current/equities", 'Did you mean "equity"'),
        ({"limits.assets": {"Equity": {"max": 1}}}, "limits/assets/Equity", 'mean "equity"'),
        ({"limits.groups.growth.of": ["gold"]}, "limits/groups/0/of/0", "Choose from"),
        ({"limits.groups.growth.max_share": 25}, "limits/groups/0/max_share", "0.25 for 25%"),
        ({"limits.each.max_share": -0.1}, "limits/each/min_share", "above max_share"),
        ({"limits.solvency_ratio": {"min": 160}}, "limits/solvency_ratio/min", "1.6 for 160%"),
        ({"stock": {"volatility": 0.2}}, "stock", "two forms of a model are mixed"),
        ({"correlations": {"stock_rate": 0.1}}, "correlations/stock_rate", "names and a matrix"),
        (
            {"assets.equity.expected_return": 0.07, "assets.equity.risk_premium": 0.04},
            "assets/2/expected_return",
            "either",
        ),
        ({"assets.equity.volatility": 0}, "assets/2/volatility", "is cash"),
        ({"assets.government bonds.risk_premium": 0.01}, "assets/0/risk_premium", "free profit"),
        ({"assets.equity.maturity": 3}, "assets/2/maturity", "not after the horizon"),
        ({"lines.motor.claim_size": None}, "lines/0/claim_size", "no claim_size"),
        (
            {"assets.corporate bonds.volatility": 0, "assets.corporate bonds.risk_premium": 0},
            "assets/1/volatility",
            "cannot tell two such bonds apart",
        ),
        (
            {"correlations": {"names": ["rates"], "matrix": [[1]]}},
            "correlations/names/0",
            'Did you mean "rate"',
        ),
        (
            {"correlations": {"names": ["rate", "fire"], "matrix": [[1, 0.2], [0.3, 1]]}},
            "correlations/matrix/0/1",
            "not symmetric.*0.25",
        ),
        (
            {"correlations": {"names": ["rate", "fire"], "matrix": [[1, 0.2]]}},
            "correlations/matrix",
            "2 rows of 2",
        ),
    ],
)
def test_a_bad_sheet_is_refused_at_its_field(changes, place, remedy):
    found, message = refusal(changed(changes))
    assert found == f"model/{place}"
    assert re.search(remedy, message)


def test_a_law_of_claims_needs_their_number():
    model = insurer()
    del model["lines"][1]["claim_intensity"]
    found, message = refusal(model)
    assert found == "model/lines/1/claim_intensity" and "Give it, or 0" in message


def test_the_nearest_valid_matrix_is_offered():
    """Higham's own example of 2002."""
    names, matrix = ["rate", "equity", "fire"], [[1, 1, 0], [1, 1, 1], [0, 1, 1]]
    message = refusal(insurer(correlations={"names": names, "matrix": matrix}))[1]
    offered = json.loads(re.search(r"\[\[.*\]\]", message)[0])
    nearest = [[1, 0.7607, 0.1573], [0.7607, 1, 0.7607], [0.1573, 0.7607, 1]]
    assert np.array(offered) == pytest.approx(np.array(nearest), abs=5e-4)
    SolveRequest(model=insurer(correlations={"names": names, "matrix": offered}))


@pytest.mark.parametrize("method", ["projected", "published"])
def test_the_articles_methods_take_only_its_form(method):
    assert "article's form only" in refusal(insurer("free"), method=method)[1]


def test_the_answer_echoes_what_the_inputs_imply():
    implied = solved("free").implied
    assert implied.lines["motor"].expected_claims == pytest.approx(88_000 / 333)
    assert implied.lines["motor"].combined_ratio == pytest.approx((103 + 88_000 / 333) / 380)
    ceded = 10 * (1 + 0.4 * 4) ** (1 - 1 / 0.4) / 0.6
    assert implied.lines["fire"].combined_ratio == pytest.approx(
        (180 + 10 / 0.375 + 0.3 * ceded) / 220
    )
    assert implied.current.cash == pytest.approx(840.3165 + 600 - 1340)
    assert implied.assets["equity"].expected_return == pytest.approx(0.07)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"lines.motor.premium_rate": 1900}, "implausible_combined_ratio"),
        ({"lines.fire.premium_rate": 70}, "implausible_combined_ratio"),
        ({"initial_surplus": 6e5, "current": None}, "implausible_risk_aversion"),
        ({"lines.fire.reinsurance.retention": 1000}, "retention_above_claims"),
        ({"lines.fire.claim_limit": 4}, "retention_above_claims"),
        ({"lines.fire.premium_rate": 0}, "renewed_without_premium"),
        ({"current.cash": 20}, "current_does_not_add_up"),
        ({"current.equity": 1450}, "current_does_not_add_up"),
        ({"assets.equity.risk_premium": 0.45}, "near_arbitrage"),
        ({"lines.fire.volatility": 0, "lines.fire.reserves": None}, "correlations_unused"),
        (
            {
                "assets.corporate bonds.risk_premium": 0,
                "assets.corporate bonds.expected_return": 0.04,
            },
            "term_premium_added",
        ),
    ],
)
def test_an_implausible_input_is_flagged(changes, code):
    assert codes(solved("free")) == {"borrows_or_sells_short", "capital_left_at_zero"}
    assert code in codes(solve({"model": changed(changes, "free")}))
