from typing import Literal

RebalancingFrequency = Literal["monthly", "quarterly", "yearly"]

REBALANCING_FREQUENCY_VALUES: set[RebalancingFrequency] = {
    "monthly",
    "quarterly",
    "yearly",
}


def check_rebalancing_frequency(value: str) -> RebalancingFrequency:
    if value in REBALANCING_FREQUENCY_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {REBALANCING_FREQUENCY_VALUES!r}")
