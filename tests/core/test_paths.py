"""Requests laid over one another, and values set by path."""

import pytest

from solver_core import InputError, SolveRequest
from solver_core.fields import Fields
from solver_core.paths import changed, merged, numeric_parameters
from tests.support import request_for

GAMMA = {"kind": "gamma", "shape": 2, "rate": 3}
EXPONENTIAL = {"kind": "exponential", "rate": 1}
A, B = {"name": "a", "x": 1, "y": 1}, {"name": "b", "x": 2}
AB = {"names": ["a", "b"], "matrix": [[1, 0.1], [0.1, 1]]}
CB = {"names": ["c", "b"], "matrix": [[1, 0.2], [0.2, 1]]}
RAGGED = {"names": ["c", "b"], "matrix": [[1], [0.2, 1]]}
SHEET = request_for("general-insurer")


@pytest.mark.parametrize(
    ("below", "above", "expected"),
    [
        ({"a": 1, "b": 2}, {"b": 3}, {"a": 1, "b": 3}),
        ({"a": 1}, {}, {"a": 1}),
        ({"maturities": [1, 2]}, {"maturities": [3]}, {"maturities": [3]}),
        (GAMMA, EXPONENTIAL, EXPONENTIAL),
        (GAMMA, {"rate": 5}, GAMMA | {"rate": 5}),
        (GAMMA, {"kind": "gamma", "rate": 5}, GAMMA | {"rate": 5}),
        ({"maturity": 15}, {"tenor": 7}, {"tenor": 7}),
        ({"maturity": 15}, None, None),
        ({"expected_return": 0.1, "x": 1}, {"risk_premium": 0.2}, {"x": 1, "risk_premium": 0.2}),
        ({"kind": 1, "a": 1}, {"kind": 2}, {"kind": 2, "a": 1}),
        ([A], [B, {"name": "a", "x": 3}], [A | {"x": 3}, B]),
        ([A], [], []),
        (AB, CB, {"names": [*"abc"], "matrix": [[1, 0.1, 0], [0.1, 1, 0.2], [0, 0.2, 1]]}),
        # What is malformed is kept as it is, for validation to explain.
        ([A], [B, B], [B, B]),
        (AB, RAGGED, RAGGED),
    ],
)
def test_merging(below, above, expected):
    assert merged({"part": below, "kept": 1}, {"part": above}) == {"part": expected, "kept": 1}


def model_with(values, request=SHEET):
    paths = Fields(SolveRequest, request).resolve(values)
    request = changed(request, dict(zip(paths, values.values(), strict=True)))
    return SolveRequest.model_validate(request).model


def test_a_path_reaches_into_lists_by_name():
    model = model_with(
        {
            "assets.equity.volatility": "20%",
            "Corporate-Bonds.maturity": 9,
            "limits.assets.property.max_share": 0.1,
            "growth.max_share": 0.2,
            "correlations.equity.rate": 0.15,
            "government bonds.motor": 0.01,
            "fire.claim_size.rate": 2,
            "fire.claim_size.kind": "exponential",
            "current.cash": 100,
            "solvency_ratio.min": "160%",
            "capital.overrides.property.shock": 0.2,
        }
    )
    corporate, equity = model.assets[1:3]
    assert (equity.volatility, corporate.maturity, corporate.tenor) == (0.2, 9, None)
    assert model.limits.assets["property"].max_share == 0.1
    assert model.limits.assets["equity"].max_share == 0.15
    assert model.limits.groups[0].max_share == 0.2
    assert model.lines[1].claim_size.model_dump() == {"kind": "exponential", "rate": 2}
    assert (model.current["cash"], model.solvency_floor) == (100, 1.6)
    assert model.capital.overrides == {"property.shock": 0.2}
    numbers = dict(numeric_parameters(model.model_dump()))
    pairs = "rate.equity", "equity.property", "motor.government bonds"
    assert [numbers[f"correlations.{pair}"] for pair in pairs] == [0.15, 0.5, 0.01]
    assert SHEET == request_for("general-insurer")


def test_null_removes_an_entry_and_a_name_may_hold_dots():
    request = merged(
        SHEET, {"model": {"lines": [{"name": "U.S. 2.0", "segment": 5}, {"name": "old"}]}}
    )
    lines = model_with({"lines.old": None, "U.S. 2.0.premium_rate": 7}, request).lines
    assert [(line.name, line.premium_rate) for line in lines[2:]] == [("U.S. 2.0", 7)]


def test_a_premium_that_an_expected_return_replaces_is_no_parameter():
    numbers = dict(numeric_parameters(model_with({"equity.expected_return": 0.07}).model_dump()))
    assert "assets.equity.risk_premium" not in numbers
    assert numbers["assets.equity.expected_return"] == 0.07


@pytest.mark.parametrize(
    ("paths", "message"),
    [
        (["assets.equty.volatility"], "Did you mean assets.equity.volatility"),
        (["stock.volatility"], "not a field"),
        (["volatility"], "or others. Say which"),
        (["equity.rate", "rate.equity"], "given twice"),
    ],
)
def test_a_path_that_means_no_one_field_is_refused(paths, message):
    with pytest.raises(InputError, match=message):
        Fields(SolveRequest, SHEET).resolve(paths)
