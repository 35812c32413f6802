from typing import Literal

StockFormRateDecimalMarkType0 = Literal["comma", "point"]

STOCK_FORM_RATE_DECIMAL_MARK_TYPE_0_VALUES: set[StockFormRateDecimalMarkType0] = {
    "comma",
    "point",
}


def check_stock_form_rate_decimal_mark_type_0(value: str) -> StockFormRateDecimalMarkType0:
    if value in STOCK_FORM_RATE_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_RATE_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
