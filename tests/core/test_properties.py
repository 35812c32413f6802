"""What holds for every valid request."""

import json
import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pydantic import ValidationError

from solver_core import SolveRequest, SurplusError, assess, restore, solve
from solver_core.results import SolutionSummary
from tests.support import request_for

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def spread(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


def kind(name, **fields):
    return st.fixed_dictionaries({"kind": st.just(name), **fields})


def models(wild):
    """Plausible insurers, or anything that validation might let through."""

    def size(low, high, wild_low, wild_high):
        return spread(wild_low, wild_high) if wild else spread(low, high)

    money = size(0.05, 0.5, 1e-9, 1e9)
    correlation = st.floats(-0.99, 0.99) if wild else st.floats(-0.45, 0.45)
    law = st.one_of(
        kind("exponential", rate=size(4, 20, 1e-9, 1e9)),
        kind("gamma", shape=size(0.5, 3, 2e-3, 1e5), rate=size(5, 20, 1e-9, 1e9)),
        kind("lognormal", log_mean=st.floats(-3, -1), log_sd=size(0.2, 1, 2e-6, 9)),
        kind("generalized_pareto", shape=st.floats(-2, 0.9), scale=money, location=money),
        kind("empirical", amounts=st.lists(money, min_size=1, max_size=5)),
    )
    optimal, loading = st.just("optimal"), st.floats(0, 9 if wild else 1)
    treaty = st.one_of(
        st.none(),
        kind("excess_of_loss", retention=money | optimal | st.just(0), loading=loading),
        kind("quota_share", retained_share=st.floats(0, 1) | optimal, loading=loading),
    )
    curve = st.lists(st.floats(-0.01, 0.06), min_size=3, max_size=3).map(
        lambda rates: {"maturities": [1, 5, 20], "zero_rates": rates}
    )
    fields = {
        "horizon": size(0.1, 12, 2e-4, 199),
        "risk_aversion": size(0.1, 0.6, 1e-12, 1e6),
        "initial_surplus": st.floats(-5, 5),
        "short_rate.initial": st.floats(0, 0.99) if wild else st.floats(0.005, 0.08),
        "short_rate.mean_reversion": size(0.2, 4, 1e-10, 900),
        "short_rate.long_run_mean": size(0.02, 0.07, 1e-9, 0.9),
        "short_rate.volatility": size(0.03, 0.15, 1e-11, 2.9),
        "short_rate.market_price_of_risk": st.floats(-5, 5) if wild else st.floats(-0.05, 0.02),
        "short_rate.shift": st.sampled_from([0, -0.02]),
        "short_rate.curve": st.none() | curve,
        "stock.volatility": size(0.1, 0.4, 2e-4, 2.9),
        "bond": size(1, 30, 2e-6, 900).map(lambda tenor: {"tenor": tenor}),
        "liabilities.volatility": money,
        "liabilities.claim_intensity": size(0.1, 5, 1e-9, 1e8) | st.just(0),
        "liabilities.claim_size": law,
        "liabilities.claim_limit": money | st.none() if wild else st.floats(0.5, 2),
        "correlations.stock_rate": correlation,
        "correlations.stock_liability": correlation,
        "correlations.liability_rate": correlation,
        "reinsurance": treaty,
    }
    return st.fixed_dictionaries({f"model.{path}": values for path, values in fields.items()})


def valid(changes, **more):
    try:
        return SolveRequest.model_validate(request_for("profitable", {**changes, **more}))
    except ValidationError:
        assume(False)


def in_unit(model, unit):
    """The same model with every amount of money multiplied by `unit`."""
    money = {"initial_surplus", "outflow_rate", "premium_rate", "claim_limit", "retention"}
    money |= {"scale", "location"}

    def scale(name, value, parent):
        if isinstance(value, dict):
            return {key: scale(key, item, name) for key, item in value.items()}
        if name == "amounts":
            return [amount * unit for amount in value]
        if name == "log_mean":
            return value + math.log(unit)
        if name in ("risk_aversion", "rate"):
            return value / unit
        is_money = name in money or (parent, name) == ("liabilities", "volatility")
        return value * unit if is_money and value != "optimal" else value

    return scale("model", model, None)


METHODS = st.sampled_from(["exact", "projected"])
SMALL_GRID = {"time_steps": 60, "rate_steps": 30}


@given(models(wild=False), METHODS, st.sampled_from([1e-6, 1e3, 1e9]))
def test_a_change_of_unit_rescales_the_answer(changes, method, unit):
    request = valid(changes, method=method, numerics={} if method == "exact" else SMALL_GRID)
    scaled = request.model_dump()
    scaled["model"] = in_unit(scaled["model"], unit)
    first, second = solve(request), solve(scaled)
    assert second.request.numerics == first.request.numerics
    ours, theirs = first.initial, second.initial
    assert theirs.F == pytest.approx(ours.F, rel=1e-7, abs=1e-7)
    assert theirs.A * unit == pytest.approx(ours.A, rel=1e-7)
    for asset, amount in ours.projected:
        assert getattr(theirs.projected, asset) / unit == pytest.approx(amount, rel=1e-6, abs=1e-6)


@given(models(wild=False), st.floats(0, 1), st.floats(-9, 9))
def test_the_parts_add_up(changes, elapsed, x):
    solution = solve(valid(changes, numerics=SMALL_GRID))
    assume(solution.request.model.short_rate.curve is None)
    point = solution.point(elapsed * solution.request.model.horizon, 0.05, x)
    for asset in ("stock", "bond"):
        myopic, rate, liability, projected, surplus, optimal = (
            getattr(getattr(point, part), asset) for part in list(type(point).model_fields)[7:13]
        )
        assert projected == pytest.approx(myopic + rate + liability)
        assert optimal == pytest.approx(projected + surplus)
    assert sum(amount for _, amount in point.optimal) == pytest.approx(x, abs=1e-9)
    gamma = solution.request.model.risk_aversion
    assert point.value == pytest.approx(-math.exp(-gamma * point.certainty_equivalent))


@given(models(wild=False), METHODS)
def test_the_resolved_request_and_the_stored_form_give_the_same_answer(changes, method):
    solution = solve(valid(changes, method=method, numerics={"time_steps": 40}))
    summary = solution.summary()
    assert solve(json.loads(summary.request.model_dump_json())).summary() == summary
    stored = SolutionSummary.model_validate_json(summary.model_dump_json())
    assert restore(stored, solution.arrays()).summary() == summary


@given(models(wild=True), METHODS)
def test_no_valid_request_gives_nan_or_a_crash(changes, method):
    request = valid(changes, method=method, numerics=SMALL_GRID)
    try:
        answers = [assess(request), solve(request).summary()]
    except SurplusError as refusal:
        assert len(str(refusal)) > 60, "a refusal explains itself"
    else:
        for answer in answers:
            assert json.dumps(answer.model_dump(), allow_nan=False)
