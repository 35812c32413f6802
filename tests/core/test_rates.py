"""Zero bonds, the fitted curve, and the rate's reach."""

import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp

from solver_core import InputError, solve
from solver_core.model.parameters import ShortRate
from solver_core.model.rates import rate_model, shift_at, zero_bond_prices
from solver_core.model.reach import level_passed_with, passing_chance
from tests.support import request_for

CURVE = {
    "maturities": [1 / 12, 0.5, 1, 2, 5, 10, 30],
    "zero_rates": [0.054, 0.052, 0.047, 0.042, 0.038, 0.039, 0.041],
}


def cir(initial, kappa, theta, sigma, **more):
    return ShortRate(
        initial=initial, mean_reversion=kappa, long_run_mean=theta, volatility=sigma, **more
    )


def test_zero_bonds_match_financepy_where_feller_fails():
    prices = zero_bond_prices(cir(0.05, 0.2, 0.05, 0.2), [1, 2, 5, 10])
    assert prices == pytest.approx([0.95150115, 0.90659982, 0.79351192, 0.65226084], abs=1e-8)


@pytest.mark.parametrize(
    ("rate", "maturity", "price"),
    [
        (cir(0.03, 0.1, 0.05, 1e-10), 10, 0.6882687528140472),
        (cir(0.03, 8, 0.05, 0.1), 100, 0.006757445374550234),
    ],
    ids=["textbook form cancels", "textbook form overflows"],
)
def test_zero_bonds_at_extremes(rate, maturity, price):
    assert zero_bond_prices(rate, maturity)[0] == pytest.approx(price, rel=1e-13)


@pytest.mark.parametrize("sigma", [1e-10, 1e-4, 0.3])
@pytest.mark.parametrize(
    ("kappa", "phi"), [(1e-8, 0), (0.6, -0.6), (0.6, -0.600001), (0.1, -0.3), (3, 0.5)]
)
def test_zero_bonds_solve_the_riccati_equations(kappa, phi, sigma):
    def slopes(_, state):
        return [1 - (kappa + phi) * state[0] - 0.5 * (sigma * state[0]) ** 2, state[0]]

    b, integral = solve_ivp(slopes, (0, 7), [0, 0], "DOP853", rtol=1e-13, atol=1e-14).y[:, -1]
    price = zero_bond_prices(cir(0.03, kappa, 0.05, sigma, market_price_of_risk=phi), 7)[0]
    assert price == pytest.approx(math.exp(-kappa * 0.05 * integral - 0.03 * b), rel=1e-10)


def test_the_shift_reprices_the_curve():
    """ψ is integrated numerically here, so its closed-form integral is checked too."""
    plain = cir(0.04, 0.6, 0.05, 0.1, market_price_of_risk=-0.05)
    fitted = plain.model_validate({**plain.model_dump(), "curve": CURVE})
    rates = rate_model(fitted)
    for maturity, zero_rate in zip(*CURVE.values(), strict=True):
        knots = [m for m in CURVE["maturities"] if m < maturity]
        accrued = quad(lambda t: shift_at(rates, t)[0], 0, maturity, points=knots or None)[0]
        discount = math.exp(-zero_rate * maturity)
        by_quadrature = zero_bond_prices(plain, maturity)[0] * math.exp(-accrued)
        assert by_quadrature == pytest.approx(discount, abs=1e-10)
        assert zero_bond_prices(fitted, maturity)[0] == pytest.approx(discount, abs=1e-14)


def test_A_today_is_gamma_over_the_curves_discount_factor():
    solution = solve(request_for("profitable", {"model.short_rate.curve": CURVE, "numerics": {}}))
    assert solution.initial.A == pytest.approx(0.5 * math.exp(0.39), rel=1e-13)
    assert "large_discretisation_error" not in [warning.code for warning in solution.warnings]


