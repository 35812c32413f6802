"""The studies on a balance sheet."""

import pytest

from solver_core import BalanceSheet, solve
from solver_core.studies import (
    ConvergenceRequest,
    FrontierRequest,
    ResidualsRequest,
    SensitivitiesRequest,
    convergence,
    frontier,
    residuals,
    sensitivities,
)
from solver_core.studies.bumps import size_for_step
from tests.balance_sheet.sheets import COARSE, insurer


def test_a_sensitivity_reaches_into_lists_by_name():
    """With one uncorrelated asset the holding is π / (A σ²)."""
    model = insurer("free", correlations=None)
    model["assets"][2]["name"] = name = "U.S. equity"
    model["current"] = None
    result = sensitivities(SensitivitiesRequest(model=model))
    by_path = {row.parameter: row.points[0] for row in result.sensitivities}
    slopes = by_path[f"assets.{name}.risk_premium"].optimal.holdings
    assert slopes[name] == pytest.approx(1 / (result.base[0].A * 0.17**2))
    assert slopes["property"] == 0
    assert (len(by_path), result.predictions) == (7, [])


def test_a_correlation_is_bumped_on_both_sides_of_the_diagonal():
    paths = ["correlations.equity.property", "limits.assets.cash.min_share"]
    request = SensitivitiesRequest(
        model=insurer(), numerics=COARSE, sensitivity={"parameters": paths}
    )
    correlation, cash = sensitivities(request).sensitivities
    assert (correlation.scheme, cash.scheme) == ("central", "central")
    assert sum(cash.points[0].optimal.holdings.values()) == pytest.approx(-1440.3165)
    assert correlation.points[0].certainty_equivalent < 0


def test_the_step_suits_the_parameter_in_any_unit_of_money():
    model = BalanceSheet(**insurer("floor", risk_aversion=4e-9))
    assert size_for_step(model, "limits.solvency_ratio.min", 1.6) == 1.6
    assert size_for_step(model, "capital.given.concentration", 0.0) == 0.1 / 4e-9
    assert size_for_step(model, "capital.symmetric_adjustment", 0.0) > 0


@pytest.mark.parametrize("variant", ["free", "run_off", "mandate", "floor"])
def test_the_solution_satisfies_the_equation(variant):
    request = ResidualsRequest(model=insurer(variant), residual={"surplus_levels": [300, 600, 900]})
    assert residuals(request).check.passed


def test_exact_converges_at_its_order():
    grids = [{"time_steps": 40 * k, "rate_steps": 15 * k} for k in (1, 2, 4)]
    result = convergence(ConvergenceRequest(model=insurer("free"), convergence={"grids": grids}))
    assert result.grids[-1].observed_order.F == pytest.approx(3, abs=0.6)


def test_the_frontier_trades_mean_for_risk():
    settings = {"risk_aversions": [0.004, 0.02], "paths": 2000}
    result = frontier(FrontierRequest(model=insurer(), numerics=COARSE, frontier=settings))
    bold, careful = (row.outcome for row in result.rows)
    assert bold.mean.value > careful.mean.value
    assert bold.std.value > careful.std.value
    assert bold.initial == solve({"model": insurer(), "numerics": COARSE}).initial
