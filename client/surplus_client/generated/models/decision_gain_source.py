from typing import Literal

DecisionGainSource = Literal["simulation", "solver"]

DECISION_GAIN_SOURCE_VALUES: set[DecisionGainSource] = {
    "simulation",
    "solver",
}


def check_decision_gain_source(value: str) -> DecisionGainSource:
    if value in DECISION_GAIN_SOURCE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {DECISION_GAIN_SOURCE_VALUES!r}")
