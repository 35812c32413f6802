import math

import pytest
from pydantic import ValidationError

from solver_core import InadmissibleError, solve
from solver_core.capital import capital
from solver_core.model.problem import Problem
from solver_core.simulation import simulate
from solver_core.studies import AllocationRequest, allocate
from solver_core.studies.allocation.robustness import premiums_of, with_premiums
from tests.balance_sheet.sheets import codes
from tests.studies.decisions import FEW, decided, first_page, question
from tests.support import request_for

LOSS = {"kind": "one_year_loss", "at_most": 150}
BREACH = {"kind": "breach_probability", "ratio": 1.3, "at_most": 0.2}


def on_fresh_paths(result, **settings):
    simulation = FEW | {"paths": 40_000, "seed": 99, "strategies": ["current", "optimal"]}
    request = {**dict(result.solution.request), "simulation": simulation | settings}
    return simulate(request).strategies


def assert_near(fresh, target, found):
    """The risk aversion was fitted to other paths, so both sets' errors count."""
    assert abs(fresh.value - target) < 3.5 * math.hypot(fresh.standard_error, found.standard_error)


def test_the_same_risk_holds_on_fresh_paths():
    result = decided()
    fresh = on_fresh_paths(result)
    assert result.appetite.status == "met"
    # Paired paths cancel nearly all of the error.
    assert fresh["optimal"].std.value == pytest.approx(fresh["current"].std.value, rel=0.015)
    assert_near(
        fresh["optimal"].gains["current"].certainty_equivalent, result.gain.value, result.gain
    )


def test_a_one_year_loss_holds_on_fresh_paths():
    result = allocate(question(appetite=LOSS))
    assert result.proposed.one_year_value_at_risk.value == result.appetite.achieved.value <= 150
    fresh = on_fresh_paths(result)["optimal"].one_year_value_at_risk
    assert_near(fresh, 150, result.appetite.achieved)


@pytest.mark.parametrize("period", ["within_a_year", "before_horizon"])
def test_a_chance_of_a_breach_holds_on_fresh_paths(period):
    result = allocate(question(appetite=BREACH | {"period": period}))
    assert result.appetite.status == "met"
    fresh = on_fresh_paths(result, solvency_levels=[1.3])["optimal"].solvency.under_levels[0]
    assert_near(getattr(fresh, period), 0.2, result.appetite.achieved)


@pytest.mark.parametrize("stated", [{"risk_aversion": 0.004}, {"appetite": LOSS}])
def test_holding_the_optimum_already_gives_no_trades(stated):
    first = allocate(question(**stated))
    again = allocate(question(**stated, current=first.proposed.holdings))
    assert max(map(abs, first.trades.values())) > 10
    assert set(again.trades.values()) == {0}
    assert again.gain.from_constant_shares.value == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(("variant", "way"), [("mandate", -1), ("floor", 1)])
def test_the_same_risk_asked_again_keeps_the_proposal_and_tells_the_risk_of_the_rule(variant, way):
    first = decided() if variant == "mandate" else allocate(question(variant))
    held = {name: round(amount, 1) for name, amount in first.proposed.holdings.items()}
    again = allocate(question(variant, current=held))
    assert max(map(abs, again.trades.values())) < 5e-4 * again.total_assets
    assert again.risk_aversion == pytest.approx(first.risk_aversion, rel=2e-3)
    today, by_rule = again.current.std.value, again.proposed.std.value
    assert again.proposed_held_constant.std.value == pytest.approx(today, rel=1e-3)
    assert way * (by_rule - today) > 0
    assert (again.appetite.target, again.appetite.achieved.value) == (today, by_rule)
    assert again.appetite.status == "already_optimal" and "appetite_already_optimal" in codes(again)
    page = first_page(again)
    assert "Make no trade now" in page and "the same risk as today" not in page
    assert f"Following the rule {'adds' if way > 0 else 'cuts'} risk" in page


@pytest.mark.parametrize("move", [1.5, -6])
def test_a_small_move_in_prices_brings_only_a_small_trade(move):
    held = dict(decided().proposed.holdings)
    held["equity"] += move
    again = allocate(question("mandate", current=held))
    assert max(map(abs, again.trades.values())) < 1.2 * abs(move)
    assert again.trades["equity"] == pytest.approx(-move, rel=0.2)


