from typing import Literal

StockFormRatePerType0 = Literal["period", "year"]

STOCK_FORM_RATE_PER_TYPE_0_VALUES: set[StockFormRatePerType0] = {
    "period",
    "year",
}


def check_stock_form_rate_per_type_0(value: str) -> StockFormRatePerType0:
    if value in STOCK_FORM_RATE_PER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_RATE_PER_TYPE_0_VALUES!r}"
    )
