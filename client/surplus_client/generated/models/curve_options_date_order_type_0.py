from typing import Literal

CurveOptionsDateOrderType0 = Literal["day_first", "month_first", "year_first"]

CURVE_OPTIONS_DATE_ORDER_TYPE_0_VALUES: set[CurveOptionsDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_curve_options_date_order_type_0(value: str) -> CurveOptionsDateOrderType0:
    if value in CURVE_OPTIONS_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_OPTIONS_DATE_ORDER_TYPE_0_VALUES!r}"
    )
