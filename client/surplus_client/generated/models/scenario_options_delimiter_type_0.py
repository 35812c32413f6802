from typing import Literal

ScenarioOptionsDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

SCENARIO_OPTIONS_DELIMITER_TYPE_0_VALUES: set[ScenarioOptionsDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_scenario_options_delimiter_type_0(value: str) -> ScenarioOptionsDelimiterType0:
    if value in SCENARIO_OPTIONS_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_OPTIONS_DELIMITER_TYPE_0_VALUES!r}"
    )
