"""Monte Carlo simulation of the surplus under several strategies, on common random numbers."""

from solver_core.simulation.plan import Plan, prepare
from solver_core.simulation.request import SimulationRequest
from solver_core.simulation.results import SimulationResult
from solver_core.simulation.run import combine, run_chunk, simulate, warm_up

__all__ = [
    "Plan",
    "SimulationRequest",
    "SimulationResult",
    "combine",
    "prepare",
    "run_chunk",
    "simulate",
    "warm_up",
]
