from typing import Literal

FrontierRequestMethod = Literal["constrained", "exact", "projected", "published"]

FRONTIER_REQUEST_METHOD_VALUES: set[FrontierRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_frontier_request_method(value: str) -> FrontierRequestMethod:
    if value in FRONTIER_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {FRONTIER_REQUEST_METHOD_VALUES!r}"
    )