def test_with_a_flat_rate_the_gain_and_its_robustness_have_closed_forms():
    """From cash, the optimum gains T s²/2γ at a Sharpe ratio s, and nothing if s is halved."""
    flat = {"initial": 0.03, "mean_reversion": 1, "long_run_mean": 0.03, "volatility": 1e-10}
    model = {"horizon": 2, "risk_aversion": 0.02, "initial_surplus": 200, "short_rate": flat}
    stock = {"name": "stock", "volatility": 0.2, "risk_premium": 0.04}
    bond = {"name": "bond", "volatility": 0, "tenor": 5}
    assets = [stock | {"premium_standard_error": 0.03}, bond]
    request = {"model": model | {"assets": assets, "current": {}}}
    result = allocate(request | {"simulation": {"paths": 4000, "time_steps": 100}})

    held, gain = 0.04 / 0.2**2 / 0.02 * math.exp(-0.06), 2 * 0.2**2 / (2 * 0.02)
    assert result.trades["stock"] == pytest.approx(held, rel=1e-4)
    assert result.gain.value == pytest.approx(gain, rel=2e-3)
    assert result.gain.basis_points.value == pytest.approx(1e4 * gain / 200 / 2, rel=2e-3)
    assert result.proposed.expected_return == pytest.approx(0.03 + 0.04 * held / 200, rel=1e-4)
    assert result.robustness.gain_at_half_premiums.value == pytest.approx(0, abs=2e-3 * gain)
    (shift,) = result.robustness.premiums
    assert (shift.name, shift.basis) == ("stock", "standard_error")
    assert shift.higher["stock"] == pytest.approx(0.75 * held / 200, rel=1e-4)
    assert shift.lower["stock"] == pytest.approx(-0.75 * held / 200, rel=1e-4)


def test_the_parts_agree_with_each_other_and_with_the_other_computations():
    result = decided()
    gain, now, then = result.gain, result.current, result.proposed
    assert gain.value == pytest.approx(
        gain.from_constant_shares.value + gain.from_dynamic_rule.value
    )
    assert gain.value == pytest.approx(
        then.certainty_equivalent.value - now.certainty_equivalent.value
    )
    assert gain.value > 4 * gain.standard_error
    solution = solve(result.solution.request)
    assert then.holdings == solution.initial.optimal.holdings
    assert then.solvency_ratio == pytest.approx(solution.initial.solvency_ratio)
    assert now.scr == capital({"model": result.request.model}).scr
    # 650 at 8 years and 430 at 5, against reserves of 840.3 at 2.358.
    assert now.duration_gap == pytest.approx((5200 + 2150 - 840.3 * 2.358) / 1440.3, abs=2e-3)
    assert then.one_year_tail_value_at_risk.value > then.one_year_value_at_risk.value
    assert len(result.ladder) == 21
    for rung in result.ladder:
        point = solution.point(0, rung.short_rate, rung.own_funds)
        assert rung.shares == pytest.approx(point.optimal.shares)
    kinds = [point.portfolio for point in result.frontier]
    assert (kinds.count("proposed"), kinds[-1]) == (1, "current")
    # Once the mandate caps the risk, the points are the same but for rounding.
    means = [round(point.mean.value) for point in result.frontier[:-1]]
    assert means == sorted(means)


def test_the_solver_gives_the_gain_that_too_few_paths_cannot_measure():
    result = allocate(question("mandate", simulation={"paths": 100}, risk_aversion=0.02))
    assert (result.gain.source, result.robustness.source) == ("solver", "solver")
    names = ["current", "constant_shares", "optimal"]
    # The solver trades continuously, so the steps have to be short.
    fresh = on_fresh_paths(
        result, time_steps=500, strategies=names, constant_shares=result.proposed.shares
    )
    parts = result.gain.from_constant_shares, result.gain.from_dynamic_rule
    for solved, worse, better in zip(parts, names, names[1:], strict=False):
        assert_near(fresh[better].gains[worse].certainty_equivalent, solved.value, solved)
    worths = [side.certainty_equivalent.value for side in (result.current, result.proposed)]
    assert result.gain.value == pytest.approx(worths[1] - worths[0])
    # The proposal sells risk, which costs less where risk earns less.
    assert result.robustness.gain_at_half_premiums.value > parts[0].value > 5


def test_a_gain_from_the_rule_alone_is_not_judged_by_constant_shares():
    optimum = solve({"model": question(risk_aversion=0.025)["model"]}).initial.optimal.holdings
    result = allocate(question(simulation={"paths": 100}, risk_aversion=0.025, current=optimum))
    assert result.gain.from_dynamic_rule.value > 0.1
    assert (result.robustness.source, result.robustness.gain_survives) == ("solver", None)


def test_a_premium_that_is_moved_gives_the_shares_of_a_whole_solve():
    result = decided()
    shift = next(each for each in result.robustness.premiums if each.name == "equity")
    request = result.solution.request.model_dump()
    request["model"]["assets"][2]["risk_premium"] *= 0.75
    shares = solve(request).initial.optimal.shares
    expected = {name: share - result.proposed.shares[name] for name, share in shares.items()}
    assert shift.lower == pytest.approx(expected, abs=1e-9)
    assert shift.lower["equity"] < -0.01


