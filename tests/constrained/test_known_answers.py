"""Against answers that come from elsewhere: `exact`, a spectral solver and closed forms."""

import math

import numpy as np
import pytest
from scipy import integrate

from solver_core import solve
from tests.constrained.cases import (
    INSURERS,
    LONG_ONLY,
    WIDE,
    ZERO,
    answers,
    assert_estimate_covers,
    limited,
    limits,
    solved,
    steps,
    unlimited,
)
from tests.support import changed, reference_cases, scaled_error

CURVE = {"maturities": [0.25, 1, 2, 5, 10], "zero_rates": [0.043, 0.045, 0.041, 0.039, 0.043]}
VARIANTS = {
    "gamma": {"model.liabilities.claim_size": {"kind": "gamma", "shape": 0.5, "rate": 3}},
    "empirical": {"model.liabilities.claim_size": {"kind": "empirical", "amounts": [0.1, 0.4]}},
    "no claims": {"model.liabilities.claim_intensity": 0},
    "quota share": {
        "model.reinsurance": {"kind": "quota_share", "retained_share": 0.6, "loading": 0.3}
    },
    "all ceded": {"model.reinsurance": {"kind": "excess_of_loss", "retention": 0, "loading": 0.3}},
    "negative rates": {"model.short_rate.shift": -0.02, "model.short_rate.initial": -0.005},
    "curve": {"model.short_rate.curve": CURVE, "model.short_rate.shift": -0.01},
    "Feller violated": {"model.short_rate.volatility": 0.3, "model.risk_aversion": 0.2},
    "a month": {"model.horizon": 1 / 12},
    "a deficit": {"model.initial_surplus": -1.5},
}


def assert_matches_exact(solution, exact, unit):
    horizon = solution.request.model.horizon
    grid = np.meshgrid([0, 0.33 * horizon, 0.9 * horizon], [0.015, 0.04, 0.08], [-2, 1, 4])
    t, r, x = (axis.ravel() for axis in grid)
    found, wanted = (answers(each, t, r, unit * x) / unit for each in (solution, exact))
    errors = scaled_error(found, wanted).max(axis=1)
    assert errors[0] < 1e-3
    assert errors[1:].max() < 1e-2
    assert_estimate_covers(solution, exact)


@pytest.mark.parametrize("insurer", INSURERS)
def test_wide_limits_match_exact(insurer):
    solution, exact = solved(insurer, WIDE), solve(unlimited(insurer))
    assert_matches_exact(solution, exact, exact.initial.x)
    assert dict(solution.initial.binding) == {"stock": "none", "bond": "none"}
    assert solution.initial.A == pytest.approx(exact.initial.A, rel=solution.error_estimate.A)
    assert scaled_error(solution.initial.F, exact.initial.F) < solution.error_estimate.F
    assert solution.cost_of_limits.certainty_equivalent < 1e-3 * exact.initial.x


@pytest.mark.parametrize("variant", VARIANTS)
def test_every_kind_of_model_matches_exact(variant):
    changes = {"numerics": {}, **VARIANTS[variant]}
    solution = solve(limited("profitable", WIDE, changes))
    assert_matches_exact(solution, solve(unlimited("profitable", changes)), 1)


@pytest.mark.parametrize("grid", [(40, 24, 400), (20, 120, 200)])
def test_long_time_steps_on_a_fine_surplus_grid_are_stable(grid):
    solution = solve(limited("fire", WIDE, steps(*grid)))
    assert_matches_exact(solution, solve(unlimited("fire")), 1000)


def _is_hedged_with_a_fixed_treaty(case):
    request = case["request"]
    return request["method"] == "exact" and "optimal" not in str(request["model"])


