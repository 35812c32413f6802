from typing import Literal

BindingLimitsStock = Literal["fixed", "max", "min", "none"]

BINDING_LIMITS_STOCK_VALUES: set[BindingLimitsStock] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_binding_limits_stock(value: str) -> BindingLimitsStock:
    if value in BINDING_LIMITS_STOCK_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {BINDING_LIMITS_STOCK_VALUES!r}")
