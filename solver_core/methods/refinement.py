"""Refine a grid until its estimated error is small. Each method measures and grows its own."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from solver_core.compiled import Array

SAFETY_FACTOR = 2.0
"""Richardson's rule gives the likeliest error. An estimate is this many times that."""

Steps = TypeVar("Steps")
Measured = TypeVar("Measured")


class Standard(NamedTuple):
    """What a method promises. The arrays hold errors in A, F and the amounts."""

    order: int
    first_steps: tuple[int, ...]
    """In time, in the rate, and in the surplus if that has a grid."""
    aim: Array
    """A grid that the solver chooses is refined toward this."""
    acceptable: Array
    """Past this the answer warns."""


def refine_until_settled(
    steps: Steps,
    measure: Callable[[Steps, int], Measured],
    next_steps: Callable[[Steps, Measured], Steps],
    rounds: int,
) -> Measured:
    """`measure` is told the round. `next_steps` gives the same steps when no more are needed."""
    for round_ in range(rounds):
        measured = measure(steps, round_)
        steps, before = next_steps(steps, measured), steps
        if steps == before:
            break
    return measured
