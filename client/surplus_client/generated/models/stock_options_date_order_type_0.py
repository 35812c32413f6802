from typing import Literal

StockOptionsDateOrderType0 = Literal["day_first", "month_first", "year_first"]

STOCK_OPTIONS_DATE_ORDER_TYPE_0_VALUES: set[StockOptionsDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_stock_options_date_order_type_0(value: str) -> StockOptionsDateOrderType0:
    if value in STOCK_OPTIONS_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_DATE_ORDER_TYPE_0_VALUES!r}"
    )
