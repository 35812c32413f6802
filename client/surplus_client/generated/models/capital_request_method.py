from typing import Literal

CapitalRequestMethod = Literal["constrained", "exact", "projected", "published"]

CAPITAL_REQUEST_METHOD_VALUES: set[CapitalRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_capital_request_method(value: str) -> CapitalRequestMethod:
    if value in CAPITAL_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CAPITAL_REQUEST_METHOD_VALUES!r}"
    )
