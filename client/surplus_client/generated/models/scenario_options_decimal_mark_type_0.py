from typing import Literal

ScenarioOptionsDecimalMarkType0 = Literal["comma", "point"]

SCENARIO_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES: set[ScenarioOptionsDecimalMarkType0] = {
    "comma",
    "point",
}


def check_scenario_options_decimal_mark_type_0(value: str) -> ScenarioOptionsDecimalMarkType0:
    if value in SCENARIO_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
