"""An expected utility that is infinite, or that the paths cannot see, gets no error bar."""

import math

import numpy as np
import pytest

from solver_core import solve
from solver_core.model.problem import Problem
from solver_core.simulation import simulate
from solver_core.simulation.growth import Growth
from tests.simulation.runs import LIABILITIES, LONG_ONLY, NO_INTEREST, codes, limited, request, run


def test_minus_infinity_is_reported_when_no_path_drawn_reaches_the_bound():
    result = run("paper-baseline", {"model.risk_aversion": 0.4}, paths=500)
    cash = result.strategies["cash"]
    assert cash.utility.infinite_path_share == 0
    assert cash.utility.status == "minus_infinity"
    assert cash.certainty_equivalent.value is None
    assert cash.sample_mean.certainty_equivalent.standard_error is None
    assert result.strategies["optimal"].utility.status == "finite"


def test_a_faint_chance_of_minus_infinity_is_said():
    result = run("paper-baseline", {"model.risk_aversion": 0.3}, strategies=["cash"])
    assert result.strategies["cash"].utility.status == "finite"
    assert "utility_ignores_rare_paths" in codes(result)


@pytest.mark.parametrize("scheme", ["euler", "quadratic_exponential"])
def test_a_coarse_hedge_gives_no_false_minus_infinity(scheme):
    result = run(
        "paper-baseline", paths=20_000, time_steps=40, scheme=scheme, strategies=["optimal"]
    )
    assert result.strategies["optimal"].utility.status == "finite"


def test_a_low_r_max_does_not_hide_the_optimal_strategy_s_minus_infinity():
    changes = {"model.risk_aversion": 0.66, "numerics.r_max": 0.08}
    result = run("paper-baseline", changes, paths=200, strategies=["optimal"])
    assert result.strategies["optimal"].utility.status == "minus_infinity"
    assert result.checks.value_function.passed is None


@pytest.mark.parametrize("gamma", [0.55, 0.65, 0.75])
def test_the_model_s_chance_of_an_infinite_path_is_the_share_drawn(gamma):
    changes = {"model.risk_aversion": gamma}
    result = run("paper-baseline", changes, paths=30_000, time_steps=60, strategies=["cash"])
    utility = result.strategies["cash"].utility
    assert utility.infinite_path_probability == pytest.approx(utility.infinite_path_share, rel=0.2)


def test_the_rare_path_has_the_chance_asked_for():
    growth = Growth(Problem(request("profitable").model), np.zeros(1))
    assert growth.chance_of(growth.unhedged_path(1e-6), hedged=False) == pytest.approx(
        1e-6, rel=0.7
    )


@pytest.mark.parametrize("limit", [10, 1000])
def test_capped_claims_are_never_minus_infinity_but_may_be_out_of_sight(limit):
    changes = {"model.reinsurance": None, LIABILITIES + "claim_limit": limit}
    result = run("reinsured", changes, paths=320, strategies=["cash"])
    cash = result.strategies["cash"]
    assert cash.utility.status == "unreliable"
    assert cash.certainty_equivalent.standard_error is None
    assert cash.sample_mean.certainty_equivalent.standard_error is None
    assert "utility_unreliable" in codes(result)


@pytest.mark.parametrize("spread", [1, 2, 3, 5])
def test_an_error_bar_that_is_shown_covers_the_truth(spread):
    """−γ X_T is normal with that deviation, so a few paths carry the mean as it grows."""
    amount = spread / (0.5 * 0.2)
    changes = {
        "model.short_rate": NO_INTEREST,
        "model.horizon": 1,
        LIABILITIES + "claim_intensity": 0,
        LIABILITIES + "volatility": 0,
    }
    settings = {"time_steps": 1, "strategies": ["constant"], "constant_amounts": {"stock": amount}}
    truth = 1.6 + 0.08 * amount - spread**2
    runs = (run("profitable", changes, seed=seed, **settings) for seed in range(30))
    found = [result.strategies["constant"].certainty_equivalent for result in runs]
    shown = [e for e in found if e.standard_error is not None]
    assert all(abs(e.value - truth) < 5 * e.standard_error for e in shown)
    assert len(shown) == 30 if spread == 1 else len(shown) < 30


def test_a_regression_on_a_twentieth_of_the_paths_shows_no_error():
    """Over seeds, its widened error covered the truth only three times in four."""
    claims = {"kind": "generalized_pareto", "shape": 0.4, "scale": 0.15}
    changes = {LIABILITIES + "claim_size": claims, LIABILITIES + "claim_limit": 3}
    settings = {"paths": 10_240, "time_steps": 40, "strategies": ["optimal"]}
    asked = [
        request("profitable", changes | limited(LONG_ONLY), seed=n, **settings) for n in (6, 7)
    ]
    solution = solve(asked[0])
    found = [simulate(each, solution=solution).strategies["optimal"] for each in asked]
    regressed = [each for each in found if 10_240**0.5 < each.utility.effective_paths < 500]
    assert {each.certainty_equivalent.standard_error for each in regressed} == {None}


def test_the_certainty_equivalent_outlives_the_range_of_utility():
    changes = {"model.initial_surplus": 5000, "model.short_rate": NO_INTEREST}
    cash = run("profitable", changes, strategies=["cash"]).strategies["cash"]
    assert cash.expected_utility.value is None
    expected = 5000 + 10 * (0.6 - 2 / 3.5 - 0.5 * 0.1**2 / 2)
    assert cash.certainty_equivalent.value == pytest.approx(expected, abs=1e-4)


def test_with_hardly_any_risk_aversion_the_equivalent_is_the_mean():
    cash = run("profitable", {"model.risk_aversion": 1e-20}, strategies=["cash"]).strategies["cash"]
    plain = cash.sample_mean.certainty_equivalent
    assert plain.value == pytest.approx(cash.mean.value, rel=1e-9)
    assert plain.standard_error == pytest.approx(cash.mean.standard_error, rel=1e-6)


def test_steps_are_called_coarse_when_the_paths_could_resolve_their_bias():
    def is_coarse(paths):
        result = run("profitable", {"model.horizon": 1}, paths=paths, time_steps=12)
        return "coarse_time_steps" in codes(result)

    assert not is_coarse(10_000)
    assert is_coarse(40_000)


@pytest.mark.slow
def test_the_default_steps_bias_is_under_the_error_of_a_million_paths():
    result = run("profitable", paths=1_000_000, time_steps=None, strategies=["optimal"])
    check = result.checks.value_function
    assert math.isclose(check.simulated.value, check.expected, abs_tol=check.tolerance)
    assert not result.warnings
