"""On seeded random models, the stated error covers the true one."""

import math

import numpy as np
import pytest

from solver_core import solve
from tests.constrained.cases import assert_estimate_covers, limits

pytestmark = pytest.mark.slow

BOXES = [((0, 0), (0, 0)), ((0, 1), (0, 2)), ((0, None), (0, None)), ((1, 2), (1, 3))]


def random_model(seed, most_interest_deviation):
    """A month to a century, any unit and claim law, and a rate from still to volatile."""
    rng = np.random.default_rng(seed)

    def between(low, high):
        return math.exp(rng.uniform(math.log(low), math.log(high)))

    unit, horizon, speed = between(1e-3, 1e9), between(1 / 12, 100), between(0.05, 5)
    mean, intensity = between(0.01, 0.08), between(0.1, 2000)
    per_volatility = min(1 / speed, horizon / 2) * math.sqrt(0.1 * horizon)
    volatility = min(rng.choice([1e-7, 0.05, 0.15, 0.4]), most_interest_deviation / per_volatility)
    size = between(0.02, 0.2) * unit / math.sqrt(1 + intensity)
    laws = [
        {"kind": "exponential", "rate": 1 / size},
        {"kind": "gamma", "shape": 2.5, "rate": 2.5 / size},
        {"kind": "lognormal", "log_mean": math.log(size) - 0.5, "log_sd": 1},
        {"kind": "generalized_pareto", "shape": 0.5, "scale": size / 2},
        {"kind": "empirical", "amounts": [size / 2, size, 1.5 * size]},
    ]
    return unit, {
        "horizon": horizon,
        "risk_aversion": between(0.1, 2) * math.exp(-mean * horizon) / unit,
        "initial_surplus": rng.uniform(-1, 3) * unit,
        "short_rate": {
            "initial": between(0.002, 0.1),
            "mean_reversion": speed,
            "long_run_mean": mean,
            "volatility": volatility,
            "market_price_of_risk": rng.uniform(-0.5, 0.2) * min(volatility, speed),
            "shift": rng.choice([0, -0.02]),
        },
        "stock": {"expected_return": mean + 0.03, "volatility": between(0.1, 0.3)},
        "bond": {"tenor": 7} if seed % 2 else {"maturity": horizon + 5},
        "liabilities": {
            "outflow_rate": 0.05 * unit,
            "premium_rate": intensity * size + rng.uniform(0, 0.2) * unit,
            "volatility": rng.choice([0, 0.2]) * unit,
            "claim_intensity": intensity,
            "claim_size": laws[seed % 5],
            "claim_limit": between(2, 15) * size,
        },
        "correlations": {
            name: rng.uniform(-0.4, 0.4)
            for name in ("stock_rate", "stock_liability", "liability_rate")
        },
    }


@pytest.mark.parametrize("seed", range(40))
def test_without_limits_the_estimate_covers_the_gap_to_exact(seed):
    model = random_model(seed, most_interest_deviation=0.3)[1]
    solution = solve({"model": model, "method": "constrained"})
    assert_estimate_covers(solution, solve({"model": model}))


@pytest.mark.parametrize("seed", range(100, 124))
def test_with_limits_the_estimate_covers_the_gap_to_a_finer_and_wider_grid(seed):
    unit, model = random_model(seed, most_interest_deviation=0.1)
    solution = solve({"model": {**model, "limits": limits(BOXES[seed % 4], unit)}})
    numerics = solution.request.numerics
    finer = solution.request.with_numerics(
        time_steps=3 * numerics.time_steps,
        rate_steps=2 * numerics.rate_steps,
        surplus_steps=2 * numerics.surplus_steps,
        x_max=2 * numerics.x_max,
    )
    assert_estimate_covers(solution, solve(finer))
