"""The programme at a node against Clarabel, and what limits must do on any balance sheet."""

import numpy as np
import pytest

from benchmarks.plain_sheet import State
from benchmarks.random_sheets import random_sheet
from solver_core import BalanceSheet, InputError, solve
from solver_core.methods.constrained.portfolio import NO_MOMENTS, best_in_states, limits_of
from solver_core.model.problem import Problem
from tests.balance_sheet.sheets import COARSE, codes, holdings, insurer, random_states, solved


def varied_sheet(seed, assets, floor=None):
    """Long-only, with some short sales, or with limits in money; under either set of rules."""
    model = random_sheet(seed, assets, lines=1 + seed % 3, groups=seed % 4)
    funds = model["initial_surplus"]
    if seed % 3 == 1:
        model["limits"]["each"] = {"min_share": -0.1}
    if seed % 3 == 2:
        model["limits"]["each"] |= {"max": 30 * funds}
        model["limits"]["assets"]["asset 1"] = {"max": 0.2 * funds}
    if floor:
        given = {"concentration": 0.02 * funds * (seed % 4 == 1), "operational": 0.03 * funds}
        model["capital"] = {"rules": f"solvency2-{2027 if seed % 2 else 2016}", "given": given}
        model["limits"]["solvency_ratio"] = {"min": floor}
    return model


@pytest.mark.parametrize("floor", [None, 1.7])
@pytest.mark.parametrize(("seed", "assets"), list(enumerate([2, 3, 4, 5, 6, 9, 12, 20, 30])))
def test_the_programme_agrees_with_clarabel(seed, assets, floor):
    rng, sheet = np.random.default_rng(seed), BalanceSheet(**varied_sheet(seed, assets, floor))
    problem, unit = Problem(sheet), 1 / sheet.risk_aversion
    t, y = np.repeat([rng.uniform(0, sheet.horizon, 3), rng.uniform(0.001, 0.09, 3)], 8, axis=1)
    x = sheet.initial_surplus * rng.uniform(-0.5, 2, t.size)
    tolerance, hedge = rng.uniform(0.3, 3, t.size), rng.normal(0, 3, t.size)
    limits = limits_of(problem)
    answers, states = np.empty((limits.answer_rows, t.size)), (t, y, y + sheet.short_rate.shift, x)
    best_in_states(
        problem.market,
        problem.rates,
        limits,
        states,
        unit * tolerance,
        unit * hedge,
        answers,
        NO_MOMENTS,
    )
    for n in range(t.size):
        right = State(sheet, t[n], y[n]).best(x[n] / unit, tolerance[n], hedge[n])
        # Around the least market charge Clarabel itself is only good to the root of its tolerance.
        assert answers[1 : 1 + assets, n] / unit == pytest.approx(
            right, abs=2e-3 if floor else 1e-6
        )


@pytest.mark.parametrize("seed", range(6))
def test_no_lookup_breaks_a_limit_or_a_floor_within_reach(seed):
    floor = 1.6 if seed > 2 else None
    solution = solve({"model": varied_sheet(seed, 5, floor), "numerics": COARSE})
    sheet, (t, r, x) = solution.request.model, random_states(solution, 300)
    found = solution.points(t, r, x)
    for n, held in enumerate(holdings(found).T * sheet.risk_aversion):
        if found["total_assets"][n] > 0:
            state = State(sheet, t[n], r[n] - sheet.short_rate.shift)
            rows, most = state.rules(x[n] * sheet.risk_aversion)
            assert (rows @ held <= most + 1e-7).all()
    if floor:
        ratio, state = found["solvency_ratio"], np.array(found["floor"])
        assert set(state) == {"slack", "binds", "out_of_reach"}
        assert ratio[state != "out_of_reach"].min() >= floor - 1e-8
        assert ratio[state == "out_of_reach"].max() < floor * 1.01


@pytest.mark.parametrize("seed", range(4))
def test_tighter_limits_and_higher_floors_never_raise_the_value(seed):
    model = random_sheet(seed, assets=4, lines=2, groups=1)
    mandate, funds = model.pop("limits"), model["initial_surplus"]
    steps = [
        None,
        {"each": mandate["each"]},
        mandate,
        {**mandate, "solvency_ratio": {"min": 0.01}},
        {**mandate, "solvency_ratio": {"min": 1.8}},
        {**mandate, "solvency_ratio": {"min": 2.4}},
    ]
    solutions = [solve({"model": model, "numerics": {}})]
    solutions += [solve({"model": {**model, "limits": s}, "numerics": COARSE}) for s in steps[1:]]
    states = [0, 0, 1], model["short_rate"]["initial"], funds * np.array([0.7, 1, 1.5])
    worth = np.array([each.points(*states)["certainty_equivalent"] for each in solutions])
    errors = np.array([each.error_estimate.initial.certainty_equivalent for each in solutions])
    assert (np.diff(worth, axis=0) <= (errors[1:] + errors[:-1])[:, None]).all()
    assert worth[-1, 0] < worth[2, 0] - errors[-1]


