from typing import Literal

ScenarioOptionsValuesType0 = Literal["gross_return", "index", "return"]

SCENARIO_OPTIONS_VALUES_TYPE_0_VALUES: set[ScenarioOptionsValuesType0] = {
    "gross_return",
    "index",
    "return",
}


def check_scenario_options_values_type_0(value: str) -> ScenarioOptionsValuesType0:
    if value in SCENARIO_OPTIONS_VALUES_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_OPTIONS_VALUES_TYPE_0_VALUES!r}"
    )
