from typing import Literal

ShortRateFormDateOrderType0 = Literal["day_first", "month_first", "year_first"]

SHORT_RATE_FORM_DATE_ORDER_TYPE_0_VALUES: set[ShortRateFormDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_short_rate_form_date_order_type_0(value: str) -> ShortRateFormDateOrderType0:
    if value in SHORT_RATE_FORM_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_FORM_DATE_ORDER_TYPE_0_VALUES!r}"
    )