def test_a_floor_too_low_to_matter_changes_nothing():
    limits = insurer()["limits"] | {"solvency_ratio": {"min": 0.01}}
    rich = insurer(initial_surplus=1200)
    low, none = solve({"model": rich | {"limits": limits}}), solve({"model": rich})
    assert holdings(low.initial) == pytest.approx(holdings(none.initial), abs=0.1)
    assert low.solvency_floor.cost < low.error_estimate.initial.certainty_equivalent < 0.05


def assert_covers(solution, truth, x):
    found, right = (each.point(0, solution.initial.r, x) for each in (solution, truth))
    error = solution.error_estimate.initial
    assert (
        abs(found.certainty_equivalent - right.certainty_equivalent) <= error.certainty_equivalent
    )
    rounding = 1e-7 * found.total_assets
    assert (
        abs(holdings(found) - holdings(right)) <= np.add([*error.holdings.values()], rounding)
    ).all()


def finer(solution):
    steps = solution.request.numerics.model_dump()
    more = {name: 3 * count for name, count in steps.items() if name.endswith("_steps")}
    return solve(solution.request.with_numerics(**more))


@pytest.mark.parametrize("seed", range(30))
def test_the_stated_error_of_exact_covers_the_true_one(seed):
    solution = solve(
        {"model": random_sheet(seed, 2 + seed % 7, 1 + seed % 4, 0) | {"limits": None}}
    )
    assert_covers(solution, finer(solution), solution.initial.x)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_the_stated_error_of_constrained_covers_the_true_one(seed):
    model = varied_sheet(seed, 3 + seed % 3, floor=2.0 if seed > 3 else None)
    numerics = {"time_steps": 32, "rate_steps": 16, "surplus_steps": 56}
    solution = solve({"model": model, "numerics": numerics})
    assert_covers(solution, finer(solution), solution.initial.x)


@pytest.mark.slow
def test_the_stated_error_is_honest_at_the_bend():
    truth = finer(solve({"model": insurer("floor"), "numerics": COARSE | {"surplus_steps": 112}}))
    for x in (470, 500, 515, 540, 600):
        assert_covers(solve({"model": insurer("floor", initial_surplus=x)}), truth, x)
    estimate, x = solved("floor").error_estimate, np.linspace(450, 650, 81)
    found, right = (holdings(each.points(0.5, 0.03, x)) for each in (solved("floor"), truth))
    assert (abs(found - right) / (250 + abs(right))).max() <= estimate.amounts


def test_a_shadow_price_is_what_a_little_more_room_gains():
    """Over a short horizon the state hardly moves, so the gain is the price times the time."""

    def with_room(equity, cash):
        limits = {"each": {"min": 0}, "assets": {"equity": {"max": equity}, "cash": {"min": cash}}}
        return solve({"model": insurer(horizon=0.05, limits=limits), "numerics": COARSE}).initial

    base = with_room(100, 200)
    assert (base.binding["equity"], base.binding["cash"]) == ("max", "min")
    for name, looser in ("equity", with_room(100.1, 200)), ("cash", with_room(100, 199.9)):
        gain = (looser.certainty_equivalent - base.certainty_equivalent) / (0.1 * 0.05)
        assert base.shadow_prices[name] == pytest.approx(gain, rel=0.02)
    assert base.shadow_prices["property"] == 0


def test_the_floors_shadow_price_is_what_a_little_less_capital_gains():
    def with_less(relief):
        model = insurer("floor", horizon=0.002, initial_surplus=540)
        model["capital"]["given"]["loss_absorption"] = relief
        return solve({"model": model, "numerics": COARSE | {"surplus_steps": 200}}).initial

    base, looser = with_less(0), with_less(0.1)
    gain = (looser.certainty_equivalent - base.certainty_equivalent) / (0.1 * 0.002)
    assert (base.floor, base.floor_shadow_price) == ("binds", pytest.approx(gain, rel=0.03))


def test_bounds_in_money_give_way_where_no_portfolio_meets_them():
    limits = {
        "each": {"min_share": 0},
        "assets": {"property": {"min": 300}, "equity": {"min_share": 0.1, "max": 200}},
    }
    solution = solve({"model": insurer(limits=limits), "numerics": COARSE})
    reserves = solution.initial.reserves
    small, usual, large = (solution.point(0, 0.025, total - reserves) for total in (200, 500, 2500))
    assert holdings(small) == pytest.approx([0, 0, 20, 180], abs=1e-6)
    assert usual.optimal.holdings["property"] == 300
    assert large.optimal.holdings["equity"] == pytest.approx(250)
    insolvent = solution.point(0, 0.025, -100 - reserves)
    assert holdings(insolvent) == pytest.approx(0, abs=1e-9)
    assert insolvent.optimal.shares["cash"] is None


