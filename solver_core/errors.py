"""What can go wrong. Every message names the cause and the remedy, and is fit to show a user."""

from solver_core.finding import Admissibility


class SurplusError(Exception):
    """Base of every error that this package raises on purpose."""


class InputError(SurplusError, ValueError):
    """The input cannot be used. `pointer` is the JSON pointer of the field to change."""

    def __init__(self, message: str, pointer: str = "") -> None:
        super().__init__(message)
        self.pointer = pointer


class InadmissibleError(InputError):
    """Expected utility is minus infinity on the grid. The report says what to change."""

    def __init__(self, admissibility: Admissibility) -> None:
        super().__init__(admissibility.message, "/model/risk_aversion")
        self.admissibility = admissibility


class SolverError(SurplusError, ArithmeticError):
    """The input is valid, but the numerical method could not give an answer."""
