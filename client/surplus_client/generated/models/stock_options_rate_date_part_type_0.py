from typing import Literal

StockOptionsRateDatePartType0 = Literal["half_year", "month", "quarter"]

STOCK_OPTIONS_RATE_DATE_PART_TYPE_0_VALUES: set[StockOptionsRateDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_stock_options_rate_date_part_type_0(value: str) -> StockOptionsRateDatePartType0:
    if value in STOCK_OPTIONS_RATE_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_RATE_DATE_PART_TYPE_0_VALUES!r}"
    )
