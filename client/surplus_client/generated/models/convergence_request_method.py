from typing import Literal

ConvergenceRequestMethod = Literal["constrained", "exact", "projected", "published"]

CONVERGENCE_REQUEST_METHOD_VALUES: set[ConvergenceRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_convergence_request_method(value: str) -> ConvergenceRequestMethod:
    if value in CONVERGENCE_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CONVERGENCE_REQUEST_METHOD_VALUES!r}"
    )
