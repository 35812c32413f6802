from typing import Literal

StockFormRateDateOrderType0 = Literal["day_first", "month_first", "year_first"]

STOCK_FORM_RATE_DATE_ORDER_TYPE_0_VALUES: set[StockFormRateDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_stock_form_rate_date_order_type_0(value: str) -> StockFormRateDateOrderType0:
    if value in STOCK_FORM_RATE_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_RATE_DATE_ORDER_TYPE_0_VALUES!r}"
    )
