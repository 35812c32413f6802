from typing import Literal

StockFormUnitType0 = Literal["decimal", "percent"]

STOCK_FORM_UNIT_TYPE_0_VALUES: set[StockFormUnitType0] = {
    "decimal",
    "percent",
}


def check_stock_form_unit_type_0(value: str) -> StockFormUnitType0:
    if value in STOCK_FORM_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {STOCK_FORM_UNIT_TYPE_0_VALUES!r}"
    )
