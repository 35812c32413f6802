"""Which strategies a request has, and what it is told when it cannot be run."""

import pytest
from pydantic import ValidationError

from solver_core import InadmissibleError, InputError, SolverError, solve
from solver_core.reports import render_simulation
from solver_core.simulation import SimulationRequest, SimulationResult
from tests.simulation.runs import LIABILITIES, LONG_ONLY, RATE, codes, limited, request, run
from tests.support import request_for

USUAL = ["cash", "constant", "myopic", "projected"]
NO_BOND = {"model.bond": None, "method": "projected"}
NO_SURPLUS = {"model.initial_surplus": 0}
GIVEN = {"strategies": ["cash", "constant"], "constant_amounts": {"stock": 1}}


@pytest.mark.parametrize(
    ("changes", "names"),
    [
        ({}, [*USUAL, "optimal"]),
        ({"method": "projected"}, [*USUAL, "optimal"]),
        (NO_BOND, USUAL),
        (limited(LONG_ONLY), [*USUAL, "clipped", "optimal"]),
    ],
)
def test_default_strategies(changes, names):
    assert request("profitable", changes).strategy_names() == names


def test_equal_requests_are_written_alike():
    one = request("profitable", strategies=["optimal", "cash", "cash"], risk_levels=[0.99, 0.9])
    assert one == request("profitable", strategies=["cash", "optimal"], risk_levels=[0.9, 0.99])
    plain = request_for("profitable")
    assert SimulationRequest(**plain, simulation=None) == SimulationRequest(**plain)


@pytest.mark.parametrize(
    ("changes", "settings", "field", "remedy"),
    [
        (NO_BOND, {"strategies": ["optimal"]}, "strategies", '"constrained"'),
        ({}, {"strategies": ["clipped"]}, "strategies", "model.limits"),
        ({}, {"strategies": []}, "strategies", "at least 1"),
        ({}, {"strategies": ["cash"], "constant_amounts": {}}, "constant_amounts", "Add it"),
        (NO_BOND, {"constant_amounts": {"bond": 1}}, "constant_amounts", "no bond"),
        ({}, {"paths": 10_000_000, "time_steps": 10_000}, "paths", "fewer paths"),
        ({**NO_SURPLUS, LIABILITIES + "claim_intensity": 1e7}, {}, "paths", "small claims"),
        ({**NO_SURPLUS, LIABILITIES + "claim_intensity": 1e5}, {}, "time_steps", "200 steps"),
        ({}, {"strategies": ["current"]}, "strategies", "model.current"),
        ({}, {"strategies": ["constant_shares"]}, "strategies", "simulation.constant_shares"),
        ({}, {"constant_amounts": {"stok": 1}}, "constant_amounts", 'Did you mean "stock"'),
        ({}, {"constant_amounts": {"gold": "1"}}, "constant_amounts", "valid number"),
        ({}, {"constant_shares": {"stock": 30}}, "constant_shares", "0.3 for 30%"),
        ({}, {"constant_shares": {"stock": 0.3, "cash": 0.6}}, "constant_shares", "90.00%"),
        ({}, {"rebalancing": {"costs": {"bonds": 0.01}}}, "rebalancing", 'Did you mean "bond"'),
        ({}, {"rebalancing": {"costs": {"bond": 0.5}}}, "rebalancing", "0.005 for 0.5%"),
        ({}, {"rebalancing": {}}, "time_steps", "at least 120 steps"),
        ({}, {"risk_levels": [99.5]}, "risk_levels", "0.995"),
        ({}, {"risk_levels": [1]}, "risk_levels", "less than 1"),
        ({}, {"seed": -1}, "seed", "greater than"),
    ],
)
def test_refusals_name_the_field_and_the_remedy(changes, settings, field, remedy):
    with pytest.raises(ValidationError) as refusal:
        request("profitable", changes, **settings)
    (error,) = refusal.value.errors()
    assert error["loc"][:2] == ("simulation", field)
    assert remedy in error["msg"]


def test_default_steps_follow_the_horizon_the_rate_and_the_claims():
    def steps(changes):
        return request("profitable", changes, time_steps=None, paths=100).step_count()

    assert steps({"model.horizon": 1}) == 250
    assert steps({RATE + "mean_reversion": 30}) == 3000
    assert steps({**NO_SURPLUS, LIABILITIES + "claim_intensity": 1e6}) == 2000


@pytest.mark.parametrize("changes", [{"model.risk_aversion": 2}, {"model.bond": None}])
def test_cash_and_given_amounts_need_no_solve(changes):
    result = run("paper-baseline", changes, **GIVEN)
    cash, constant = result.strategies.values()
    assert constant.mean.value - cash.mean.value == pytest.approx(0.4, abs=0.08)
    assert result.checks.value_function is None


def test_an_inadmissible_model_is_refused_when_a_strategy_needs_its_solution():
    with pytest.raises(InadmissibleError):
        run("paper-baseline", {"model.risk_aversion": 0.7})


def test_constant_holds_the_opening_myopic_amounts():
    result, myopic = run("profitable"), solve(request_for("profitable")).initial.myopic
    assert result.constant_amounts.model_dump() == myopic.model_dump()
    given = run("profitable", strategies=["constant"], constant_amounts=myopic.model_dump())
    assert given.strategies["constant"].mean == result.strategies["constant"].mean


@pytest.mark.parametrize(
    ("changes", "name", "remedy"),
    [
        ({"method": "published", "model.risk_aversion": 0.7}, "optimal", "lower risk_aversion"),
        ({RATE + "initial": 0}, "constant", "constant_amounts"),
    ],
)
def test_a_strategy_that_cannot_be_had_is_left_out_unless_asked_for(changes, name, remedy):
    result = run("paper-baseline", changes)
    assert name not in result.strategies
    assert "strategy_left_out" in codes(result)
    with pytest.raises(InputError, match=remedy):
        run("paper-baseline", changes, strategies=[name])


def test_the_model_s_warnings_are_passed_on_with_or_without_a_solve():
    changes = {"model.stock.expected_return": 0.8}
    assert "unusual_rate" in codes(run("profitable", changes, strategies=["myopic"]))
    assert "unusual_rate" in codes(run("profitable", changes, **GIVEN))


def test_a_surplus_past_floating_point_is_an_error():
    changes = {RATE + "long_run_mean": 0.9, "model.horizon": 200, "model.bond": None}
    with pytest.raises(SolverError, match="shorten the horizon"):
        run("profitable", changes, strategies=["cash"])


def test_a_result_with_only_the_first_release_s_fields_opens_and_renders():
    stored = run("profitable", paths=200, **GIVEN).model_dump(mode="json")
    del stored["shares"]
    for strategy in stored["strategies"].values():
        del strategy["trading"], strategy["solvency"], strategy["left_grid_share"]
    result = SimulationResult.model_validate(stored)
    assert (result.constant_amounts.stock, result.constant_amounts.bond) == (1, 0)
    assert "All cash" in render_simulation(result)
