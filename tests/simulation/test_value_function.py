"""The simulated surplus equation and the solver are independent, so each checks the other."""

import math

import numpy as np
import pytest

from benchmarks import plain_simulation
from solver_core import solve
from solver_core.simulation import combine, prepare, run_chunk
from tests.simulation.runs import LIABILITIES, LONG_ONLY, RATE, agrees, codes, limited, request, run
from tests.support import reference_cases

LAWS = {
    "exponential": {"kind": "exponential", "rate": 4},
    "gamma": {"kind": "gamma", "shape": 0.5, "rate": 3},
    "lognormal": {"kind": "lognormal", "log_mean": -1.8, "log_sd": 0.9},
    "pareto": {"kind": "generalized_pareto", "shape": 0.4, "scale": 0.12, "location": 0.05},
    "bounded": {"kind": "generalized_pareto", "shape": -0.3, "scale": 0.3},
    "empirical": {"kind": "empirical", "amounts": [0.05, 0.1, 0.1, 0.2, 0.8]},
}
TREATIES = {
    "none": None,
    "retention": {"kind": "excess_of_loss", "retention": 0.3, "loading": 0.4},
    "best retention": {"kind": "excess_of_loss", "retention": "optimal", "loading": 0.25},
    "share": {"kind": "quota_share", "retained_share": 0.6, "loading": 0.3},
    "best share": {"kind": "quota_share", "retained_share": "optimal", "loading": 0.2},
}
VARIANTS = {
    "correlated liability": {
        LIABILITIES + "volatility": 0.4,
        "model.correlations": {"stock_rate": -0.6, "stock_liability": -0.4, "liability_rate": 0.5},
    },
    "negative rate": {RATE + "shift": -0.02, RATE + "initial": -0.005},
    "curve": {
        RATE + "shift": -0.01,
        RATE + "curve": {"maturities": [1, 5, 10], "zero_rates": [0.02, 0.035, 0.03]},
    },
    "feller violated": {
        RATE + "mean_reversion": 0.3,
        RATE + "long_run_mean": 0.01,
        RATE + "initial": 0.01,
        RATE + "volatility": 0.13,
        "model.horizon": 5,
    },
    "deterministic rate": {RATE + "volatility": 1e-10, RATE + "market_price_of_risk": 0},
    "no mean reversion": {
        RATE + "market_price_of_risk": -0.01,
        RATE + "mean_reversion": 1e-8,
        RATE + "volatility": 0.01,
        "numerics": {},
    },
    "all ceded": {"model.reinsurance": {**TREATIES["best retention"], "loading": 0}},
    "no claims": {LIABILITIES + "claim_intensity": 0},
}


@pytest.mark.parametrize(
    "case",
    [case for case in reference_cases() if case["request"]["method"] == "exact"],
    ids=lambda case: case["name"],
)
def test_the_optimal_strategy_earns_the_reference_value(case):
    result = run(case["request"], paths=2560, time_steps=1500, strategies=["optimal"])
    found = result.strategies["optimal"].certainty_equivalent
    assert agrees(found, case["points"][0]["certainty_equivalent"])
    assert result.checks.value_function.passed


@pytest.mark.parametrize("treaty", TREATIES)
@pytest.mark.parametrize("law", LAWS)
def test_every_claim_law_and_treaty(law, treaty):
    changes = {LIABILITIES + "claim_size": LAWS[law], "model.reinsurance": TREATIES[treaty]}
    if law in ("lognormal", "pareto"):
        changes[LIABILITIES + "claim_limit"] = 1.5
    result = run("profitable", changes, paths=20_000, time_steps=50, strategies=["cash", "optimal"])
    assert result.checks.value_function.passed
    # The conditional estimator never looks at the claims drawn. The plain mean does.
    for strategy in result.strategies.values():
        plain, best = strategy.sample_mean.certainty_equivalent, strategy.certainty_equivalent
        if not strategy.sample_mean.infinite_variance:
            assert agrees(plain, best.value)


