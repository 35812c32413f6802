from typing import Literal

AllocationRequestMethod = Literal["constrained", "exact", "projected", "published"]

ALLOCATION_REQUEST_METHOD_VALUES: set[AllocationRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_allocation_request_method(value: str) -> AllocationRequestMethod:
    if value in ALLOCATION_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ALLOCATION_REQUEST_METHOD_VALUES!r}"
    )
