"""What the studies share."""

from typing import Any, NamedTuple

from pydantic import ValidationError

from solver_core.errors import InputError
from solver_core.fields import Fields
from solver_core.model.reach import likely_range
from solver_core.paths import changed
from solver_core.request import Numerics, SolveRequest
from solver_core.solution import Solution

STEP_FIELDS = ("time_steps", "rate_steps", "surplus_steps")


class LevelRange(NamedTuple):
    low: float
    high: float


def varied(request: SolveRequest, changes: dict[str, Any]) -> SolveRequest:
    """The plain request with dotted paths set. An invalid result is an `InputError`."""
    data = request.solve_request().model_dump()
    paths = Fields(SolveRequest, data).resolve(changes)
    data = changed(data, dict(zip(paths, changes.values(), strict=True)))
    try:
        return SolveRequest.model_validate(data)
    except ValidationError as invalid:
        error = invalid.errors()[0]
        raise InputError(f"{'.'.join(map(str, error['loc']))}: {error['msg']}") from None


def steps_of(numerics: Numerics) -> dict[str, int]:
    """The step counts that are set, by name."""
    return {name: steps for name in STEP_FIELDS if (steps := getattr(numerics, name))}


def likely_levels(solution: Solution) -> LevelRange:
    """The levels y that the rate is likely to visit, clear of both edges of the grid."""
    low, high = likely_range(solution.problem.rates, solution.problem.market.horizon)
    high = min(max(high, solution.y_max / 4), 0.75 * solution.y_max)
    return LevelRange(min(max(low, high / 16), high / 2), high)
