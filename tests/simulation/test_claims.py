"""Very many claims, and tails too heavy for a solve."""

import json
import math
from pathlib import Path

import numpy as np
import pytest
from pydantic import ValidationError

from solver_core import solve
from solver_core.model.forms import as_balance_sheet
from solver_core.simulation import claims, prepare, simulate, tally
from solver_core.simulation.plan import GROUP_BATCHES
from tests.simulation.runs import LIABILITIES, NO_INTEREST, agrees, codes, request, run
from tests.support import changed

RUIN = json.loads((Path(__file__).parent / "ruin_lognormal_cash.json").read_text())
LAWS = {
    "exponential": {"kind": "exponential", "rate": 1},
    "gamma": {"kind": "gamma", "shape": 0.3, "rate": 0.3},
    "lognormal": {"kind": "lognormal", "log_mean": -1.125, "log_sd": 1.5},
    "pareto": {"kind": "generalized_pareto", "shape": 0.45, "scale": 0.55},
    "empirical": {"kind": "empirical", "amounts": [*[0.5] * 900, *[2] * 99, 352]},
}


def book(law, intensity, surplus):
    """Claims with a mean of about 1 are the only risk, for a year."""
    line = {
        "outflow_rate": 0,
        "premium_rate": intensity + surplus / 2,
        "volatility": 0,
        "claim_intensity": intensity,
        "claim_size": LAWS[law],
        "claim_limit": 400,
    }
    model = {"horizon": 1, "initial_surplus": surplus, "risk_aversion": 0.5 / surplus}
    model |= {"short_rate": NO_INTEREST, "liabilities": line}
    return {f"model.{name}": value for name, value in model.items()}


@pytest.mark.parametrize("law", LAWS)
def test_a_hundred_thousand_claims_have_their_exact_distribution(law):
    """The compound Poisson law, by the fast Fourier transform."""
    asked = request(
        "profitable", book(law, 1e5, 2000), paths=10_000, time_steps=4, strategies=["cash"]
    )
    assert asked.claims_per_path() < 1000
    cash, size = simulate(asked).strategies["cash"], asked.model.liabilities.claim_size
    sizes = np.minimum(size.size_exceeded_with(np.arange(0.5, 2e5) ** 3 / 8e15), 400)
    chances, cell = np.diff(np.arange(2e5 + 1) ** 3) / 8e15, 1 / 16
    below, rest = np.divmod(sizes / cell, 1)
    law_of_one = sum(
        np.bincount((below + up).astype(int), chances * weight, 2**21)
        for up, weight in ((0, 1 - rest), (1, rest))
    )
    total = np.fft.irfft(np.exp(1e5 * (np.fft.rfft(law_of_one) - 1)))
    losses, reached = cell * np.arange(2**21) - 101_000, np.cumsum(total)
    assert agrees(cash.mean, 2000 - losses @ total)
    for at_risk, beyond in zip(cash.value_at_risk, cash.tail_value_at_risk, strict=True):
        tail = np.searchsorted(reached, at_risk.level)
        assert agrees(at_risk, losses[tail])
        assert agrees(beyond, np.average(losses[tail:], weights=total[tail:]))
    assert agrees(cash.sample_mean.certainty_equivalent, cash.certainty_equivalent.value)


def test_ruin_and_utility_are_those_of_drawing_every_claim(monkeypatch):
    asked = request(
        "profitable", book("lognormal", 1500, 150), paths=7680, time_steps=12, strategies=["cash"]
    )
    assert asked.claims_per_path() < 300
    summed = simulate(asked).strategies["cash"]
    monkeypatch.setattr(claims, "_MOST_LARGE_SHARE", 0.0)
    assert asked.claims_per_path() == 1500
    singly = simulate(asked).strategies["cash"]
    assert singly.ruin_probability.value > 0.05
    for find in (
        lambda s: s.ruin_probability,
        lambda s: s.sample_mean.certainty_equivalent,
        lambda s: s.tail_value_at_risk[-1],
    ):
        assert agrees(find(summed), find(singly).value, find(singly).standard_error)


def test_claims_that_are_large_beside_the_surplus_are_all_drawn():
    sheet = as_balance_sheet(request("profitable", book("exponential", 1e4, 5)).model)
    assert [line.large_share for line in claims.split_claims(sheet)] == [1]


def test_progress_moves_within_a_group_of_paths():
    shares = []
    plan = prepare(request("profitable", book("exponential", 1000, 1), strategies=["cash"]))
    tally.simulate_batch(plan, 0, shares.append)
    assert shares == sorted(shares)
    assert np.diff([0, *shares, 1]).max() / GROUP_BATCHES < 0.05


def test_cash_is_simulated_under_uncapped_heavy_tails():
    result = simulate(RUIN)
    cash = result.strategies["cash"]
    assert agrees(cash.ruin_probability, 0.151, 0.0005)
    assert agrees(cash.mean, 5 + 10 * (1.5 - math.exp(-0.72 + 1.2**2 / 2)))
    assert cash.utility.status == "minus_infinity"
    assert cash.certainty_equivalent.value is None
    assert "utility_minus_infinity" in codes(result)


def test_a_solve_is_still_refused_under_them():
    solved = changed(RUIN, {"simulation.strategies": ["myopic"], "method": "projected"})
    for compute, asked in (simulate, solved), (solve, {"model": RUIN["model"]}):
        with pytest.raises(ValidationError, match="no exponential moment") as refusal:
            compute(asked)
        assert refusal.value.errors()[0]["loc"] == ("model", "liabilities", "claim_size")


@pytest.mark.parametrize("shape", [0.7, 1.5])
def test_an_infinite_variance_gets_no_error_bar(shape):
    law = {"kind": "generalized_pareto", "shape": shape, "scale": 0.1}
    result = run({"model": RUIN["model"]}, {LIABILITIES + "claim_size": law}, strategies=["cash"])
    cash = result.strategies["cash"]
    assert cash.mean.standard_error is cash.std.standard_error is None
    assert cash.ruin_probability.standard_error > 0
    assert "claims_infinite_variance" in codes(result)
