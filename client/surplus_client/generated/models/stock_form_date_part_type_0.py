from typing import Literal

StockFormDatePartType0 = Literal["half_year", "month", "quarter"]

STOCK_FORM_DATE_PART_TYPE_0_VALUES: set[StockFormDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_stock_form_date_part_type_0(value: str) -> StockFormDatePartType0:
    if value in STOCK_FORM_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_DATE_PART_TYPE_0_VALUES!r}"
    )
