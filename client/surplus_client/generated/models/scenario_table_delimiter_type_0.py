from typing import Literal

ScenarioTableDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

SCENARIO_TABLE_DELIMITER_TYPE_0_VALUES: set[ScenarioTableDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_scenario_table_delimiter_type_0(value: str) -> ScenarioTableDelimiterType0:
    if value in SCENARIO_TABLE_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_TABLE_DELIMITER_TYPE_0_VALUES!r}"
    )
