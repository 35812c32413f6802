"""Optimal investment of an insurer's surplus, as a plain library."""

from solver_core.errors import InadmissibleError, InputError, SolverError, SurplusError
from solver_core.model.balance_sheet import BalanceSheet
from solver_core.model.parameters import Model
from solver_core.presets import PRESETS, preset
from solver_core.request import Numerics, SolveRequest
from solver_core.solution import Solution
from solver_core.solver import ENGINE_VERSION, assess, restore, solve

__all__ = [
    "ENGINE_VERSION",
    "PRESETS",
    "BalanceSheet",
    "InadmissibleError",
    "InputError",
    "Model",
    "Numerics",
    "Solution",
    "SolveRequest",
    "SolverError",
    "SurplusError",
    "assess",
    "preset",
    "restore",
    "solve",
]
