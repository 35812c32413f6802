from typing import Literal

AssetsOptionsRateDateOrderType0 = Literal["day_first", "month_first", "year_first"]

ASSETS_OPTIONS_RATE_DATE_ORDER_TYPE_0_VALUES: set[AssetsOptionsRateDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_assets_options_rate_date_order_type_0(value: str) -> AssetsOptionsRateDateOrderType0:
    if value in ASSETS_OPTIONS_RATE_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_RATE_DATE_ORDER_TYPE_0_VALUES!r}"
    )
