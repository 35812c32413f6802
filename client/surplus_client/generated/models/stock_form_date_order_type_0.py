from typing import Literal

StockFormDateOrderType0 = Literal["day_first", "month_first", "year_first"]

STOCK_FORM_DATE_ORDER_TYPE_0_VALUES: set[StockFormDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_stock_form_date_order_type_0(value: str) -> StockFormDateOrderType0:
    if value in STOCK_FORM_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_DATE_ORDER_TYPE_0_VALUES!r}"
    )
