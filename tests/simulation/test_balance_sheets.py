"""Whole balance sheets: what is traded, and that each policy earns its value."""

import numpy as np
import pytest

from solver_core import InputError, solve
from solver_core.model.forms import as_balance_sheet
from solver_core.model.rates import shifts
from solver_core.simulation import SimulationResult, paths, prepare, simulate
from solver_core.simulation.batch import BATCH_PATHS
from solver_core.simulation.holdings import hold, locate
from solver_core.simulation.insurance import read_tables
from tests.simulation.runs import LONG_ONLY, agrees, codes, limited, request, run
from tests.support import changed, request_for

INSURER = request_for("general-insurer")
ASSETS, LINES = INSURER["model"]["assets"], INSURER["model"]["lines"]
FREE = {"model.limits": None, "method": "exact"}
RUN_OFF = {"model.lines": [changed(line, {"reserves.renewed": False}) for line in LINES]}
NO_HEDGE = {"model.assets": [{**ASSETS[0], "volatility": 0.01}, *ASSETS[1:]]}
BEST_TREATIES = {
    "model.lines": [
        {
            **LINES[0],
            "reinsurance": {"kind": "quota_share", "retained_share": 0.7, "loading": 0.02},
        },
        changed(LINES[1], {"reinsurance.retention": "optimal", "reinsurance.loading": 0.02}),
    ]
}
CURVE = {
    "model.short_rate.shift": -0.01,
    "model.short_rate.curve": {"maturities": [1, 5, 20], "zero_rates": [0.02, 0.03, 0.032]},
    "model.assets": [{**ASSETS[0], "tenor": None, "maturity": 5.5}, *ASSETS[1:]],
}


def traded(plan, name, n, y, x):
    """What the kernels hold in step n, as [asset, path], and total assets."""
    batch, step = paths.opening_batch(plan, 0)[0], plan.timeline.steps[n]
    state, book = batch.state[0], batch.books[0]
    state["root"], book["surplus"] = np.sqrt(y), x
    locate(plan.policies.root_max, 1e-5, state)
    read_tables(plan.insurance, step, True, state)
    hold(step, plan.policies, plan.names.index(name), state, book, batch.target)
    return batch.target, x + state["reserves"]


def looked_up(plan, name, n, y, x):
    t = plan.timeline.decision_times[n : n + 1]
    point = plan.sources.by_strategy[name].points(t, y + shifts(plan.problem.rates, t)[0], x)[name]
    return np.array([point.get("holdings", point)[a.name] for a in plan.problem.sheet.assets])


@pytest.mark.parametrize(
    ("preset", "changes", "surpluses", "allowed"),
    [
        ("profitable", {**limited(LONG_ONLY), "numerics.x_max": 300}, (-2, 8), 0.125),
        ("profitable", {**limited(LONG_ONLY), "numerics.x_max": 3000}, (-2, 8), 0.125),
        ("general-insurer", {}, (100, 1800), 15),
        ("general-insurer", RUN_OFF, (100, 1800), 15),
    ],
)
def test_what_is_traded_is_what_is_looked_up(preset, changes, surpluses, allowed):
    plan, rng = prepare(request(preset, changes, strategies=["optimal"])), np.random.default_rng(0)
    for n in 0, 13, 50, 88, 99:
        y, x = rng.uniform(0.01, 0.08, BATCH_PATHS), rng.uniform(*surpluses, BATCH_PATHS)
        gaps = traded(plan, "optimal", n, y, x)[0] - looked_up(plan, "optimal", n, y, x)
        # The largest gaps are in the few cells where a limit starts to bind.
        assert np.abs(gaps).max() < allowed
        assert np.abs(gaps).mean() < allowed / 30


def test_a_bond_that_nears_maturity_is_traded_as_it_is_looked_up():
    plan = prepare(request("profitable", {"model.bond.maturity": 10.01}, strategies=["projected"]))
    y, x = np.linspace(0.001, 0.1, BATCH_PATHS), np.zeros(BATCH_PATHS)
    for n in 0, 97, 99:
        expected = looked_up(plan, "projected", n, y, x)
        gaps = np.abs(traded(plan, "projected", n, y, x)[0] - expected)
        assert (gaps <= 0.01 * np.abs(expected).max(axis=1, keepdims=True)).all()


@pytest.mark.parametrize("changes", [{}, RUN_OFF], ids=["renewed", "run-off"])
def test_no_state_breaks_a_limit_even_far_off_the_grid(changes):
    plan = prepare(request(INSURER, changes, strategies=["clipped", "optimal"]))
    rng = np.random.default_rng(1)
    for name in plan.names:
        for n, spread in (0, 300), (40, 1500), (99, 20_000):
            y, x = rng.uniform(0, 0.7, BATCH_PATHS) ** 2, rng.normal(-500, spread, BATCH_PATHS)
            held, total = traded(plan, name, n, y, x)
            total = total.clip(0)
            assert held.min() > -1e-9
            for rows, share in ([2], 0.15), ([2, 3], 0.25), ([0, 1, 2, 3], 0.97):
                assert (held[rows].sum(axis=0) <= share * total + 1e-7).all()


