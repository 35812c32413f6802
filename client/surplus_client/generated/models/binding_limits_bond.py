from typing import Literal

BindingLimitsBond = Literal["fixed", "max", "min", "none"]

BINDING_LIMITS_BOND_VALUES: set[BindingLimitsBond] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_binding_limits_bond(value: str) -> BindingLimitsBond:
    if value in BINDING_LIMITS_BOND_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {BINDING_LIMITS_BOND_VALUES!r}")
