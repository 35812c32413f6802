"""Shorthand for the simulation's tests."""

from solver_core.simulation import SimulationRequest, simulate
from tests.support import changed, request_for

RATE, LIABILITIES = "model.short_rate.", "model.liabilities."
NO_INTEREST = {"initial": 0, "mean_reversion": 1, "long_run_mean": 1e-10, "volatility": 1e-10}
LONG_ONLY = {"stock": {"min": 0, "max": 1}, "bond": {"min": 0, "max": 5}}


def request(base, changes=None, **settings):
    """`base` is a preset's name or a request. The run is small unless `settings` say otherwise."""
    base = request_for(base) if isinstance(base, str) else base
    simulation = {"paths": 2560, "time_steps": 100, **settings}
    return SimulationRequest.model_validate(
        {**changed(base, changes or {}), "simulation": simulation}
    )


def run(base, changes=None, **settings):
    return simulate(request(base, changes, **settings))


def limited(limits):
    return {"method": "constrained", "model.limits": limits}


def codes(result):
    return {warning.code for warning in result.warnings}


def agrees(estimate, expected, other_error=0.0):
    """Within four standard errors of the gap."""
    return (
        abs(estimate.value - expected) <= 4 * (estimate.standard_error**2 + other_error**2) ** 0.5
    )
