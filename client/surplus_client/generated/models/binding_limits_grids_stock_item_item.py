from typing import Literal

BindingLimitsGridsStockItemItem = Literal["fixed", "max", "min", "none"]

BINDING_LIMITS_GRIDS_STOCK_ITEM_ITEM_VALUES: set[BindingLimitsGridsStockItemItem] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_binding_limits_grids_stock_item_item(value: str) -> BindingLimitsGridsStockItemItem:
    if value in BINDING_LIMITS_GRIDS_STOCK_ITEM_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {BINDING_LIMITS_GRIDS_STOCK_ITEM_ITEM_VALUES!r}"
    )
