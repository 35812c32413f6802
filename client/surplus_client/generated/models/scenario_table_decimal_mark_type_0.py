from typing import Literal

ScenarioTableDecimalMarkType0 = Literal["comma", "point"]

SCENARIO_TABLE_DECIMAL_MARK_TYPE_0_VALUES: set[ScenarioTableDecimalMarkType0] = {
    "comma",
    "point",
}


def check_scenario_table_decimal_mark_type_0(value: str) -> ScenarioTableDecimalMarkType0:
    if value in SCENARIO_TABLE_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_TABLE_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
