"""Against figures from a separate simulation, and figures that others have published."""

import pytest

from tests.simulation.runs import LIABILITIES, NO_INTEREST, RATE, agrees, codes, run

# Mean, standard deviation, P(X_T < 0), certainty equivalent and its error, from 100,000 paths.
TABLE = {
    ("exact", "cash"): (2.925, 2.141, 0.093, 1.580, 0.001),
    ("exact", "constant"): (3.408, 2.336, 0.081, 1.764, 0.004),
    ("exact", "myopic"): (3.667, 2.452, 0.075, 1.898, 0.005),
    ("projected", "projected"): (3.634, 2.424, 0.075, 1.895, 0.005),
    ("exact", "projected"): (3.598, 2.399, 0.074, 1.917, 0.004),
    ("exact", "optimal"): (3.659, 2.464, 0.076, 1.934, 0.004),
}


@pytest.mark.parametrize("paths", [10_000, pytest.param(100_000, marks=pytest.mark.slow)])
@pytest.mark.parametrize("scheme", ["euler", "quadratic_exponential"])
@pytest.mark.parametrize("method", ["exact", "projected"])
def test_the_table_of_strategies(method, scheme, paths):
    rows = {name: row for (source, name), row in TABLE.items() if source == method}
    settings = {"paths": paths, "time_steps": 1000, "scheme": scheme, "strategies": list(rows)}
    result = run("profitable", {"method": method}, **settings)
    for name, (mean, std, negative, equivalent, error) in rows.items():
        found = result.strategies[name]
        assert agrees(found.mean, mean, 0.008)
        assert agrees(found.std, std, 0.006)
        assert agrees(found.probability_negative, negative, 0.001)
        assert agrees(found.certainty_equivalent, equivalent, error)


def test_the_baseline_has_one_strategy_with_finite_utility():
    result = run("paper-baseline", paths=10_000, time_steps=1000)
    optimal, cash = result.strategies["optimal"], result.strategies["cash"]
    assert optimal.certainty_equivalent.value == pytest.approx(-11.7082, abs=0.05)
    assert optimal.utility.status == "finite"
    assert optimal.sample_mean.infinite_variance
    assert optimal.sample_mean.certainty_equivalent.standard_error is None
    assert result.checks.value_function.passed
    assert result.checks.discount_factor.passed

    assert agrees(cash.mean, -4.43, 0.011)
    assert agrees(cash.std, 3.50, 0.01)
    assert cash.utility.infinite_path_share == pytest.approx(0.0013, abs=0.0012)
    assert cash.utility.infinite_path_probability == pytest.approx(0.0013, rel=0.2)
    for name in "cash", "constant", "myopic", "projected":
        strategy = result.strategies[name]
        assert strategy.utility.status == "minus_infinity"
        assert strategy.expected_utility.value is strategy.certainty_equivalent.value is None
        assert strategy.sample_mean.expected_utility.standard_error is None
        assert optimal.gains[name].unbounded
        assert not strategy.gains["optimal"].unbounded
    assert "utility_minus_infinity" in codes(result)


# Thorin and Wikstad (1973) for no surplus; Breuer and Badescu, to 1e-3, for a surplus of 10.
@pytest.mark.parametrize("steps", [1, 20, 500])
@pytest.mark.parametrize(
    ("surplus", "premium", "published"),
    [(0, 0.9, 0.97908), (0, 1.0, 0.94360), (0, 1.1, 0.88997), (10, 1.1, 0.2604)],
)
def test_published_ruin_probabilities_at_any_step(surplus, premium, published, steps):
    liabilities = {
        "outflow_rate": 0,
        "premium_rate": premium,
        "volatility": 0,
        "claim_intensity": 1,
        "claim_size": {"kind": "exponential", "rate": 1},
    }
    model = {"horizon": 100, "initial_surplus": surplus, "bond": None, "liabilities": liabilities}
    changes = {f"model.{k}": v for k, v in {**model, "short_rate": NO_INTEREST}.items()}
    result = run("profitable", changes, paths=20_000, time_steps=steps, strategies=["cash"])
    assert agrees(result.strategies["cash"].ruin_probability, published)


# From FinancePy's test log, with the Feller condition violated.
@pytest.mark.parametrize(("years", "price"), [(1, 0.95150115), (5, 0.79351192), (10, 0.65226084)])
def test_published_zero_bonds_at_monthly_steps(years, price):
    rate = {"initial": 0.05, "mean_reversion": 0.2, "long_run_mean": 0.05, "volatility": 0.2}
    changes = {"model.short_rate": rate, "model.horizon": years}
    result = run("profitable", changes, paths=40_000, time_steps=12 * years, strategies=["cash"])
    assert result.checks.discount_factor.expected == pytest.approx(price, abs=1e-8)
    assert agrees(result.checks.discount_factor.simulated, price)


def test_far_from_the_feller_condition_only_the_default_scheme_prices_the_bond():
    rate = {"mean_reversion": 0.1, "long_run_mean": 0.1, "volatility": 0.5, "initial": 0.1}
    changes = {RATE + name: value for name, value in rate.items()}
    changes[LIABILITIES + "claim_intensity"] = 0
    settings = {"paths": 60_000, "strategies": ["cash"]}
    sound = run("profitable", changes, time_steps=120, **settings)
    assert sound.checks.discount_factor.passed
    assert min(map(min, sound.sample_paths.rate)) == 0
    assert run("profitable", changes, time_steps=20, **settings).checks.discount_factor.passed

    euler = run("profitable", changes, time_steps=20, scheme="euler", **settings)
    assert euler.checks.discount_factor.passed is False
    assert {"discount_check_failed", "euler_biased", "coarse_time_steps"} <= codes(euler)
