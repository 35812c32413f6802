"""The search, on risks that are known functions of the risk aversion."""

import math
from types import SimpleNamespace

import pytest

from solver_core import Numerics
from solver_core.simulation.results import Estimate
from solver_core.studies.allocation.search import Outcome, Search, Trial, survey

ERROR, PATHS = 0.01, 10_000


def searched(risk_of, target, error_of=lambda risk: ERROR, std_of=None):
    def trial(gamma):
        if (risk := risk_of(gamma)) is None:
            return Trial(risk_aversion=gamma, refusal="inadmissible")
        risk = Estimate(value=risk, standard_error=error_of(risk))
        point = SimpleNamespace(std=std_of(gamma) if std_of else risk)
        outcome = Outcome.model_construct(point=point, grid=Numerics(), risk=risk, target=target)
        return Trial(risk_aversion=gamma, outcome=outcome)

    trials, to_try = [], survey(1.0)
    while to_try:
        trials += map(trial, to_try)
        search = Search(trials, 1.0)
        to_try = search.next_trials()
    return search.choice(), len(trials)


@pytest.mark.parametrize("gamma", [0.02, 0.1, 0.7, 1.0, 3.0, 9.0, 20.0])
def test_the_target_is_met_from_within_wherever_it_lies(gamma):
    def risk(g):
        return math.hypot(1, 5 / g)

    choice, trials = searched(risk, risk(gamma))
    assert choice.status == "met"
    assert -ERROR <= risk(choice.risk_aversion) - risk(gamma) <= 0
    assert trials <= 12


def test_of_two_risk_aversions_that_meet_it_the_bolder_is_taken():
    choice, _ = searched(lambda g: g + 1 / g, 2.9)
    assert choice.risk_aversion == pytest.approx(0.4, rel=0.01)


def test_out_of_reach_it_finds_the_least_risk_between_trials():
    choice, _ = searched(lambda g: g / 2.8 + 2.8 / g, 1.0)
    assert choice.status == "out_of_reach"
    assert choice.risk_aversion == pytest.approx(2.8, rel=0.1)


def test_where_limits_cap_the_risk_the_least_extreme_risk_aversion_is_taken():
    choice, trials = searched(lambda g: min(1 / g, 2.0), 5.0)
    assert (choice.status, choice.risk_aversion, trials) == ("slack", 0.5, 5)


def test_and_so_it_is_where_they_pin_the_risk_on_the_target():
    choice, _ = searched(lambda g: 2.0, 2.0)
    assert (choice.status, choice.risk_aversion) == ("met", 1.0)


def test_it_closes_in_on_the_edge_of_what_can_be_solved_and_says_why():
    choice, _ = searched(lambda g: 1 / g if g < 1.5 else None, 0.1)
    assert (choice.status, choice.refusal) == ("out_of_reach", "inadmissible")
    assert 1.3 < choice.risk_aversion < 1.5


def test_it_goes_below_a_survey_that_is_all_refused():
    choice, _ = searched(lambda g: 1 / g if g < 0.2 else None, 10.0)
    assert choice.risk_aversion == pytest.approx(0.1, rel=0.01)


def breach_searched(chance, target, most_invested=math.inf):
    """The spread of own funds falls with the risk aversion, as in the model."""

    def spread(gamma):
        std = math.hypot(0.2, min(1 / gamma, most_invested))
        return Estimate(value=std, standard_error=std / math.sqrt(2 * PATHS))

    def error(found):
        return math.sqrt(max(found * (1 - found), 1 / PATHS) / PATHS)

    return searched(chance, target, error, spread)[0]


@pytest.mark.parametrize("remote", [0.0, 0.001])
def test_a_breach_that_is_remote_in_the_whole_survey_does_not_end_the_search(remote):
    choice = breach_searched(lambda gamma: max(remote, 0.4 - 2 * gamma), 0.2)
    assert (choice.status, choice.risk_aversion) == ("met", pytest.approx(0.1, rel=0.02))


def test_nor_does_a_breach_that_is_certain():
    choice = breach_searched(lambda gamma: 1.0 if gamma < 5 else min(1.0, 1 / gamma), 0.1)
    assert (choice.status, choice.risk_aversion) == ("met", pytest.approx(10, rel=0.03))


def test_an_appetite_with_room_left_takes_all_the_risk_that_the_limits_allow():
    choice = breach_searched(lambda gamma: 0.001, 0.1, most_invested=2)
    assert choice[:2] == (0.5, "slack") and not choice.is_boldest


def test_without_limits_it_ends_where_the_range_does():
    choice = breach_searched(lambda gamma: 0.0, 0.1)
    assert choice.status == "slack" and choice.is_boldest


def test_a_breach_that_nothing_avoids_gets_a_cautious_portfolio():
    choice = breach_searched(lambda gamma: 1.0, 0.1)
    assert choice.status == "out_of_reach" and choice.risk_aversion >= 16
