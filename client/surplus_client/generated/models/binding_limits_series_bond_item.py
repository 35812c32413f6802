from typing import Literal

BindingLimitsSeriesBondItem = Literal["fixed", "max", "min", "none"]

BINDING_LIMITS_SERIES_BOND_ITEM_VALUES: set[BindingLimitsSeriesBondItem] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_binding_limits_series_bond_item(value: str) -> BindingLimitsSeriesBondItem:
    if value in BINDING_LIMITS_SERIES_BOND_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {BINDING_LIMITS_SERIES_BOND_ITEM_VALUES!r}"
    )