def test_clipped_is_the_allowed_portfolio_nearest_to_the_free_optimum():
    limits = {"model.limits": {"assets": {"cash": {"min_share": 0.1}}}}
    plan = prepare(request(INSURER, limits, strategies=["clipped"]))
    y, x, t = np.full(BATCH_PATHS, 0.025), np.full(BATCH_PATHS, 600.0), 0.025
    held, total = traded(plan, "clipped", 0, y, x)
    free = solve(changed(INSURER, FREE)).point(t, 0.025, 600).optimal.holdings
    free = np.array(list(free.values()))
    assert free.sum() > total[0]
    assert held[:, 0] == pytest.approx(free - (free.sum() - 0.9 * total[0]) / 4, abs=0.5)


@pytest.mark.parametrize(
    "changes",
    [FREE, FREE | RUN_OFF, FREE | BEST_TREATIES, FREE | CURVE, {}, RUN_OFF, NO_HEDGE],
    ids=["free", "free run-off", "treaties", "curve", "mandate", "run-off", "no hedging bond"],
)
def test_simulating_the_policy_gives_its_value(changes):
    result = run(INSURER, changes, paths=5120, time_steps=250, strategies=["current", "optimal"])
    optimal, check = result.strategies["optimal"], result.checks.value_function
    assert check.passed
    assert check.tolerance < 0.002 * check.expected
    # The plain mean uses neither the controls nor the claims' closed form.
    assert agrees(optimal.sample_mean.certainty_equivalent, check.expected)
    gain = optimal.gains["current"].certainty_equivalent
    assert gain.value > 4 * gain.standard_error


def test_the_default_strategies_and_their_limits():
    result = run(INSURER, paths=640, time_steps=50, constant_shares={"equity": 0.2})
    assert {name: s.respects_limits for name, s in result.strategies.items()} == {
        **dict.fromkeys(["cash", "current", "clipped", "optimal"], True),
        **dict.fromkeys(["constant", "constant_shares", "myopic", "projected"], False),
    }
    total = solve(changed(INSURER, FREE)).initial.total_assets
    assert result.shares["current"]["equity"] == pytest.approx(145 / total)
    assert result.shares["constant_shares"]["cash"] == pytest.approx(0.8)
    assert list(result.constant_amounts.model_dump()) == [asset["name"] for asset in ASSETS]
    assert "borrows_or_sells_short" not in codes(result)
    assert SimulationResult.model_validate_json(result.model_dump_json()) == result
    names = request(INSURER, NO_HEDGE).strategy_names()
    assert names == ["cash", "current", "clipped", "optimal"]


def test_the_article_s_form_written_as_a_sheet_gives_the_same_numbers():
    asked = request("reinsured", constant_amounts={"stock": 1, "bond": 2})
    sheet = {**asked.model_dump(), "model": as_balance_sheet(asked.model).model_dump()}
    assert simulate(sheet).strategies == simulate(asked).strategies


def test_constant_shares_of_a_surplus_alone_make_it_lognormal():
    changes = {
        "model.lines": [],
        "model.correlations.names": ["equity", "property"],
        "model.correlations.matrix": [[1, 0.5], [0.5, 1]],
        "model.short_rate.volatility": 1e-10,
        "model.short_rate.long_run_mean": 0.025,
    }
    held = {"constant_shares": {"equity": 0.5, "property": 0.3}, "strategies": ["constant_shares"]}
    found = run(INSURER, changes, paths=20_000, **held).strategies["constant_shares"]
    mean = 600 * np.exp(5 * (0.025 + 0.5 * 0.045 + 0.3 * 0.025))
    assert agrees(found.mean, mean)
    assert agrees(found.std, mean * np.sqrt(np.expm1(5 * (0.085**2 + 0.036**2 + 0.085 * 0.036))))


def test_a_solution_from_another_model_is_traded_and_judged_in_this_one():
    asked = request(INSURER, paths=5120, strategies=["current", "optimal"])
    own = simulate(asked, solution=solve(asked))
    assert own.strategies == simulate(asked).strategies
    assert own.checks.value_function.passed

    timid = simulate(asked, solution=solve(changed(INSURER, {"model.risk_aversion": 0.02})))
    assert timid.checks.value_function is None
    assert timid.strategies["current"].mean == own.strategies["current"].mean
    best, other = (each.strategies["optimal"] for each in (own, timid))
    assert other.std.value < 0.8 * best.std.value
    assert other.certainty_equivalent.value < best.certainty_equivalent.value - 10
    with pytest.raises(InputError, match="horizon"):
        simulate(asked, solution=solve(changed(INSURER, FREE | {"model.horizon": 4})))