def test_moving_the_term_premium_leaves_todays_prices_alone():
    model = decided().solution.request.model
    halved = with_premiums(model, {"rate": premiums_of(model)["rate"] / 2})
    assert halved.short_rate.market_price_of_risk == -0.02
    assert Problem(halved).total_assets == pytest.approx(Problem(model).total_assets, rel=1e-12)


def test_the_gain_is_net_of_trading_costs():
    def with_cost(cost):
        costs = dict.fromkeys(["government bonds", "corporate bonds"], cost)
        trading = {"rebalancing": {"frequency": "yearly", "costs": costs}}
        return allocate(question(simulation=trading, risk_aversion=0.004))

    free, dear = with_cost(0.0), with_cost(0.01)
    first = 0.01 * sum(abs(dear.trades[name]) for name in ("government bonds", "corporate bonds"))
    assert dear.proposed.trading.first_trade_cost == pytest.approx(first, rel=0.02)
    assert free.gain.value - dear.gain.value > first > 1


def test_a_limit_that_forces_risk_is_named_and_so_is_what_breaks_it_today():
    request = question("mandate", LOSS | {"at_most": 120})
    request["model"]["limits"] = {"assets": {"equity": {"min_share": 0.3}}}
    request["model"]["risk_aversion"] = 0.01
    result = allocate(request)
    assert (result.appetite.status, result.appetite.limited_by) == ("out_of_reach", ["equity"])
    losses = [point.one_year_value_at_risk.value for point in result.frontier[:-1]]
    found = result.appetite.achieved
    assert 120 < found.value <= min(losses) + found.standard_error
    assert result.mandate_breaches == pytest.approx({"equity": 145 - 0.3 * result.total_assets})
    assert {"appetite_out_of_reach", "current_breaks_mandate"} <= codes(result)


def test_risk_that_no_allocation_removes_is_put_down_to_the_business():
    found = allocate(question(appetite=LOSS | {"at_most": 10})).appetite
    assert (found.status, found.limited_by) == ("out_of_reach", [])
    assert "insurance business" in found.reason


def test_an_appetite_that_the_mandate_cannot_use_up_names_the_limits():
    found = allocate(question("mandate", LOSS | {"at_most": 500})).appetite
    assert found.status == "slack"
    assert {"equity", "growth"} <= set(found.limited_by)


def test_the_articles_form_is_all_in_cash_unless_it_says_what_it_holds():
    request = request_for("profitable", {"model.horizon": 2, "simulation": FEW})
    from_cash = allocate(request)
    assert (from_cash.appetite, from_cash.current.shares["cash"]) == (None, 1)
    assert "current_taken_as_cash" in codes(from_cash)
    assert (
        from_cash.proposed.holdings["stock"]
        == solve(from_cash.solution.request).initial.optimal.stock
    )
    request["model"] |= {"current": {"stock": 0.5}, "risk_aversion": None}
    same_risk = allocate(request)
    assert same_risk.current.holdings == {"stock": 0.5, "bond": 0}
    assert same_risk.request.appetite.kind == "same_risk"


def test_a_risk_aversion_that_is_given_and_inadmissible_is_refused_as_in_a_solve():
    with pytest.raises(InadmissibleError):
        allocate(request_for("profitable", {"model.risk_aversion": 5, "simulation": FEW}))


@pytest.mark.parametrize(
    ("request_", "place", "words"),
    [
        (question(current=None), ("model", "current"), "today's holdings"),
        (question(appetite=LOSS, horizon=0.5), ("model", "horizon"), "at least a year"),
        (question(appetite=BREACH, capital=None), ("appetite", "kind"), "model.capital"),
        (question(appetite=BREACH | {"at_most": 1e-4}), ("simulation", "paths"), "100,000"),
        (
            question(simulation={"rebalancing": {"costs": {"equty": 0.01}}}),
            ("simulation", "rebalancing", "costs", "equty"),
            'Did you mean "equity"',
        ),
        (request_for("profitable", {"method": "projected"}), ("method",), "Leave method out"),
        (
            request_for("profitable", {"model.current": {"bonds": 1}}),
            ("model", "current", "bonds"),
            "bond",
        ),
    ],
)
def test_a_question_that_cannot_be_answered_names_the_field_and_the_remedy(request_, place, words):
    with pytest.raises(ValidationError) as refused:
        AllocationRequest.model_validate(request_)
    (error,) = refused.value.errors()
    assert error["loc"] == place
    assert words in error["msg"]
