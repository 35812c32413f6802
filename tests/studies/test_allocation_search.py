"""The search for a risk aversion, on chances of a breach that are given by a formula."""

import math

import pytest

from solver_core.studies.allocation.search import Search, Trial, survey

PATHS = 10_000


def searched(chance, target, most_invested=math.inf):
    """The spread of own funds falls with the risk aversion, as in the model."""

    def trial(gamma):
        std, found = math.hypot(0.2, min(1 / gamma, most_invested)), chance(gamma)
        spread = {"value": std, "standard_error": std / math.sqrt(2 * PATHS)}
        point = {"portfolio": "optimal", "risk_aversion": gamma, "shares": {}}
        point |= {"mean": spread, "std": spread, "one_year_value_at_risk": None}
        variance = max(found * (1 - found), 1 / PATHS)
        risk = {"value": found, "standard_error": math.sqrt(variance / PATHS)}
        outcome = {"point": point, "grid": {}, "trades": [], "risk": risk, "target": target}
        return Trial(risk_aversion=gamma, outcome=outcome)

    trials, to_try = [], survey(1.0)
    while to_try:
        trials += map(trial, to_try)
        to_try = Search(trials, 1.0).next_trials()
    return Search(trials, 1.0).choice()


@pytest.mark.parametrize("remote", [0.0, 0.001])
def test_a_breach_that_is_remote_in_the_whole_survey_does_not_end_the_search(remote):
    choice = searched(lambda gamma: max(remote, 0.4 - 2 * gamma), 0.2)
    assert (choice.status, choice.risk_aversion) == ("met", pytest.approx(0.1, rel=0.02))


def test_nor_does_one_that_is_certain():
    choice = searched(lambda gamma: 1.0 if gamma < 5 else min(1.0, 1 / gamma), 0.1)
    assert (choice.status, choice.risk_aversion) == ("met", pytest.approx(10, rel=0.03))


def test_an_appetite_with_room_left_takes_all_the_risk_that_the_limits_allow():
    choice = searched(lambda gamma: 0.001, 0.1, most_invested=2)
    assert choice[:2] == (0.5, "slack") and not choice.is_boldest


def test_without_limits_it_ends_where_the_range_does():
    choice = searched(lambda gamma: 0.0, 0.1)
    assert choice.status == "slack" and choice.is_boldest


def test_a_breach_that_nothing_avoids_gets_a_cautious_portfolio():
    choice = searched(lambda gamma: 1.0, 0.1)
    assert choice.status == "out_of_reach" and choice.risk_aversion >= 16
