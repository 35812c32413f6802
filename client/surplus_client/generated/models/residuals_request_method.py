from typing import Literal

ResidualsRequestMethod = Literal["constrained", "exact", "projected", "published"]

RESIDUALS_REQUEST_METHOD_VALUES: set[ResidualsRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_residuals_request_method(value: str) -> ResidualsRequestMethod:
    if value in RESIDUALS_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {RESIDUALS_REQUEST_METHOD_VALUES!r}"
    )
