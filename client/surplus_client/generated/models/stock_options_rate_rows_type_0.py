from typing import Literal

StockOptionsRateRowsType0 = Literal["changes", "samples"]

STOCK_OPTIONS_RATE_ROWS_TYPE_0_VALUES: set[StockOptionsRateRowsType0] = {
    "changes",
    "samples",
}


def check_stock_options_rate_rows_type_0(value: str) -> StockOptionsRateRowsType0:
    if value in STOCK_OPTIONS_RATE_ROWS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_RATE_ROWS_TYPE_0_VALUES!r}"
    )
