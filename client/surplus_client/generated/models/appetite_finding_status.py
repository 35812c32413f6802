from typing import Literal

AppetiteFindingStatus = Literal["already_optimal", "met", "out_of_reach", "slack"]

APPETITE_FINDING_STATUS_VALUES: set[AppetiteFindingStatus] = {
    "already_optimal",
    "met",
    "out_of_reach",
    "slack",
}


def check_appetite_finding_status(value: str) -> AppetiteFindingStatus:
    if value in APPETITE_FINDING_STATUS_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {APPETITE_FINDING_STATUS_VALUES!r}"
    )
