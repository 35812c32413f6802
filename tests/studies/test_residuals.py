import numpy as np
import pytest

from solver_core import restore, solve
from solver_core.model.cir import duration, duration_integral
from solver_core.studies import ResidualsRequest, residuals
from solver_core.studies.residual import ResidualSettings, residuals_of
from tests.support import changed, reference_cases, request_for

CURVE = {"maturities": [0.25, 1, 5, 12], "zero_rates": [0.045, 0.047, 0.038, 0.04]}
REQUESTS = [
    *(case["request"] for case in reference_cases()),
    request_for("profitable", {"model.short_rate.curve": CURVE}),
    request_for("profitable", {"model.short_rate.shift": -0.02, "method": "projected"}),
    request_for("profitable", {"model.short_rate.volatility": 0.35, "numerics": {}}),
    request_for(
        "profitable",
        {"model.short_rate.volatility": 1e-8, "model.short_rate.market_price_of_risk": 0},
    ),
    request_for("profitable", {"model.limits.bond": {"min": 0, "max": 1}, "method": "constrained"}),
]


def largest(result, strategy, generator):
    rows = result.residuals
    return {r.x: r.max for r in rows if (r.strategy, r.generator) == (strategy, generator)}


@pytest.mark.parametrize("request_", REQUESTS)
def test_right_solutions_pass(request_):
    result = residuals(ResidualsRequest(**request_))
    assert result.check.passed
    assert residuals(result.request) == result


def test_the_published_equations_fail():
    result = residuals(ResidualsRequest(**request_for("paper-baseline", {"method": "published"})))
    assert not result.check.passed
    assert "large_residual" in [warning.code for warning in result.warnings]


@pytest.mark.parametrize(
    "change",
    [{"model.liabilities.claim_intensity": 2.02}, {"model.correlations.liability_rate": 0.3}],
)
def test_the_solution_of_a_slightly_different_model_fails(change):
    right = solve(request_for("profitable"))
    other = solve(changed(right.request.model_dump(), change))
    wrong = restore(right.summary(), other.arrays())
    assert not residuals_of(wrong, ResidualSettings()).check.passed


def test_the_projection_leaves_exactly_the_term_in_x_squared():
    result = residuals(ResidualsRequest(**request_for("paper-baseline")))
    projected = largest(result, "projected", "full")
    assert max(largest(result, "optimal", "full").values()) < 0.01 * result.bound.C1
    for x in (-2, -1, 1, 2):
        assert projected[x] == pytest.approx(result.bound.C1 * x**2, rel=0.01)


def test_epsilon_matches_a_monte_carlo_average():
    rng, count = np.random.default_rng(1), 100_000
    t = (np.arange(count) + 0.5) * 10 / count
    scale = 0.01 * -np.expm1(-0.6 * t) / 2.4
    r = scale * rng.noncentral_chisquare(12, 0.04 * np.exp(-0.6 * t) / scale)
    b, integral = (np.vectorize(f)(10 - t, 0.55, 0.1) for f in (duration, duration_integral))
    A_r = 0.5 * np.exp(0.03 * integral + b * r) * b
    result = residuals(ResidualsRequest(**request_for("paper-baseline"), residual={"delta": 3}))
    assert result.bound.epsilon == pytest.approx(9 * 10 * np.mean(0.005 * r * A_r**2), rel=0.01)
