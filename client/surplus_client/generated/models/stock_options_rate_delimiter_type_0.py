from typing import Literal

StockOptionsRateDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

STOCK_OPTIONS_RATE_DELIMITER_TYPE_0_VALUES: set[StockOptionsRateDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_stock_options_rate_delimiter_type_0(value: str) -> StockOptionsRateDelimiterType0:
    if value in STOCK_OPTIONS_RATE_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_RATE_DELIMITER_TYPE_0_VALUES!r}"
    )
