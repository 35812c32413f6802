"""Monte Carlo simulation of the surplus under several strategies, on common random numbers."""

from solver_core.simulation.request import SimulationRequest
from solver_core.simulation.results import SimulationResult

__all__ = ["SimulationRequest", "SimulationResult"]
