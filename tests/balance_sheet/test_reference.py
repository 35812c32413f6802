"""The general insurer against other solvers: one spectral, one with an optimiser at every node."""

import numpy as np
import pytest

from benchmarks.plain_sheet import solve_plainly
from benchmarks.random_sheets import random_sheet
from solver_core import BalanceSheet, solve
from tests.balance_sheet.sheets import REFERENCE, codes, holdings, insurer, solved
from tests.support import scaled_error


@pytest.mark.parametrize("variant", ["free", "run_off"])
def test_exact_meets_the_spectral_solver(variant):
    for right in REFERENCE["solutions"][variant]:
        point = solved(variant).point(right["t"], right["r"], right["x"])
        assert point.A == pytest.approx(right["A"], rel=2e-8)
        assert scaled_error(point.F, right["F"]) < 1e-6
        assert point.reserves == pytest.approx(right["reserves"], rel=1e-7)
        assert point.optimal.holdings == pytest.approx(right["holdings"], abs=0.01)
        assert point.optimal.cash == pytest.approx(right["cash"], abs=0.01)


@pytest.mark.parametrize("variant", ["mandate", "floor"])
def test_constrained_meets_the_finite_difference_solver(variant):
    assert codes(solved(variant)) == {"capital_left_at_zero"}
    for right in REFERENCE["solutions"][variant]:
        point = solved(variant).point(right["t"], right["r"], right["x"])
        held = pytest.approx(right["holdings"], abs=0.005 * point.total_assets)
        worth = pytest.approx(right["certainty_equivalent"], abs=0.001 * right["x"])
        assert (point.optimal.holdings, point.certainty_equivalent) == (held, worth)


def test_the_parts_add_up_and_the_reserves_are_matched():
    solution = solved("free")
    point, implied = solution.initial, solution.implied
    parts = "myopic", "rate_hedge", "liability_hedge", "reserve_hedge", "surplus_hedge"
    assert sum(holdings(point, part) for part in parts) == pytest.approx(holdings(point))
    assert sum(point.optimal.shares.values()) == pytest.approx(1)
    up, down = (solution.point(0, point.r + move, point.x).reserves for move in (1e-5, -1e-5))
    matched = (
        holdings(point, "reserve_hedge")[0] * implied.assets["government bonds"].rate_sensitivity
    )
    assert matched == pytest.approx((down - up) / 2e-5, rel=1e-7)


def test_the_floor_is_planned_for_before_it_binds():
    planned, free = solved("floor").initial, solved("mandate").initial
    assert (planned.floor, planned.floor_shadow_price) == ("slack", 0)
    assert planned.optimal.holdings["equity"] < 0.8 * free.optimal.holdings["equity"]
    floor = solved("floor").solvency_floor
    lost = free.certainty_equivalent - planned.certainty_equivalent
    assert (floor.cost, floor.shortfall) == (pytest.approx(lost, abs=0.01), 0)


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "floor"), [(1, None), (2, None), (3, 1.8)])
def test_a_random_sheet_meets_the_plain_solver(seed, floor):
    model = random_sheet(seed, assets=4, lines=2, groups=1) | {"horizon": 2}
    model["limits"]["solvency_ratio"] = floor and {"min": floor}
    sheet, solution = BalanceSheet(**model), solve({"model": model})
    funds = sheet.initial_surplus * (1 + 0.6 * np.sinh(np.linspace(-1.45, 1.45, 27)))
    levels = 0.07 * (1 - np.cos(np.linspace(0.2, np.pi, 4)))
    plain = solve_plainly(sheet, funds, levels, steps=64)
    for x in sheet.initial_surplus * np.array([0.8, 1, 1.3]):
        point, (worth, held) = solution.point(0, sheet.short_rate.initial, x), plain(x)
        assert point.certainty_equivalent == pytest.approx(worth, abs=0.001 * x)
        assert holdings(point) == pytest.approx(held, abs=0.005 * point.total_assets)


def test_wide_limits_give_the_answer_of_exact():
    wide = solve({"model": insurer("run_off", limits={"each": {"min": -1e6, "max": 1e6}})})
    free, error = solved("run_off").initial, wide.error_estimate.initial
    gap = abs(wide.initial.certainty_equivalent - free.certainty_equivalent)
    assert gap <= error.certainty_equivalent < 0.1
    assert holdings(wide.initial) == pytest.approx(holdings(free), abs=0.1)
    assert set(wide.initial.binding.values()) == {"none"}
