"""Rebalancing on dates, with a band and costs."""

import numpy as np
import pytest

from tests.simulation.runs import NO_INTEREST, agrees, run
from tests.support import request_for

INSURER = request_for("general-insurer")
COSTS = {"government bonds": 0.0005, "corporate bonds": 0.002, "equity": 0.003, "property": 0.02}
FUND = {
    "model": {
        "horizon": 3,
        "risk_aversion": 0.02,
        "initial_surplus": 100,
        "short_rate": {**NO_INTEREST, "initial": 0.03, "long_run_mean": 0.03},
        "assets": [{"name": "equity", "risk_premium": 0.04, "volatility": 0.25}],
        "current": {"equity": 20},
    }
}


def by_hand(a_year, band, cost, paths=100_000):
    """FUND with half in equity, from date to date."""
    rng, dt = np.random.default_rng(0), 1 / a_year
    equity, cash, traded = np.full(paths, 20.0), np.full(paths, 80.0), np.zeros(paths)
    for _ in range(3 * a_year):
        trade = (cash - equity) / 2
        trade *= np.abs(trade) > band * (equity + cash)
        traded += np.abs(trade)
        cash = (cash - trade - cost * np.abs(trade)) * np.exp(0.03 * dt)
        equity = (equity + trade) * rng.lognormal((0.07 - 0.25**2 / 2) * dt, 0.25 * dt**0.5, paths)
    return equity + cash, traded


@pytest.mark.parametrize(
    ("frequency", "a_year", "band"),
    [("monthly", 12, 0), ("quarterly", 4, 0.05), ("yearly", 1, 0.4)],
)
def test_against_trading_by_hand(frequency, a_year, band):
    rule = {"frequency": frequency, "band": band, "costs": {"equity": 0.05}}
    settings = {"constant_shares": {"equity": 0.5}, "strategies": ["constant_shares"]}
    result = run(FUND, paths=10_000, time_steps=72, rebalancing=rule, **settings)
    found, (terminal, traded) = result.strategies["constant_shares"], by_hand(a_year, band, 0.05)
    for estimate, values in (
        (found.mean, terminal),
        (found.trading.traded, traded / 3),
        (found.trading.turnover, traded / 300),
        (found.trading.cost, 0.05 * traded),
    ):
        assert agrees(estimate, values.mean(), values.std() / len(values) ** 0.5)
    disutility = np.exp(-0.02 * terminal)
    error = 50 * disutility.std() / disutility.mean() / len(terminal) ** 0.5
    assert agrees(found.certainty_equivalent, -50 * np.log(disutility.mean()), error)
    assert found.trading.first_trade_cost == pytest.approx(30 * 0.05 if band < 0.3 else 0)


def test_gains_are_net_of_costs_and_today_s_shares_need_no_first_trade():
    settings = {"time_steps": 120, "strategies": ["cash", "current", "optimal"]}
    continuous, free, costly = (
        run(INSURER, rebalancing=rule, **settings) for rule in (None, {}, {"costs": COSTS})
    )
    assert continuous.strategies["optimal"].trading is None
    assert costly.checks.value_function is None
    for name, monthly in free.strategies.items():
        expected = continuous.strategies[name].certainty_equivalent.value
        assert monthly.certainty_equivalent.value == pytest.approx(expected, abs=0.3)
        # A cost also loses what it would have earned.
        lost = monthly.mean.value - costly.strategies[name].mean.value
        assert 1 < lost / costly.strategies[name].trading.cost.value < 1.25
    cash, current, optimal = costly.strategies.values()
    held = INSURER["model"]["current"]
    assert cash.trading.cost.value == pytest.approx(sum(COSTS[n] * held[n] for n in held))
    assert current.trading.first_trade_cost < 1e-4 < optimal.trading.first_trade_cost
    gain = optimal.certainty_equivalent.value - current.certainty_equivalent.value
    assert optimal.gains["current"].certainty_equivalent.value == pytest.approx(gain)


def test_the_free_optimum_keeps_its_surplus_hedge_on_dates():
    result = run("profitable", paths=10_000, time_steps=120, rebalancing={})
    gain = result.strategies["optimal"].gains["projected"].certainty_equivalent
    assert agrees(gain, 1.937 - 1.917, 0.004)
    assert gain.value > 4 * gain.standard_error
