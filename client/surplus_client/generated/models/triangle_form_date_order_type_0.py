from typing import Literal

TriangleFormDateOrderType0 = Literal["day_first", "month_first", "year_first"]

TRIANGLE_FORM_DATE_ORDER_TYPE_0_VALUES: set[TriangleFormDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_triangle_form_date_order_type_0(value: str) -> TriangleFormDateOrderType0:
    if value in TRIANGLE_FORM_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_FORM_DATE_ORDER_TYPE_0_VALUES!r}"
    )
