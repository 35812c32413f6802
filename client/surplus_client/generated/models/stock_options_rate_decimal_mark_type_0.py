from typing import Literal

StockOptionsRateDecimalMarkType0 = Literal["comma", "point"]

STOCK_OPTIONS_RATE_DECIMAL_MARK_TYPE_0_VALUES: set[StockOptionsRateDecimalMarkType0] = {
    "comma",
    "point",
}


def check_stock_options_rate_decimal_mark_type_0(value: str) -> StockOptionsRateDecimalMarkType0:
    if value in STOCK_OPTIONS_RATE_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_RATE_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
