import math
from itertools import pairwise

import pytest
from pydantic import ValidationError

from solver_core import InadmissibleError
from solver_core.studies import FrontierRequest, frontier
from tests.support import request_for


def study(preset, changes=None, **settings):
    settings = {"paths": 2000, "time_steps": 100, **settings}
    return frontier(FrontierRequest(**request_for(preset, changes), frontier=settings))


def test_more_caution_gives_less_mean_and_less_risk():
    result = study("profitable")
    for bolder, safer in pairwise(result.rows):
        assert safer.outcome.mean.value < bolder.outcome.mean.value
        assert safer.outcome.std.value < bolder.outcome.std.value
    for row in result.rows:
        assert row.outcome.initial.optimal.stock * row.risk_aversion == pytest.approx(0.559164255)
    assert frontier(result.request) == result


def test_slices_are_the_value_function():
    (row,) = study("profitable", risk_aversions=[0.5], surplus_levels=[-1, 1]).rows
    expected = [-math.exp(-0.835233945 * x - 0.133231225) for x in (-1, 1)]
    assert row.outcome.values == pytest.approx(expected, rel=1e-5)


def test_an_inadmissible_risk_aversion_fails_alone():
    result = study("paper-baseline", risk_aversions=[0.5, 0.7])
    assert result.rows[0].outcome is not None
    assert "lower risk_aversion" in result.rows[1].refusal
    assert "no_solution" in [warning.code for warning in result.warnings]
    with pytest.raises(InadmissibleError):
        study("paper-baseline", risk_aversions=[0.7, 1])


def test_with_no_bond_it_follows_the_projected_strategy():
    result = study("profitable", {"model.bond": None, "method": "projected"}, risk_aversions=[0.5])
    assert result.strategy == "projected"


def test_the_simulations_limits_apply():
    with pytest.raises(ValidationError, match=r"frontier\.paths"):
        study("profitable", paths=1_000_000, time_steps=100_000)
