from typing import Literal

ScenarioOptionsDateOrderType0 = Literal["day_first", "month_first", "year_first"]

SCENARIO_OPTIONS_DATE_ORDER_TYPE_0_VALUES: set[ScenarioOptionsDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_scenario_options_date_order_type_0(value: str) -> ScenarioOptionsDateOrderType0:
    if value in SCENARIO_OPTIONS_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_OPTIONS_DATE_ORDER_TYPE_0_VALUES!r}"
    )
