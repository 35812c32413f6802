"""Orders of convergence, limits with closed forms, and whether the error estimate is honest."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

from benchmarks.plain_solver import article_scheme
from solver_core import SolveRequest, SolverError, solve
from tests.core.forward_measure import exact_F
from tests.support import changed, reference_cases, request_for, scaled_error


def codes(answer):
    return {warning.code for warning in answer.warnings}


def on_grid(method, time_steps, rate_steps):
    grid = {"numerics.time_steps": time_steps, "numerics.rate_steps": rate_steps}
    return solve(request_for("paper-baseline", {"method": method, **grid}))


@pytest.mark.parametrize(("method", "order"), [("exact", 3), ("projected", 1), ("published", 1)])
def test_the_measured_order_is_the_stated_one(method, order):
    solutions = [on_grid(method, 250 * k, 100 * k) for k in (1, 2, 4)]
    coarse, middle, fine = (solution.initial.F for solution in solutions)
    assert math.log2((coarse - middle) / (middle - fine)) == pytest.approx(order, abs=0.25)
    assert solutions[0].error_estimate.order == order


@pytest.mark.parametrize("steps", [12, 25, 50, 100])
@pytest.mark.parametrize("case", reference_cases()[1:3], ids=["exact", "projected"])
def test_the_estimate_covers_the_true_error_without_gross_excess(case, steps):
    solution, truth = on_grid(case["request"]["method"], 2 * steps, steps), case["points"][0]
    estimate = solution.error_estimate.initial
    error = abs(solution.initial.certainty_equivalent - truth["certainty_equivalent"])
    assert error < estimate.certainty_equivalent < 30 * error
    assert abs(solution.initial.projected.bond - truth["projected"]["bond"]) < estimate.bond


@pytest.mark.parametrize("unit", [1, 1e9])
@pytest.mark.parametrize(
    ("horizon", "kappa", "sigma"),
    [
        (1 / 12, 0.6, 0.1),
        (1 / 12, 8, 0.3),
        (100, 8, 0.1),
        (100, 0.6, 0.1),
        (100, 0.03, 0.01),
        (10, 1e-8, 0.04),
        (15, 0.4, 0.3),
        (10, 0.6, 0.001),
    ],
)
def test_the_chosen_grid_is_accurate_far_from_the_baseline(horizon, kappa, sigma, unit):
    request = request_for(
        "profitable",
        {
            "numerics": {},
            "model.horizon": horizon,
            "model.risk_aversion": 0.5 * math.exp(-0.04 * horizon) / unit,
            "model.bond": {"tenor": 7},
            "model.short_rate.mean_reversion": kappa,
            "model.short_rate.volatility": sigma,
            "model.short_rate.market_price_of_risk": -0.3 * sigma,
            "model.correlations.stock_liability": 0.2,
            "model.correlations.liability_rate": 0.1,
            "model.liabilities": {
                "outflow_rate": 0.05 * unit,
                "premium_rate": 0.65 * unit,
                "volatility": 0.1 * unit,
                "claim_intensity": 500,
                "claim_size": {"kind": "exponential", "rate": 1000 / unit},
            },
        },
    )
    solution = solve(request)
    assert "large_discretisation_error" not in codes(solution)
    for t, r in [(0, 0.04), (0.33 * horizon, 0.071), (0.9 * horizon, 0.015)]:
        point = solution.point(t, r, unit)
        below, F, above = (exact_F(request["model"], t, r * k) for k in (0.999, 1, 1.001))
        assert scaled_error(point.F, F) < 1e-4
        # surplus_hedge is b x / B, and A is exp(b r) times a function of time.
        b = math.log(solution.point(t, r + 0.01).A / point.A) / 0.01
        hedge = (
            ((above - below) / (0.002 * r) - b) / point.A * point.surplus_hedge.bond / (b * unit)
        )
        assert scaled_error(point.rate_hedge.bond, hedge) < 1e-3


@pytest.mark.parametrize(("method", "tolerance"), [("exact", 1e-5), ("projected", 5e-3)])
@pytest.mark.parametrize("sigma", [1e-5, 1e-10])
def test_a_vanishing_rate_volatility_gives_the_deterministic_answer(sigma, method, tolerance):
    changes = {
        "method": method,
        "model.short_rate.volatility": sigma,
        "model.short_rate.market_price_of_risk": 0,
        "model.correlations.stock_rate": 0,
    }
    solution = solve(request_for("profitable", changes))

    def A(s, start):
        return 0.5 * math.exp(
            0.05 * (10 - s) + (start - 0.05) * (math.exp(-0.6 * s) - math.exp(-6)) / 0.6
        )

    def source(s, start):
        sharpe, a = (0.03 - (start - 0.05) * math.exp(-0.6 * s)) / 0.2, A(s, start)
        return sharpe**2 / 2 + 0.6 * a - (0.1 * a) ** 2 / 2 - 2 * a / (4 - a)

    for r in (0.001, 0.04, 0.05, 0.13):
        assert solution.point(0, r).A == pytest.approx(A(0, r), rel=tolerance)
        assert scaled_error(solution.point(0, r).F, quad(source, 0, 10, args=r)[0]) < tolerance


@pytest.mark.parametrize("method", ["exact", "projected"])
def test_a_dominant_drift_causes_no_sawtooth(method):
    changes = {
        "method": method,
        "model.short_rate.volatility": 1e-6,
        "model.short_rate.market_price_of_risk": 0,
    }
    F = solve(request_for("paper-baseline", changes)).grids()["F"][0]
    bends = np.sign(np.diff(F, 2))
    assert np.count_nonzero(np.diff(bends)) <= 2


def test_the_kernel_matches_the_plain_scheme():
    request = request_for("paper-baseline", {"method": "projected", "numerics.time_steps": 100})
    _, A, F = article_scheme(SolveRequest.model_validate(request))
    grids = solve(request).grids()
    assert grids["A"][0] == pytest.approx(A, abs=1e-7)
    assert grids["F"][0] == pytest.approx(F, abs=1e-6)


def test_halving_rescues_a_step_that_does_not_settle():
    request = request_for("profitable", {"method": "projected", "numerics.time_steps": 8})
    request["numerics"]["rate_steps"] = 100
    converged = reference_cases()[4]["points"][0]["A"]
    whole_steps = solve(request).initial.A
    halved = solve(changed(request, {"numerics.max_iterations": 4})).initial.A
    assert abs(halved - converged) < abs(whole_steps - converged) / 2
    with pytest.raises(SolverError, match=r"Raise numerics\.max_iterations"):
        solve(changed(request, {"numerics.max_iterations": 1}))


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"numerics.time_steps": 10, "numerics.rate_steps": 10}, "large_discretisation_error"),
        ({"numerics.r_max": 0.08}, "r_max_within_reach"),
        ({"numerics.r_max": 0.08}, "truncation_matters"),
        ({"model.short_rate.volatility": 0.3}, "feller_violated"),
        ({"model.initial_surplus": 0.01}, "high_leverage"),
        ({"model.risk_aversion": 1.79}, "thin_admissibility_margin"),
        ({"model.stock.expected_return": 0.8}, "unusual_rate"),
        ({"model.short_rate.volatility": 1e-10}, "near_arbitrage"),
        ({"model.stock.volatility": 0.01}, "near_arbitrage"),
        ({"model.short_rate.initial": 0}, "bond_amount_undefined"),
        ({"model.initial_surplus": -1e4}, "value_out_of_range"),
        (
            {"model.short_rate.curve": {"maturities": [2], "zero_rates": [0.04]}},
            "curve_extrapolated",
        ),
        ({"method": "projected"}, "exact_does_better"),
        (
            {"method": "projected", "model.correlations.liability_rate": 0.2},
            "liability_correlations_ignored",
        ),
    ],
)
def test_each_warning_fires(change, code):
    assert codes(solve(request_for("profitable"))) == set()
    assert code in codes(solve(request_for("profitable", change)))


def test_lookups_are_accurate_wherever_they_do_not_warn():
    narrow = solve(request_for("profitable"))
    wide = solve(request_for("profitable", {"numerics.r_max": 0.5}))
    warned = 0
    for r in np.linspace(0.01, 0.2, 39):
        point, truth = narrow.point(0, r), wide.point(0, r)
        if "near_r_max" in codes(point):
            warned += 1
        else:
            assert scaled_error(point.F, truth.F) < 1e-4
            assert scaled_error(point.optimal.bond, truth.optimal.bond) < 1e-3
    assert 0 < warned < 20
