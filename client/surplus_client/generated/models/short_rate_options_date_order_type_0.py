from typing import Literal

ShortRateOptionsDateOrderType0 = Literal["day_first", "month_first", "year_first"]

SHORT_RATE_OPTIONS_DATE_ORDER_TYPE_0_VALUES: set[ShortRateOptionsDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_short_rate_options_date_order_type_0(value: str) -> ShortRateOptionsDateOrderType0:
    if value in SHORT_RATE_OPTIONS_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_OPTIONS_DATE_ORDER_TYPE_0_VALUES!r}"
    )
