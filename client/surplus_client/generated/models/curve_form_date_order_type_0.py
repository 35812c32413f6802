from typing import Literal

CurveFormDateOrderType0 = Literal["day_first", "month_first", "year_first"]

CURVE_FORM_DATE_ORDER_TYPE_0_VALUES: set[CurveFormDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_curve_form_date_order_type_0(value: str) -> CurveFormDateOrderType0:
    if value in CURVE_FORM_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_FORM_DATE_ORDER_TYPE_0_VALUES!r}"
    )
