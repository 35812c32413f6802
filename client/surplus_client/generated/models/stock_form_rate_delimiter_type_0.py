from typing import Literal

StockFormRateDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

STOCK_FORM_RATE_DELIMITER_TYPE_0_VALUES: set[StockFormRateDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_stock_form_rate_delimiter_type_0(value: str) -> StockFormRateDelimiterType0:
    if value in STOCK_FORM_RATE_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_RATE_DELIMITER_TYPE_0_VALUES!r}"
    )
