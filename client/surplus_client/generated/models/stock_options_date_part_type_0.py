from typing import Literal

StockOptionsDatePartType0 = Literal["half_year", "month", "quarter"]

STOCK_OPTIONS_DATE_PART_TYPE_0_VALUES: set[StockOptionsDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_stock_options_date_part_type_0(value: str) -> StockOptionsDatePartType0:
    if value in STOCK_OPTIONS_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_DATE_PART_TYPE_0_VALUES!r}"
    )
