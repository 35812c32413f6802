from typing import Literal

SolveRequestMethod = Literal["constrained", "exact", "projected", "published"]

SOLVE_REQUEST_METHOD_VALUES: set[SolveRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_solve_request_method(value: str) -> SolveRequestMethod:
    if value in SOLVE_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SOLVE_REQUEST_METHOD_VALUES!r}")