@pytest.mark.parametrize(
    "case", list(filter(_is_hedged_with_a_fixed_treaty, reference_cases())), ids=lambda c: c["name"]
)
def test_without_limits_it_matches_the_spectral_solver(case):
    solution = solve(changed(case["request"], {"method": "constrained"}))
    unit = solution.initial.x
    for point in case["points"]:
        found = answers(solution, point["t"], point["r"], point["x"]).ravel() / unit
        assert scaled_error(found[0], point["certainty_equivalent"] / unit) < 1e-3
        wanted = np.array([point["optimal"]["stock"], point["optimal"]["bond"]]) / unit
        assert scaled_error(found[1:], wanted).max() < 1e-2


def growth_moment(n, rate, horizon):
    """E[exp(n ∫r)], from the CIR process's Riccati equations."""

    def slope(_, state):
        b = state[0]
        pull = rate.mean_reversion * b
        return [n - pull + 0.5 * (rate.volatility * b) ** 2, pull * rate.long_run_mean]

    b, a = integrate.solve_ivp(slope, (0, horizon), [0, 0], rtol=1e-11, atol=1e-13).y[:, -1]
    return math.exp(a + b * rate.initial)


@pytest.mark.parametrize("surplus", [-1.0, 2.0])
def test_a_bank_account_matches_the_series_of_its_moments(surplus):
    idle = {f"model.liabilities.{name}": 0 for name in ("outflow_rate", "premium_rate")}
    idle |= {"model.liabilities.volatility": 0, "model.liabilities.claim_intensity": 0}
    solution = solve(limited("profitable", ZERO, {**idle, "model.initial_surplus": surplus}))
    model = solution.request.model
    gamma, rate = model.risk_aversion, model.short_rate
    utility = sum(
        (-gamma * surplus) ** n / math.factorial(n) * growth_moment(n, rate, model.horizon)
        for n in range(17)
    )
    error = abs(solution.initial.certainty_equivalent + math.log(utility) / gamma)
    assert error < solution.error_estimate.initial.certainty_equivalent < 1e-3


@pytest.mark.parametrize("stock", [(0, 0), (0, 1.4), (3, 4), (None, -1)])
def test_a_deterministic_rate_matches_its_closed_form(stock):
    """Only drift is left in the rate, and with no stock only drift and claims in the surplus."""
    still = {"model.short_rate.volatility": 1e-10, "model.short_rate.market_price_of_risk": 0}
    changes = {**still, "model.liabilities.volatility": 0, "model.bond": None}
    solution = solve(limited("profitable", (stock, (0, 0)), changes))
    low, high = -math.inf if stock[0] is None else stock[0], stock[1]

    def aversion(t):
        return 0.5 * math.exp(0.05 * (10 - t) - 0.01 * (math.exp(-0.6 * t) - math.exp(-6)) / 0.6)

    def source(t):
        A, premium = aversion(t), 0.08 - (0.05 - 0.01 * math.exp(-0.6 * t))
        u = min(max(premium / (0.04 * A), low), high)
        return A * (u * premium + 0.6) - 0.02 * (A * u) ** 2 - 2 * A / (4 - A)

    wanted = (aversion(0) + integrate.quad(source, 0, 10, limit=200)[0]) / 0.5
    error = abs(solution.initial.certainty_equivalent - wanted)
    assert error < solution.error_estimate.initial.certainty_equivalent < 1e-3
    assert solution.initial.optimal.stock == pytest.approx(
        min(max(1 / aversion(0), low), high), rel=1e-4
    )
    slopes = solution.points(0, 0.04, np.linspace(*solution.surface.surplus_range, 200))["A"]
    assert slopes == pytest.approx(aversion(0), rel=1e-4)


@pytest.mark.parametrize("insurer", INSURERS)
def test_tighter_limits_never_raise_the_value(insurer):
    """On one grid, so that the comparison holds to far less than the grid's error."""
    loosest = solved(insurer, WIDE)
    unit, grid = loosest.initial.x, loosest.request.numerics.model_dump()
    nested = [((-1, 2), (-1, 5)), LONG_ONLY, ((0, 0.3), (0, 0.2)), ZERO]
    solutions = [loosest, *(solve(limited(insurer, box, {"numerics": grid})) for box in nested)]
    t, r, x = np.meshgrid([0, 2, 4.5], [0.01, 0.04, 0.09], unit * np.array([-0.5, 1, 3]))
    values = np.array([answers(solution, t, r, x)[0] for solution in solutions]) / unit
    assert np.diff(values, axis=0).max() < 2e-5
    costs = [solution.cost_of_limits.certainty_equivalent for solution in solutions]
    assert costs[1:] == sorted(costs[1:])
    assert costs[-1] > 0.05 * unit


