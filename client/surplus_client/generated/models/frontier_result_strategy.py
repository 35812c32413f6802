from typing import Literal

FrontierResultStrategy = Literal[
    "cash", "clipped", "constant", "constant_shares", "current", "myopic", "optimal", "projected"
]

FRONTIER_RESULT_STRATEGY_VALUES: set[FrontierResultStrategy] = {
    "cash",
    "clipped",
    "constant",
    "constant_shares",
    "current",
    "myopic",
    "optimal",
    "projected",
}


def check_frontier_result_strategy(value: str) -> FrontierResultStrategy:
    if value in FRONTIER_RESULT_STRATEGY_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {FRONTIER_RESULT_STRATEGY_VALUES!r}"
    )
