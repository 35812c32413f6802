"""Bad requests and lookups are refused at the right field, with the remedy."""

import numpy as np
import pytest
from pydantic import ValidationError

from solver_core import InputError, SolveRequest, preset, solve
from tests.support import request_for

LOGNORMAL = {"kind": "lognormal", "log_mean": 0, "log_sd": 1}
WILD = {"kind": "generalized_pareto", "shape": 1.2, "scale": 1}
COVER = {"kind": "excess_of_loss", "retention": 5, "loading": 0.4}
LIMITS = {"stock": {"min": 0}}


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"model.short_rate.initial": 4}, None, "0.04 for 4%"),
        ({"model.stock.volatility": 20}, None, "0.2 for 20%"),
        ({"model.correlations.stock_rate": -30}, None, "-0.3 for -30%"),
        ({"model.correlations.stock_rate": 1.5}, None, "less than 1"),
        ({"model.stock.volatility": -0.2}, None, "greater than"),
        ({"model.horizon": float("nan")}, None, "finite"),
        ({"model.horizon": "NaN"}, None, "valid number"),
        ({"model.horizon": True}, None, "valid number"),
        ({"model.horizen": 1}, None, "not permitted"),
        ({"model.bond.maturity": 10}, None, "later maturity"),
        ({"model.bond": {"maturity": 15, "tenor": 7}}, None, "either"),
        ({"model.bond": None}, "method", "needs a bond"),
        ({"model.short_rate.initial": -0.004}, None, "shift below it"),
        ({"model.correlations.stock_liability": 0.97}, "model.correlations", "-0.9539 and 0.9539"),
        ({"numerics.r_max": 0.03}, None, "Raise it"),
        ({"numerics.time_steps": 20_000, "numerics.rate_steps": 2000}, None, "4,000,000"),
        ({"numerics.surplus_steps": 20}, None, "no surplus grid"),
        ({"model.liabilities.claim_size": LOGNORMAL}, None, "claim_limit, or add excess_of_loss"),
        ({"model.liabilities.claim_size": WILD, "model.reinsurance": COVER}, None, "infinite"),
        ({"model.reinsurance": COVER, "method": "published"}, None, "as printed"),
        ({"model.limits": LIMITS}, None, "cannot honour"),
        ({"model.limits.stock": {"min": 2, "max": 1}}, "model.limits.stock.min", "above max"),
        (
            {"model.short_rate.curve": {"maturities": [2, 1], "zero_rates": [0.01, 0.01]}},
            "model.short_rate.curve.maturities.1",
            "rising order",
        ),
    ],
)
def test_refusals(change, field, words):
    with pytest.raises(ValidationError) as refusal:
        SolveRequest.model_validate(request_for("paper-baseline", change))
    (error,) = refusal.value.errors()
    assert ".".join(map(str, error["loc"])) == (field or next(iter(change)))
    assert words in error["msg"]


def test_equal_requests_are_written_alike():
    changes = {"model.horizon": 10, "numerics.time_steps": 500.0, "model.short_rate.shift": -0.0}
    request = request_for("paper-baseline", changes)
    del request["method"], request["model"]["liabilities"]["premium_rate"]
    written = SolveRequest.model_validate(request).model_dump_json()
    assert written == preset("paper-baseline").model_dump_json()


def test_limits_make_constrained_the_default():
    request = request_for("profitable", {"model.limits": LIMITS})
    del request["method"]
    assert SolveRequest.model_validate(request).method == "constrained"


@pytest.fixture(scope="module")
def solution():
    return solve(preset("paper-baseline"))


@pytest.mark.parametrize(
    ("state", "pointer", "words"),
    [
        ((10.1, 0.04), "/t", "0 to 10"),
        ((1, 0.21), "/r", "higher numerics.r_max"),
        ((1, -0.01), "/r", "lower short_rate.shift"),
        ((1, 4), "/r", "0.04 for 4%"),
        ((1, 0.04, float("nan")), "/x", "outside"),
    ],
)
def test_a_lookup_never_extrapolates(solution, state, pointer, words):
    with pytest.raises(InputError, match=words) as refusal:
        solution.point(*state)
    assert refusal.value.pointer == pointer


def test_bulk_lookups_name_the_bad_entry(solution):
    with pytest.raises(InputError) as refusal:
        solution.points([0, 1, 2], [0.04, 0.3, 0.4])
    assert refusal.value.pointer == "/r/1"
    with pytest.raises(InputError, match="same number"):
        solution.points([0, 1, 2], [0.04, 0.05])


def test_points_grids_and_single_lookups_agree(solution):
    grids = solution.grids()
    assert grids["A"].shape == (501, 101)
    assert (grids["A"][-1] == 0.5).all() and (grids["F"][-1] == 0).all()
    assert np.isnan(grids["optimal"]["bond"][:, 0]).all()
    t, r = grids["t"][123], grids["r"][45]
    single = solution.point(t, r, 1).optimal.cash
    assert grids["optimal"]["cash"][123, 45] == single
    assert solution.points([0, t], [0.2, r], 1)["optimal"]["cash"][1] == single


def test_a_huge_grid_is_thinned_for_show_and_says_so():
    solution = solve(request_for("paper-baseline", {"numerics.time_steps": 4000}))
    grids = solution.grids()
    assert grids["A"].size <= 300_000
    assert "grid_thinned" in [warning["code"] for warning in grids["warnings"]]
    with pytest.raises(InputError, match="300,000"):
        solution.grids(time_steps=4000)
