from typing import Literal

RobustnessSource = Literal["simulation", "solver"]

ROBUSTNESS_SOURCE_VALUES: set[RobustnessSource] = {
    "simulation",
    "solver",
}


def check_robustness_source(value: str) -> RobustnessSource:
    if value in ROBUSTNESS_SOURCE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ROBUSTNESS_SOURCE_VALUES!r}")