@pytest.mark.parametrize(
    ("limits", "named", "innocent"),
    [
        (
            {
                "each": {"min_share": 0},
                "assets": {"equity": {"min_share": 0.3}, "cash": {"min_share": 0.03}},
                "groups": [{"name": "growth", "of": ["equity", "property"], "max_share": 0.25}],
            },
            ["assets.equity.min_share", '"property" at least 0% (limits.each', "groups.growth.max"],
            "cash",
        ),
        ({"each": {"max_share": 0.15}}, ['"cash" at most 15% = 216', '"equity"'], "min"),
        ({"assets": {"equity": {"min": 300, "max_share": 0.1}}}, ["least 300", "144"], "cash"),
        ({"each": {"max": 5}, "assets": {"equity": {"min": 9}}}, ["limits.each.max"], "share"),
    ],
)
def test_limits_that_no_portfolio_meets_are_named(limits, named, innocent):
    with pytest.raises(InputError) as refusal:
        solve({"model": insurer(limits=limits)})
    assert refusal.value.pointer == "/model/limits"
    assert all(text in str(refusal.value) for text in named)
    assert innocent not in str(refusal.value)


def test_own_funds_under_the_floor_get_the_least_capital_and_the_shortfall():
    solution = solve({"model": insurer("floor", initial_surplus=450), "numerics": COARSE})
    point, sheet = solution.initial, solution.request.model
    assert {"own_funds_under_floor", "floor_out_of_reach"} <= codes(solution)
    assert holdings(point) == pytest.approx(250 * State(sheet, 0, 0.025).best(1.8, 1, 0), abs=0.1)
    assert solution.solvency_floor.shortfall == pytest.approx(1.6 * point.scr - 450)
    enough = solution.point(0, 0.025, 450.01 + solution.solvency_floor.shortfall)
    assert enough.floor == "binds"


def test_a_bar_on_borrowing_alone_forces_no_short_sale_in_a_deficit():
    model = insurer(assets=insurer()["assets"][2:3], lines=[], correlations=None, current=None)
    model["limits"] = {"assets": {"cash": {"min_share": 0}}}
    solution = solve({"model": model, "numerics": COARSE})
    assert holdings(solution.point(0, 0.025, -500)) == pytest.approx(0, abs=1e-9)


def test_a_hedging_bond_is_known_by_a_volatility_in_percent():
    model = insurer("free")
    model["assets"][0]["volatility"] = "0%"
    assert solve({"model": model}).request.method == "exact"


def test_without_a_hedging_bond_the_method_is_constrained():
    model = insurer("free")
    model["assets"][0]["volatility"] = 0.001
    solution = solve({"model": model, "numerics": COARSE})
    assert solution.request.method == "constrained"
    assert holdings(solution.initial) == pytest.approx(holdings(solved("free").initial), rel=0.01)


@pytest.mark.slow
def test_a_sharp_bend_gets_the_steps_that_it_needs():
    model = insurer("floor", risk_aversion=0.008656)
    model["limits"]["solvency_ratio"]["min"] = 1.5
    assert "large_discretisation_error" not in codes(solve({"model": model}))


def test_room_to_sell_short_is_priced_without_relief_of_capital():
    """A short sale frees no capital, so it pays only where the asset is bad in itself."""

    def with_room(name, room):
        model = insurer("floor", horizon=0.002, initial_surplus=505)
        model["assets"][2]["risk_premium"], model["assets"][3]["risk_premium"] = 0.005, -0.02
        model["limits"] |= {"assets": {name: {"min_share": -room}}}
        return solve({"model": model, "numerics": COARSE | {"surplus_steps": 200}}).initial

    base = with_room("equity", 0)
    assert (base.floor, base.binding["equity"], base.binding["property"]) == ("binds", "min", "min")
    for name in "equity", "property":
        gain = with_room(name, 1e-4).certainty_equivalent - base.certainty_equivalent
        gain /= 1e-4 * base.total_assets * 0.002
        assert base.shadow_prices[name] == pytest.approx(gain, rel=0.03, abs=2e-4)


@pytest.mark.parametrize("seed", [3, 11])
def test_the_lowest_rate_has_the_holdings_of_just_above_it_whatever_was_looked_up_before(seed):
    solution = solve({"model": varied_sheet(seed, 5), "numerics": COARSE})
    sheet, (t, _, x) = solution.request.model, random_states(solution, 400)
    lowest, above = (solution.points(t, sheet.short_rate.shift + y, x) for y in (0, 1e-10))
    assert holdings(lowest) == pytest.approx(holdings(above), abs=1e-3 * sheet.initial_surplus)


def test_a_coarse_grid_is_told_which_steps_to_add():
    numerics = {"time_steps": 40, "rate_steps": 24, "surplus_steps": 12}
    warnings = solve({"model": insurer(), "numerics": numerics}).warnings
    assert any("above all surplus_steps, which is 12" in each.message for each in warnings)


def test_the_corner_at_zero_total_assets_is_flagged():
    fund = insurer(initial_surplus=0, lines=[], correlations=None, current=None, capital=None)
    assert "near_zero_assets" in codes(solve({"model": fund, "numerics": COARSE}))
