from typing import Literal

StockFormRateUnitType0 = Literal["decimal", "percent"]

STOCK_FORM_RATE_UNIT_TYPE_0_VALUES: set[StockFormRateUnitType0] = {
    "decimal",
    "percent",
}


def check_stock_form_rate_unit_type_0(value: str) -> StockFormRateUnitType0:
    if value in STOCK_FORM_RATE_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_RATE_UNIT_TYPE_0_VALUES!r}"
    )
