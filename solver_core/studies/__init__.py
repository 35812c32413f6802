"""What is built on solutions: the decision, how they move, and how far they can be trusted."""

from solver_core.simulation import SIMULATION_VERSION
from solver_core.studies.allocation.request import AllocationRequest
from solver_core.studies.allocation.results import AllocationResult
from solver_core.studies.allocation.rounds import allocate
from solver_core.studies.convergence import ConvergenceRequest, ConvergenceResult, convergence
from solver_core.studies.frontier import FrontierRequest, FrontierResult, frontier
from solver_core.studies.reproduction import reproduce
from solver_core.studies.residual import ResidualsRequest, ResidualsResult, residuals
from solver_core.studies.sensitivity import (
    SensitivitiesRequest,
    SensitivitiesResult,
    sensitivities,
)

ALLOCATION_VERSION = f"{SIMULATION_VERSION}.3"
"""Raise the last count with any change to what a decision gives."""

__all__ = [
    "ALLOCATION_VERSION",
    "AllocationRequest",
    "AllocationResult",
    "ConvergenceRequest",
    "ConvergenceResult",
    "FrontierRequest",
    "FrontierResult",
    "ResidualsRequest",
    "ResidualsResult",
    "SensitivitiesRequest",
    "SensitivitiesResult",
    "allocate",
    "convergence",
    "frontier",
    "reproduce",
    "residuals",
    "sensitivities",
]