def observed_order(insurer, box, grids):
    solutions = [solve(limited(insurer, box, steps(*grid))) for grid in grids]
    model = solutions[0].request.model
    t, r = np.meshgrid(np.linspace(0, model.horizon, 6), np.linspace(0.02, 0.08, 7))
    values = [answers(solution, t, r, model.initial_surplus)[0] for solution in solutions]
    first, second = np.abs(np.diff(values, axis=0)).max(axis=(1, 2))
    return math.log2(first / second), solutions[0].error_estimate.order


@pytest.mark.parametrize("insurer", INSURERS)
def test_the_order_in_time_is_the_stated_one(insurer):
    observed, stated = observed_order(insurer, LONG_ONLY, [(n, 24, 24) for n in (80, 160, 320)])
    assert observed == pytest.approx(stated, abs=0.2)


@pytest.mark.parametrize("insurer", INSURERS)
def test_refining_every_axis_converges_at_least_at_the_stated_order(insurer):
    grids = [(40 * k, 20 * k, 20 * k) for k in (1, 2, 4)]
    observed, stated = observed_order(insurer, LONG_ONLY, grids)
    assert observed > stated - 0.2


def test_a_narrow_range_of_lookups_does_not_change_the_answer():
    narrow = solve(limited("profitable", LONG_ONLY, {"numerics.x_min": 0.9, "numerics.x_max": 1.1}))
    assert narrow.surface.surplus_range == (0.9, 1.1)
    assert_estimate_covers(narrow, solved("profitable", LONG_ONLY))
    assert narrow.error_estimate.initial.certainty_equivalent < 5e-3


def test_a_higher_r_max_does_not_change_an_unhedged_deficit():
    """Left alone, the weight on rising rates would carry the rate to the top of any grid."""
    low, high = (solve(limited("profitable", ZERO, {"numerics.r_max": top})) for top in (0.2, 0.5))
    assert high.point(0, 0.04, -6).A == pytest.approx(low.point(0, 0.04, -6).A, rel=2e-3)


def test_the_projection_is_nearly_best_at_zero_surplus_and_drifts_off_with_more():
    changes = {"model.bond": None, "numerics.time_steps": 2000, "numerics.rate_steps": 200}
    projected = solve(unlimited("profitable", {**changes, "method": "projected"}))
    true = solve(unlimited("profitable", {"model.bond": None, "method": "constrained"}))
    x = np.array([0, 5, 15])
    approximate = projected.points(0, 0.04, x)
    gaps = np.abs(approximate["certainty_equivalent"] - answers(true, 0, 0.04, x)[0])
    assert gaps[0] < gaps[1] / 4 < gaps[2] / 16
    assert approximate["projected"]["stock"][0] == pytest.approx(
        true.point(0, 0.04, 0).optimal.stock, rel=0.02
    )


def test_limits_cost_the_gap_to_the_free_optimum():
    with_bond = solved("profitable", LONG_ONLY), solve(unlimited("profitable"))
    free = unlimited("profitable", {"model.bond": None, "method": "constrained"})
    without = solve(changed(free, {"model.limits": limits(((0, 0.5), (0, 0)))})), solve(free)
    for solution, best in (with_bond, without):
        cost, most = solution.cost_of_limits, best.initial.certainty_equivalent
        assert cost.unconstrained_certainty_equivalent == pytest.approx(most, abs=2e-4)
        gap = most - solution.initial.certainty_equivalent
        assert cost.certainty_equivalent == pytest.approx(gap, abs=2e-4)
        assert gap > 0.02
    assert without[1].cost_of_limits.certainty_equivalent == 0
