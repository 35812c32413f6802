from typing import Literal

SensitivitiesRequestMethod = Literal["constrained", "exact", "projected", "published"]

SENSITIVITIES_REQUEST_METHOD_VALUES: set[SensitivitiesRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_sensitivities_request_method(value: str) -> SensitivitiesRequestMethod:
    if value in SENSITIVITIES_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SENSITIVITIES_REQUEST_METHOD_VALUES!r}"
    )