@pytest.mark.parametrize("treaty", ["best retention", "best share"])
def test_unhedged_surplus_is_charged_on_the_terms_in_force(treaty):
    """For cash γG is not A, so J(γG) would assume terms that were never bought."""
    changes = {
        "model.reinsurance": {**TREATIES[treaty], "loading": 0.1},
        RATE + "market_price_of_risk": -0.45,
        "numerics.r_max": 0.3,
    }
    result = run("profitable", changes, paths=40_000, time_steps=50, strategies=["cash"])
    cash = result.strategies["cash"]
    assert cash.sample_mean.certainty_equivalent.standard_error < 0.005
    assert agrees(cash.sample_mean.certainty_equivalent, cash.certainty_equivalent.value)


@pytest.mark.parametrize("variant", VARIANTS)
def test_model_variants_at_monthly_steps(variant):
    settings = {"paths": 10_000, "time_steps": 120, "strategies": ["optimal"]}
    result = run("profitable", VARIANTS[variant], **settings)
    assert result.checks.value_function.passed
    assert result.checks.discount_factor.passed
    optimal = result.strategies["optimal"]
    assert agrees(optimal.sample_mean.certainty_equivalent, result.checks.value_function.expected)


def test_thousands_of_claims_a_year():
    changes = {
        LIABILITIES + "claim_intensity": 5000,
        LIABILITIES + "claim_size": {"kind": "exponential", "rate": 7.5},
        "model.horizon": 1,
        "model.short_rate.volatility": 1e-10,
        "model.short_rate.long_run_mean": 0.04,
    }
    cash = run("fire-insurer", changes, paths=1280, time_steps=12, strategies=["cash"])
    growth, found = math.exp(0.04), cash.strategies["cash"]
    assert agrees(found.mean, 1000 * growth + (727 - 5000 / 7.5) * (growth - 1) / 0.04)
    assert agrees(found.std, math.sqrt((30**2 + 2 * 5000 / 7.5**2) * (growth**2 - 1) / 0.08))


def spoil(plan, how):
    """`optimal` holds its table, and the surplus hedge that the steps give it."""
    stock, bond = plan.policies.by_rate[0].T[:2]
    stock *= 1.3 if how == "more stock" else 1
    bond *= 0.5 if how == "half the bond" else 1
    plan.timeline.steps["hedge_duration"] *= {"no surplus hedge": 0, "half the bond": 0.5}.get(
        how, 1
    )


@pytest.mark.parametrize("how", [None, "no surplus hedge", "half the bond", "more stock"])
def test_a_spoilt_strategy_fails_the_check_at_the_default_settings(how):
    plan = prepare(request("profitable", paths=10_000, time_steps=None, strategies=["optimal"]))
    spoil(plan, how)
    result = combine(plan, [run_chunk(plan, 0)])
    assert result.checks.value_function.passed is (how is None)
    assert ("value_check_failed" in codes(result)) is (how is not None)
    if how == "no surplus hedge":
        # That is `projected`, which a separate simulation values at 1.917 ± 0.004.
        assert agrees(result.strategies["optimal"].certainty_equivalent, 1.917, 0.004)


def test_the_control_variates_cut_the_errors_to_a_fifth():
    asked = request("profitable", paths=10_000, time_steps=None, strategies=["optimal"])
    without = plain_simulation.statistics(asked)["standard_error"][0]
    optimal = run("profitable", paths=10_000, time_steps=None).strategies["optimal"]
    assert optimal.certainty_equivalent.standard_error < without / 5
    assert optimal.gains["cash"].certainty_equivalent.standard_error < without / 5


