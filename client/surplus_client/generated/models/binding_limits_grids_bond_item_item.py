from typing import Literal

BindingLimitsGridsBondItemItem = Literal["fixed", "max", "min", "none"]

BINDING_LIMITS_GRIDS_BOND_ITEM_ITEM_VALUES: set[BindingLimitsGridsBondItemItem] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_binding_limits_grids_bond_item_item(value: str) -> BindingLimitsGridsBondItemItem:
    if value in BINDING_LIMITS_GRIDS_BOND_ITEM_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {BINDING_LIMITS_GRIDS_BOND_ITEM_ITEM_VALUES!r}"
    )
