from typing import Literal

BindingLimitsSeriesStockItem = Literal["fixed", "max", "min", "none"]

BINDING_LIMITS_SERIES_STOCK_ITEM_VALUES: set[BindingLimitsSeriesStockItem] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_binding_limits_series_stock_item(value: str) -> BindingLimitsSeriesStockItem:
    if value in BINDING_LIMITS_SERIES_STOCK_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {BINDING_LIMITS_SERIES_STOCK_ITEM_VALUES!r}"
    )
