from typing import Literal

BreachProbabilityPeriod = Literal["before_horizon", "within_a_year"]

BREACH_PROBABILITY_PERIOD_VALUES: set[BreachProbabilityPeriod] = {
    "before_horizon",
    "within_a_year",
}


def check_breach_probability_period(value: str) -> BreachProbabilityPeriod:
    if value in BREACH_PROBABILITY_PERIOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {BREACH_PROBABILITY_PERIOD_VALUES!r}"
    )
