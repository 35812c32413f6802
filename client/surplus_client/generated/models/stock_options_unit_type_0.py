from typing import Literal

StockOptionsUnitType0 = Literal["decimal", "percent"]

STOCK_OPTIONS_UNIT_TYPE_0_VALUES: set[StockOptionsUnitType0] = {
    "decimal",
    "percent",
}


def check_stock_options_unit_type_0(value: str) -> StockOptionsUnitType0:
    if value in STOCK_OPTIONS_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_UNIT_TYPE_0_VALUES!r}"
    )