@pytest.mark.parametrize("method", ["exact", "projected"])
def test_fitting_the_models_own_curve_changes_nothing(method):
    plain = solve(request_for("profitable", {"method": method}))
    maturities = np.arange(1, 201) / 16
    prices = zero_bond_prices(plain.request.model.short_rate, maturities)
    curve = {"maturities": list(maturities), "zero_rates": list(-np.log(prices) / maturities)}
    request = plain.request.model_dump()
    request["model"]["short_rate"]["curve"] = curve
    ours, theirs = solve(request).point(3.3, 0.06, 2), plain.point(3.3, 0.06, 2)
    assert ours.certainty_equivalent == pytest.approx(theirs.certainty_equivalent, abs=1e-4)
    assert ours.projected.bond == pytest.approx(theirs.projected.bond, abs=1e-3)


@pytest.mark.parametrize("method", ["exact", "projected"])
def test_a_shift_is_a_change_of_numeraire(method):
    """With no liabilities, lowering every rate by ψ only scales A by exp(ψτ)."""
    common = {
        "method": method,
        "numerics": {"time_steps": 2000, "rate_steps": 100, "r_max": 0.2},
        "model.liabilities.claim_intensity": 0,
        "model.liabilities.volatility": 0,
        "model.liabilities.premium_rate": 0.05,
    }
    lowered = {
        "numerics.r_max": 0.15,
        "model.short_rate.shift": -0.05,
        "model.short_rate.initial": -0.01,
        "model.short_rate.long_run_mean": 0.0,
        "model.stock.expected_return": 0.03,
    }
    plain = solve(request_for("profitable", common)).point(2, 0.03)
    shifted = solve(request_for("profitable", common | lowered)).point(2, -0.02)
    assert shifted.A == pytest.approx(plain.A * math.exp(-0.05 * 8), rel=2e-4)
    assert shifted.F == pytest.approx(plain.F, rel=2e-4)


def test_a_curve_moves_the_range_of_lookups_and_grids():
    solution = solve(request_for("profitable", {"model.short_rate.curve": CURVE}))
    floor = shift_at(solution.problem.rates, 3.0)[0]
    assert floor < -0.005
    assert solution.point(3.0, floor + 1e-4).optimal.bond is not None
    with pytest.raises(InputError, match="outside the solved range"):
        solution.point(0.0, floor)
    grids = solution.grids(time_steps=10, rate_steps=20)
    assert np.isnan(grids["A"][0, 0])
    assert grids["F"][3, 8] == solution.point(grids["t"][3], grids["r"][8]).F


@pytest.mark.parametrize(
    ("rate", "horizon", "level"),
    [
        (cir(0.04, 0.6, 0.05, 0.1), 10, 0.14),
        (cir(0.04, 0.6, 0.05, 0.1), 1 / 12, 0.052),
        (cir(0.03, 0.1, 0.1, 0.5), 5, 0.9),
    ],
)
def test_the_chance_of_passing_a_level_matches_exact_paths(rate, horizon, level):
    rng, steps, paths = np.random.default_rng(3), 150, 30_000
    kappa, variance, dt = rate.mean_reversion, rate.volatility**2, horizon / steps
    scale, freedom = variance * -math.expm1(-kappa * dt) / (4 * kappa), 4 * kappa / variance
    y, stays_below = np.full(paths, rate.initial), np.ones(paths)
    for _ in range(steps):
        centre = y * math.exp(-kappa * dt) / scale
        later = scale * rng.noncentral_chisquare(freedom * rate.long_run_mean, centre)
        gaps = [np.maximum(math.sqrt(level) - np.sqrt(v), 0) for v in (y, later)]
        stays_below *= -np.expm1(-8 * gaps[0] * gaps[1] / (variance * dt))
        y = later
    chance = passing_chance(rate_model(rate), horizon, level)
    assert chance == pytest.approx(1 - stays_below.mean(), rel=0.15)
    found = level_passed_with(rate_model(rate), horizon, chance)
    assert found == pytest.approx(level, rel=1e-3)
