"""The search, on risks that are known functions of the risk aversion."""

import math
from types import SimpleNamespace

import pytest

from solver_core import Numerics
from solver_core.simulation.results import Estimate
from solver_core.studies.allocation.search import Outcome, Search, Trial, survey

ERROR = 0.01


def searched(risk_of, target):
    def trial(gamma):
        if (risk := risk_of(gamma)) is None:
            return Trial(risk_aversion=gamma, refusal="inadmissible")
        risk = Estimate(value=risk, standard_error=ERROR)
        point = SimpleNamespace(std=risk)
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


def test_it_closes_in_on_the_edge_of_what_can_be_solved_and_says_why():
    choice, _ = searched(lambda g: 1 / g if g < 1.5 else None, 0.1)
    assert (choice.status, choice.refusal) == ("out_of_reach", "inadmissible")
    assert 1.3 < choice.risk_aversion < 1.5


def test_it_goes_below_a_survey_that_is_all_refused():
    choice, _ = searched(lambda g: 1 / g if g < 0.2 else None, 10.0)
    assert choice.risk_aversion == pytest.approx(0.1, rel=0.01)
