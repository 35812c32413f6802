"""What the opening may claim. These tests draw no charts, so they can cover many cases."""

import pytest

from solver_core import solve
from solver_core.reports import advice, comparison, gains, inputs, trust
from solver_core.reports.assets import money_for
from solver_core.reports.document import render
from solver_core.reports.holdings import without_limits
from solver_core.reports.numbers import Money
from solver_core.schema import Notice, no_progress
from solver_core.simulation.results import Estimate
from tests.reports.reading import COARSE, Report, long_only, number, profitable, simulated
from tests.support import request_for

MONEY = Money.fitting(1)


def page_of(blocks):
    return Report(render("", "", {"Section": list(blocks)}))


def opening(request, result=None):
    solution = solve(request)
    unlimited = without_limits(solution, no_progress)
    return page_of(advice.advice(solution, unlimited, result, money_for(solution.summary())))


@pytest.fixture(scope="module")
def pair():
    return simulated("profitable", strategies=["cash", "optimal"])


def edited(result, name, **changes):
    strategies = {**result.strategies, name: result.strategies[name].model_copy(update=changes)}
    return result.model_copy(update={"strategies": strategies})


def with_gain(result, value, error):
    estimate = Estimate(value=value, standard_error=error)
    gain = result.strategies["optimal"].gains["cash"]
    gain = gain.model_copy(update={"certainty_equivalent": estimate})
    return edited(result, "optimal", gains={"cash": gain})


@pytest.mark.parametrize(
    ("value", "error", "start"),
    [
        (0.3, 0.01, "It does better than holding cash (by 0.300 ± 0.020)."),
        (-0.3, 0.01, "It does worse than holding cash (by 0.300 ± 0.020). No allowed strategy"),
        (0.0023, 0.0009, "It does better than holding cash (by 0.0023 ± 0.0018)."),
        (0.019, 0.01, "The paths cannot tell it apart from holding cash."),
        (-0.019, 0.01, "The paths cannot tell it apart from holding cash."),
        (1e-16, 1e-18, "It does the same as holding cash."),
        (0.3, None, "It could not be compared reliably with holding cash"),
        (None, None, "It could not be compared reliably with holding cash"),
    ],
)
def test_only_a_gain_beyond_its_margin_is_claimed(pair, value, error, start):
    text = gains.summary(with_gain(pair, value, error), "optimal", MONEY)
    assert text.startswith(start)
    assert ("±" in text) == ("(by" in start)


def test_an_unreliable_gain_has_no_figure_in_the_table(pair):
    table = gains.table(with_gain(pair, 0.3, None), "optimal", MONEY)
    assert page_of([table]).row("All cash", 2) == ["n/a", "Not reliably measured"]


def test_minus_infinity_is_said_and_never_given_a_figure():
    result = simulated("paper-baseline", strategies=["cash", "myopic", "optimal"])
    assert "has no figure" in gains.summary(result, "optimal", MONEY)
    of_myopic = gains.summary(result, "myopic", MONEY)
    assert "cannot be ranked against holding cash" in of_myopic
    assert "so it does worse than the optimal strategy" in of_myopic
    table = page_of([comparison.outcomes(result, "optimal", MONEY)])
    assert table.row("All cash", 5)[0] == "−∞"
    assert number(table.row("Optimal", 5)[0]) == pytest.approx(-11.7, abs=0.15)


def test_a_high_risk_of_ruin_is_part_of_the_recommendation(pair):
    text = opening(request_for("profitable"), pair).text
    own, cash = (pair.strategies[name].ruin_probability.value for name in ("optimal", "cash"))
    assert "The risk of ruin is high." in text
    assert f"on {own:.1%} of the paths, against {cash:.1%} when holding cash" in text


def test_short_positions_and_borrowing_are_said_in_words():
    baseline = opening(request_for("paper-baseline")).text
    assert (
        "hold 1.118 in the stock, sell 5.424 of the bond short and keep 5.306 in cash" in baseline
    )
    assert "is −11.708: the sure surplus in 10 years" in baseline
    assert "That is less than today's surplus" in baseline
    assert "borrow 0.375 at the short rate" in opening(request_for("profitable")).text
    assert "With a deficit of 2.000" in opening(profitable({"model.initial_surplus": -2})).text


