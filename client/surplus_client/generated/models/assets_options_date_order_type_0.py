from typing import Literal

AssetsOptionsDateOrderType0 = Literal["day_first", "month_first", "year_first"]

ASSETS_OPTIONS_DATE_ORDER_TYPE_0_VALUES: set[AssetsOptionsDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_assets_options_date_order_type_0(value: str) -> AssetsOptionsDateOrderType0:
    if value in ASSETS_OPTIONS_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_DATE_ORDER_TYPE_0_VALUES!r}"
    )
