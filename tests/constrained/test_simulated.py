"""Against simulation, which shares none of the method's numerics."""

import pytest

from solver_core import solve
from solver_core.simulation import SimulationRequest, simulate
from tests.constrained.cases import INSURERS, LONG_ONLY, ZERO, limited, solved, unlimited

CAPPED = (0, 0.35), (0, 0.5)


def simulated(request, strategies, paths, time_steps=2000):
    settings = {"paths": paths, "time_steps": time_steps, "strategies": strategies, "seed": 7}
    request = SimulationRequest.model_validate({**request, "simulation": settings})
    return simulate(request).strategies


def assert_earns_its_value(solution, strategy, paths):
    found, stated = strategy.certainty_equivalent, solution.error_estimate.initial
    allowed = 3.5 * found.standard_error + stated.certainty_equivalent
    assert found.value == pytest.approx(solution.initial.certainty_equivalent, abs=allowed)
    assert found.standard_error < 7 * solution.initial.x / paths**0.5


@pytest.mark.parametrize("insurer", INSURERS)
def test_zero_limits_match_simulated_cash(insurer):
    cash = simulated(unlimited(insurer), ["cash"], 2560)["cash"]
    assert_earns_its_value(solved(insurer, ZERO), cash, 2560)
    assert cash.certainty_equivalent.standard_error < 1e-3 * solved(insurer, ZERO).initial.x


def test_zero_limits_on_the_profitable_preset_are_worth_1_580():
    assert solved("profitable", ZERO).initial.certainty_equivalent == pytest.approx(1.580, abs=5e-4)


@pytest.mark.parametrize(
    ("box", "paths"),
    [
        (LONG_ONLY, 7680),
        pytest.param(LONG_ONLY, 20_000, marks=pytest.mark.slow),
        pytest.param(CAPPED, 20_000, marks=pytest.mark.slow),
    ],
)
@pytest.mark.parametrize("insurer", INSURERS)
def test_long_only_earns_its_value_and_beats_clipping(insurer, box, paths):
    optimal = simulated(limited(insurer, box), ["clipped", "optimal"], paths)["optimal"]
    assert_earns_its_value(solved(insurer, box), optimal, paths)
    gain = optimal.gains["clipped"].certainty_equivalent
    assert gain.value > 2 * gain.standard_error
    assert optimal.respects_limits


@pytest.mark.slow
def test_with_no_bond_it_earns_its_value_and_beats_the_projection():
    changes = {"model.bond": None, "method": "constrained", "model.initial_surplus": 5}
    request = unlimited("profitable", changes)
    optimal = simulated(request, ["projected", "optimal"], 20_000)["optimal"]
    assert_earns_its_value(solve(request), optimal, 20_000)
    gain = optimal.gains["projected"].certainty_equivalent
    assert gain.value > 3 * gain.standard_error
