from typing import Literal

StrategyResultMethodType0 = Literal["constrained", "exact", "projected", "published"]

STRATEGY_RESULT_METHOD_TYPE_0_VALUES: set[StrategyResultMethodType0] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_strategy_result_method_type_0(value: str) -> StrategyResultMethodType0:
    if value in STRATEGY_RESULT_METHOD_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STRATEGY_RESULT_METHOD_TYPE_0_VALUES!r}"
    )
