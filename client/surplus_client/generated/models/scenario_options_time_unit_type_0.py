from typing import Literal

ScenarioOptionsTimeUnitType0 = Literal["months", "quarters", "years"]

SCENARIO_OPTIONS_TIME_UNIT_TYPE_0_VALUES: set[ScenarioOptionsTimeUnitType0] = {
    "months",
    "quarters",
    "years",
}


def check_scenario_options_time_unit_type_0(value: str) -> ScenarioOptionsTimeUnitType0:
    if value in SCENARIO_OPTIONS_TIME_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_OPTIONS_TIME_UNIT_TYPE_0_VALUES!r}"
    )