def test_the_controlled_errors_match_the_scatter_over_seeds():
    changes = {**limited(LONG_ONLY), "model.horizon": 4}
    asked = request(
        "profitable", changes, paths=1280, time_steps=40, strategies=["cash", "optimal"]
    )
    plan, found = prepare(asked), []
    for seed in range(60):
        settings = plan.request.simulation.model_copy(update={"seed": seed})
        plan.request = plan.request.model_copy(update={"simulation": settings})
        cash, optimal = combine(plan, [run_chunk(plan, 0)]).strategies.values()
        found.append([each.certainty_equivalent for each in (cash, optimal, optimal.gains["cash"])])
    for estimates in zip(*found, strict=True):
        errors = np.mean([each.standard_error for each in estimates])
        assert np.std([each.value for each in estimates]) / errors == pytest.approx(1, abs=0.3)


@pytest.mark.parametrize(
    ("preset", "changes"),
    [
        ("profitable", limited(LONG_ONLY)),
        (
            "fire-insurer",
            limited({"stock": {"min": 0, "max": 200}, "bond": {"min": 0, "max": 300}}),
        ),
        (
            "reinsured",
            {**limited(LONG_ONLY), "model.reinsurance": None, LIABILITIES + "claim_limit": 2},
        ),
    ],
)
def test_the_constrained_policy_earns_its_value_and_beats_clipping(preset, changes):
    result = run(preset, changes, paths=10_000, strategies=["myopic", "clipped", "optimal"])
    optimal = result.strategies["optimal"]
    assert result.checks.value_function.passed
    assert optimal.utility.estimator == "control_variate"
    plain = optimal.sample_mean.certainty_equivalent
    assert optimal.certainty_equivalent.standard_error < plain.standard_error
    gain = optimal.gains["clipped"].certainty_equivalent
    assert gain.value > 4 * gain.standard_error
    assert [s.respects_limits for s in result.strategies.values()] == [False, True, True]
    assert "limits_ignored" in codes(result)


def test_limits_of_zero_give_cash():
    zero = {"min": 0, "max": 0}
    asked = {"strategies": ["cash", "clipped", "optimal"], "paths": 100_000}
    strategies = run("profitable", limited({"stock": zero, "bond": zero}), **asked).strategies
    for name in "clipped", "optimal":
        assert strategies[name].mean == strategies["cash"].mean
        assert strategies[name].certainty_equivalent.value == pytest.approx(1.580, abs=0.005)


def test_limits_that_never_bind_give_the_unconstrained_optimum():
    free = run("profitable", strategies=["optimal"]).strategies["optimal"]
    strategies = run("profitable", limited({}), strategies=["clipped", "optimal"]).strategies
    for found in strategies.values():
        assert found.std.value == pytest.approx(free.std.value, abs=0.01)
        assert found.certainty_equivalent.value == pytest.approx(
            free.certainty_equivalent.value, abs=0.01
        )


def test_with_no_bond_the_optimum_comes_from_the_constrained_method():
    asked = request("profitable", {"model.bond": None, "method": "constrained"}, paths=10_000)
    result = run(asked.model_dump(mode="json"), paths=10_000)
    assert {name: s.method for name, s in result.strategies.items()} == {
        "cash": None,
        **dict.fromkeys(["constant", "myopic", "projected"], "projected"),
        "optimal": "constrained",
    }
    value = solve(asked).initial.certainty_equivalent
    assert agrees(result.strategies["optimal"].certainty_equivalent, value)


def test_leaving_the_grid_is_counted_and_said():
    result = run("profitable", {"numerics.r_max": 0.08}, strategies=["cash", "optimal"])
    assert result.strategies["cash"].off_grid_share == 0
    # The stationary chance of a rate above 0.08 is 8.4%, and the rate starts well under it.
    assert 0.05 < result.strategies["optimal"].off_grid_share < 0.084
    assert "paths_left_grid" in codes(result)

    narrow = {**limited(LONG_ONLY), "numerics.x_min": 0, "numerics.x_max": 2}
    assert (
        run("profitable", narrow, strategies=["optimal"]).strategies["optimal"].off_grid_share > 0.3
    )
