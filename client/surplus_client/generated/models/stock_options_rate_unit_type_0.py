from typing import Literal

StockOptionsRateUnitType0 = Literal["decimal", "percent"]

STOCK_OPTIONS_RATE_UNIT_TYPE_0_VALUES: set[StockOptionsRateUnitType0] = {
    "decimal",
    "percent",
}


def check_stock_options_rate_unit_type_0(value: str) -> StockOptionsRateUnitType0:
    if value in STOCK_OPTIONS_RATE_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_OPTIONS_RATE_UNIT_TYPE_0_VALUES!r}"
    )
