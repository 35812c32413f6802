from typing import Literal

StockOptionsRatePerType0 = Literal["period", "year"]

STOCK_OPTIONS_RATE_PER_TYPE_0_VALUES: set[StockOptionsRatePerType0] = {
    "period",
    "year",
}


def check_stock_options_rate_per_type_0(value: str) -> StockOptionsRatePerType0:
    if value in STOCK_OPTIONS_RATE_PER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_RATE_PER_TYPE_0_VALUES!r}"
    )