def test_published_is_not_a_recommendation():
    request = request_for("paper-baseline", {"method": "published"})
    assert advice.heading(solve(request)) == "No recommendation"
    text = opening(request).text
    assert text.strip().startswith("Do not invest on these figures.")
    assert "certainty equivalent" not in text


@pytest.mark.parametrize(("bond", "better"), [({"maturity": 15}, "exact"), (None, "constrained")])
def test_projected_names_the_better_method_and_withholds_its_own_value(bond, better):
    text = opening(profitable({"method": "projected", "model.bond": bond})).text
    assert f"does not find the best strategy. The method {better} does" in text
    assert "certainty equivalent" not in text
    assert ("in the bond" in text) == bool(bond)


def test_a_bond_amount_that_does_not_exist_is_explained():
    report = opening(profitable({"model.short_rate.initial": 0}))
    assert "No amount can be given for the bond" in report.text
    assert report.row("Bond", 2) == report.row("Cash", 2) == ["n/a", "n/a"]


def test_limits_say_what_binds_and_what_it_costs_and_the_parts_add_up():
    report, cost = opening(long_only()), solve(long_only()).cost_of_limits
    assert report.row("Stock", 1) == [
        f"at most {long_only()['model']['limits']['stock']['max']:.3f}"
    ]
    assert f"the limits cost {cost.certainty_equivalent:.3f} of certainty equivalent" in report.text
    for asset in ("Stock", "Bond"):
        *parts, total = map(number, report.row(asset, 6))
        assert sum(parts) == pytest.approx(total, abs=3e-3)


def test_limits_too_wide_to_bind_are_not_given_a_cost():
    text = opening(long_only({"model.limits": {"stock": {"max": 1000}}})).text
    assert "No limit on a holding binds today" in text
    assert "cost less than the computation can measure" in text


def test_reinsurance_says_what_is_kept_and_whether_that_was_chosen():
    retention = solve(request_for("reinsured")).initial.retention
    best = opening(request_for("reinsured")).row("Liabilities", 3)
    assert best == [f"{retention:.4g}", "40.0%", "Today's best choice"]
    treaty = {"kind": "quota_share", "retained_share": 0.6, "loading": 0.3}
    given = opening(profitable({"model.reinsurance": treaty})).row("Liabilities", 3)
    assert given == ["60.0%", "30.0%", "As given, not optimised"]


def test_no_limits_have_no_cost():
    assert "limit" not in opening(profitable({"method": "constrained", "numerics": COARSE})).text


def test_every_benchmark_says_what_it_holds():
    result = simulated(long_only({"numerics": COARSE}), paths=50, time_steps=10)
    held, table = result.constant_amounts, gains.table(result, "optimal", MONEY)
    notes = {row[0].text: row[0].note for row in table.rows}
    assert (
        f"{held.stock:.3f} in the stock, {held.bond:.3f} in the bond and the rest"
        in notes["Constant"]
    )
    assert notes["Clipped"] == "holds the optimum without limits, cut off at the limits"
    assert all(note.startswith("holds ") for note in notes.values())


def test_a_grave_warning_comes_first_and_reaches_the_opening():
    mild, grave = (Notice(code=c, message=c) for c in ("high_leverage", "value_check_failed"))
    assert trust.merged([mild], [mild, grave]) == [grave, mild]
    assert "Do not rely on these figures" in page_of(trust.grave_doubts([mild, grave])).text
    assert not list(trust.grave_doubts([mild]))


def test_inputs_are_exact_and_long_lists_are_summarised():
    law = {"kind": "empirical", "amounts": [n / 1000 for n in range(1, 2001)]}
    changes = {"model.liabilities.claim_size": law, "model.short_rate.initial": 0.041234}
    result = simulated(profitable(changes), strategies=["cash"], paths=2, seed=2**63 - 1)
    groups = inputs.describe(result.request).groups
    assert groups["Short rate"]["Rate today"] == "4.1234%"
    assert groups["Insurance business"]["Observed claims"] == "2,000 values, from 0.001 to 2"
    assert groups["Simulation"]["Seed"] == str(2**63 - 1)
