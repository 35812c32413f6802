"""Each statistic and its standard error, where a closed form or many seeds give the truth."""

import math

import numpy as np
import pytest
from scipy import stats

from solver_core.simulation.distribution import Distribution, thin
from tests.simulation.runs import LIABILITIES, NO_INTEREST, agrees, codes, run

# With no interest and no claims, a constant stock amount makes the surplus a Brownian motion.
BROWNIAN = {
    "model.short_rate": NO_INTEREST,
    "model.horizon": 4,
    "model.correlations.stock_liability": 0.4,
    LIABILITIES + "claim_intensity": 0,
    LIABILITIES + "premium_rate": 0.15,
    LIABILITIES + "volatility": 0.5,
}
HOLDING = {"strategies": ["cash", "constant"], "constant_amounts": {"stock": 3}}
DRIFT, VARIANCE = 0.1 + 3 * 0.08, 0.6**2 - 2 * 0.4 * 0.6 * 0.5 + 0.5**2


def law_at(t):
    return stats.norm(1 + DRIFT * t, math.sqrt(VARIANCE * t))


def true_values():
    """Each statistic of `constant`, as (how to find it in a result, its true value)."""
    law, equivalent = law_at(4), 1 + 4 * (DRIFT - 0.5 * VARIANCE / 2)
    gain = equivalent - (1 + 4 * (0.1 - 0.5 * 0.25 / 2))
    mirrored = math.exp(-2 * DRIFT / VARIANCE) * stats.norm.cdf((4 * DRIFT - 1) / law.std())
    tail = law.mean() - law.std() * stats.norm.pdf(stats.norm.ppf(0.05)) / 0.05
    return [
        (lambda s: s.mean, law.mean()),
        (lambda s: s.std, law.std()),
        (lambda s: s.probability_negative, law.cdf(0)),
        (lambda s: s.ruin_probability, law.cdf(0) + mirrored),
        (lambda s: s.quantiles[2], law.ppf(0.25)),
        (lambda s: s.value_at_risk[1], 1 - law.ppf(0.01)),
        (lambda s: s.tail_value_at_risk[0], 1 - tail),
        (lambda s: s.one_year_value_at_risk, 1 - law_at(1).ppf(0.005)),
        (lambda s: s.certainty_equivalent, equivalent),
        (lambda s: s.expected_utility, -math.exp(-0.5 * equivalent)),
        (lambda s: s.sample_mean.certainty_equivalent, equivalent),
        (lambda s: s.gains["cash"].certainty_equivalent, gain),
        (lambda s: s.gains["cash"].relative_utility, -math.expm1(-0.5 * gain)),
    ]


@pytest.fixture(scope="module")
def large():
    """Several chunks, and so thinned points, on three steps of unequal length."""
    return run("profitable", BROWNIAN, paths=300_000, time_steps=3, **HOLDING)


def test_every_statistic_of_a_brownian_surplus(large):
    for find, expected in true_values():
        assert agrees(find(large.strategies["constant"]), expected)


def test_standard_errors_match_the_scatter_over_seeds():
    runs = [
        run("profitable", BROWNIAN, paths=5120, time_steps=2, seed=seed, **HOLDING)
        for seed in range(100)
    ]
    for find, expected in true_values():
        found = [find(result.strategies["constant"]) for result in runs]
        scatter = math.sqrt(np.mean([(e.value - expected) ** 2 for e in found]))
        stated = np.mean([e.standard_error for e in found])
        # Here the control variates are exact, and their error is a floor.
        is_exact = scatter < stated < 1e-4
        assert is_exact or scatter / stated == pytest.approx(1, abs=0.25)


