from typing import Literal

ScenarioOptionsRateUnitType0 = Literal["decimal", "percent"]

SCENARIO_OPTIONS_RATE_UNIT_TYPE_0_VALUES: set[ScenarioOptionsRateUnitType0] = {
    "decimal",
    "percent",
}


def check_scenario_options_rate_unit_type_0(value: str) -> ScenarioOptionsRateUnitType0:
    if value in SCENARIO_OPTIONS_RATE_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_OPTIONS_RATE_UNIT_TYPE_0_VALUES!r}"
    )
