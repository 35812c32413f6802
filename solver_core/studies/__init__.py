"""Studies of a solution: how it moves with its inputs, and how far it can be trusted."""

from solver_core.studies.allocation.request import AllocationRequest
from solver_core.studies.convergence import ConvergenceRequest, ConvergenceResult, convergence
from solver_core.studies.frontier import FrontierRequest, FrontierResult, frontier
from solver_core.studies.reproduction import reproduce
from solver_core.studies.residual import ResidualsRequest, ResidualsResult, residuals
from solver_core.studies.sensitivity import (
    SensitivitiesRequest,
    SensitivitiesResult,
    sensitivities,
)

__all__ = [
    "AllocationRequest",
    "ConvergenceRequest",
    "ConvergenceResult",
    "FrontierRequest",
    "FrontierResult",
    "ResidualsRequest",
    "ResidualsResult",
    "SensitivitiesRequest",
    "SensitivitiesResult",
    "convergence",
    "frontier",
    "reproduce",
    "residuals",
    "sensitivities",
]