def test_the_fan_and_the_histogram(large):
    fan, histogram = large.strategies["constant"].fan, large.strategies["constant"].histogram
    assert fan.times == [0, 1, 2.5, 4]
    expected = [[1.0] * 7, *(law_at(t).ppf(fan.levels) for t in fan.times[1:])]
    assert np.transpose(fan.quantiles) == pytest.approx(np.array(expected), abs=0.03)

    assert histogram.edges == large.strategies["cash"].histogram.edges
    counts = [histogram.below, *histogram.counts, histogram.above]
    chances = np.diff([0, *law_at(4).cdf(histogram.edges), 1])
    assert sum(counts) == 300_000
    assert stats.chisquare(counts, 300_000 * chances).pvalue > 1e-3


def test_ruin_by_diffusion_between_claims_does_not_depend_on_the_step():
    changes = {"model.short_rate": NO_INTEREST, LIABILITIES + "volatility": 0.5}
    coarse, fine = (
        run("profitable", changes, paths=30_000, time_steps=steps, strategies=["cash"])
        .strategies["cash"]
        .ruin_probability
        for steps in (2, 300)
    )
    assert agrees(coarse, fine.value, fine.standard_error)


@pytest.mark.parametrize("surplus", [0, -0.01])
def test_a_diffusing_surplus_that_starts_at_or_under_zero_is_ruined(surplus):
    result = run("profitable", {"model.initial_surplus": surplus}, strategies=["cash"])
    assert result.strategies["cash"].ruin_probability.value == 1


def test_a_sure_surplus_compounds_at_the_shifted_rate():
    rate = {**NO_INTEREST, "shift": -0.03, "initial": -0.01, "long_run_mean": -0.01}
    changes = {LIABILITIES + "claim_intensity": 0, LIABILITIES + "volatility": 0}
    result = run("profitable", {**changes, "model.short_rate": rate}, strategies=["cash"])
    cash, expected = result.strategies["cash"], math.exp(-0.1) - 60 * math.expm1(-0.1)
    for estimate in cash.mean, cash.certainty_equivalent, cash.quantiles[0]:
        assert estimate.value == pytest.approx(expected, rel=1e-7)
    assert sum(cash.histogram.counts) == 2560
    assert cash.ruin_probability.value == 0 < cash.ruin_probability.standard_error
    assert np.array(result.sample_paths.rate) == pytest.approx(-0.01)
    assert result.sample_paths.surplus["cash"][4][-1] == pytest.approx(expected)


def test_thinning_loses_far_less_than_the_sampling_error():
    values = np.sort(-np.random.default_rng(1).lognormal(size=(20, 40_000)))
    points, weights = thin(values)
    thinned = Distribution(points.ravel(), np.tile(weights, 20))
    whole = Distribution(values.ravel(), np.ones(values.size))
    for level in 0.0001, 0.005, 0.05, 0.5, 0.99:
        assert whole.quantile(level) == pytest.approx(np.quantile(values, level, method="hazen"))
        gap = thinned.quantile(level) - whole.quantile(level)
        assert abs(gap) < 0.2 * whole.quantile_error(level)
        assert thinned.tail_mean(level) == pytest.approx(whole.tail_mean(level), rel=1e-3)


def test_a_level_with_few_paths_beyond_it_has_no_standard_error():
    result = run("profitable", paths=500, risk_levels=[0.9, 0.9999], strategies=["cash"])
    cash = result.strategies["cash"]
    for usual, extreme in cash.value_at_risk, cash.tail_value_at_risk:
        assert usual.standard_error > 0
        assert extreme.standard_error is None
        assert extreme.value > usual.value
    assert "few_tail_paths" in codes(result)


@pytest.mark.parametrize(
    ("horizon", "steps", "exists"), [(0.5, 9, 0), (1, 1, 1), (2, 1, 0), (1.01, 2, 1)]
)
def test_the_one_year_value_at_risk_needs_a_year(horizon, steps, exists):
    result = run("profitable", {"model.horizon": horizon}, time_steps=steps, strategies=["cash"])
    assert (result.strategies["cash"].one_year_value_at_risk is not None) == exists
    assert ("no_one_year_value_at_risk" in codes(result)) == (horizon > 1 and not exists)
