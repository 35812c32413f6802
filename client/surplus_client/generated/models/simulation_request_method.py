from typing import Literal

SimulationRequestMethod = Literal["constrained", "exact", "projected", "published"]

SIMULATION_REQUEST_METHOD_VALUES: set[SimulationRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_simulation_request_method(value: str) -> SimulationRequestMethod:
    if value in SIMULATION_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SIMULATION_REQUEST_METHOD_VALUES!r}"
    )
