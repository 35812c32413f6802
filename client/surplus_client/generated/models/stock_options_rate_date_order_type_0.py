from typing import Literal

StockOptionsRateDateOrderType0 = Literal["day_first", "month_first", "year_first"]

STOCK_OPTIONS_RATE_DATE_ORDER_TYPE_0_VALUES: set[StockOptionsRateDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_stock_options_rate_date_order_type_0(value: str) -> StockOptionsRateDateOrderType0:
    if value in STOCK_OPTIONS_RATE_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_RATE_DATE_ORDER_TYPE_0_VALUES!r}"
    )
