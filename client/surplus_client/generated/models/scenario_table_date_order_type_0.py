from typing import Literal

ScenarioTableDateOrderType0 = Literal["day_first", "month_first", "year_first"]

SCENARIO_TABLE_DATE_ORDER_TYPE_0_VALUES: set[ScenarioTableDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_scenario_table_date_order_type_0(value: str) -> ScenarioTableDateOrderType0:
    if value in SCENARIO_TABLE_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_TABLE_DATE_ORDER_TYPE_0_VALUES!r}"
    )
