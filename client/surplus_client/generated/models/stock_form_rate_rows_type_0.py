from typing import Literal

StockFormRateRowsType0 = Literal["changes", "samples"]

STOCK_FORM_RATE_ROWS_TYPE_0_VALUES: set[StockFormRateRowsType0] = {
    "changes",
    "samples",
}


def check_stock_form_rate_rows_type_0(value: str) -> StockFormRateRowsType0:
    if value in STOCK_FORM_RATE_ROWS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_RATE_ROWS_TYPE_0_VALUES!r}"
    )
