from typing import Literal

TriangleOptionsDateOrderType0 = Literal["day_first", "month_first", "year_first"]

TRIANGLE_OPTIONS_DATE_ORDER_TYPE_0_VALUES: set[TriangleOptionsDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_triangle_options_date_order_type_0(value: str) -> TriangleOptionsDateOrderType0:
    if value in TRIANGLE_OPTIONS_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_OPTIONS_DATE_ORDER_TYPE_0_VALUES!r}"
    )
