"""The solvency ratio along the paths, and the policy that keeps a floor under it."""

import numpy as np
import pytest
from scipy import stats

from solver_core import solve
from solver_core.capital import CapitalRequest, capital
from solver_core.capital.charges import solvency_capital
from solver_core.simulation import combine, prepare, run_chunk
from tests.simulation.runs import NO_INTEREST, agrees, request, run
from tests.simulation.test_balance_sheets import FREE, INSURER, RUN_OFF, looked_up, traded
from tests.support import changed

FLOOR = {"model.limits.solvency_ratio": {"min": 1.6}}


@pytest.fixture(scope="module")
def plan():
    names = ["current", "clipped", "optimal"]
    return prepare(request(INSURER, FLOOR, paths=5120, time_steps=240, strategies=names))


@pytest.fixture(scope="module")
def result(plan):
    return combine(plan, [run_chunk(plan, 0)])


def test_the_floor_s_policy_earns_its_value_and_beats_cutting_back(result):
    assert result.checks.value_function.passed
    assert result.checks.value_function.tolerance < 0.002 * 600
    gain = result.strategies["optimal"].gains["clipped"].certainty_equivalent
    assert gain.value > 4 * gain.standard_error
    assert [s.respects_limits for s in result.strategies.values()] == [False, True, True]


@pytest.mark.slow
def test_it_earns_its_value_while_the_reserves_run_off():
    result = run(INSURER, FLOOR | RUN_OFF, paths=20_000, time_steps=500, strategies=["optimal"])
    check = result.checks.value_function
    assert check.passed and check.simulated.value == pytest.approx(check.expected, abs=0.04)


@pytest.mark.parametrize("name", ["clipped", "optimal"])
def test_the_floor_is_kept_wherever_it_can_be(plan, name):
    rng, problem, n = np.random.default_rng(0), plan.problem, 100
    y, x = rng.uniform(0.005, 0.06, 640), rng.uniform(200, 1200, 640)
    t = np.full(640, plan.timeline.decision_times[n])
    ratio, best = (
        x
        / solvency_capital(plan.solvency.formula, problem.market, problem.rates, t, y, held.copy())
        for held in (traded(plan, name, n, y, x)[0], looked_up(plan, "optimal", n, y, x))
    )
    assert 0.1 < np.mean(best < 1.6 - 1e-6) < 0.5
    assert np.mean((ratio < 1.6 * 0.999) != (best < 1.6 - 1e-6)) < 0.005
    assert ratio[best < 1.59] == pytest.approx(best[best < 1.59], abs=0.01)


def test_the_fan_starts_at_today_s_ratio_and_the_chances_are_in_order(plan, result):
    today = capital(CapitalRequest(model=INSURER["model"])).solvency_ratio
    solved = plan.sources.by_strategy["optimal"].initial.solvency_ratio
    current, _, optimal = (strategy.solvency for strategy in result.strategies.values())
    assert current.fan.quantiles[3][0] == pytest.approx(today, rel=1e-3)
    assert optimal.fan.quantiles[3][0] == pytest.approx(solved, rel=3e-3)
    assert optimal.fan.times == pytest.approx(np.linspace(0, 5, 21))
    floor, whole = optimal.under_floor, optimal.under_100_percent
    assert 0 < floor.within_a_year.value < floor.before_horizon.value
    assert whole.before_horizon.value < floor.before_horizon.value
    assert floor.before_horizon.value < current.under_floor.before_horizon.value / 3


def test_the_free_optimum_s_ratio_counts_its_surplus_hedge():
    fan = run(INSURER, FREE, paths=2, strategies=["optimal"]).strategies["optimal"].solvency.fan
    expected = solve(changed(INSURER, FREE)).initial.solvency_ratio
    assert fan.quantiles[3][0] == pytest.approx(expected, rel=3e-3)


def test_breaches_of_a_fixed_requirement_by_a_random_walk():
    """Cash and no reserves: the SCR stays as it is, and own funds are a Brownian motion."""
    line = {
        "name": "motor",
        "segment": 1,
        "premium_rate": 300,
        "outflow_rate": 290,
        "volatility": 30,
    }
    model = {**INSURER["model"], "horizon": 2, "initial_surplus": 150, "short_rate": NO_INTEREST}
    model |= {"lines": [line], "correlations": None, "limits": None, "current": {}}
    scr = capital(CapitalRequest(model=model)).scr
    settings = {"strategies": ["cash"], "solvency_levels": [0.8]}
    found = (
        run({"model": model}, paths=20_000, time_steps=48, **settings).strategies["cash"].solvency
    )
    walks = 150 + np.random.default_rng(0).normal(10 / 12, 30 / 12**0.5, (24, 200_000)).cumsum(0)
    assert found.under_floor is None
    for breach, level in (found.under_100_percent, 1), (found.under_levels[0], 0.8):
        for estimate, months in (breach.within_a_year, 12), (breach.before_horizon, 24):
            assert agrees(estimate, np.mean(walks[:months].min(axis=0) < level * scr), 0.001)
    expected = stats.norm(170, 30 * 2**0.5).ppf(found.fan.levels) / scr
    assert np.array(found.fan.quantiles)[:, -1] == pytest.approx(expected, abs=0.04)
