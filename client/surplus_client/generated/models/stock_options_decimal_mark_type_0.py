from typing import Literal

StockOptionsDecimalMarkType0 = Literal["comma", "point"]

STOCK_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES: set[StockOptionsDecimalMarkType0] = {
    "comma",
    "point",
}


def check_stock_options_decimal_mark_type_0(value: str) -> StockOptionsDecimalMarkType0:
    if value in STOCK_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
