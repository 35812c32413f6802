from typing import Literal

PremiumShiftBasis = Literal["quarter", "standard_error"]

PREMIUM_SHIFT_BASIS_VALUES: set[PremiumShiftBasis] = {
    "quarter",
    "standard_error",
}


def check_premium_shift_basis(value: str) -> PremiumShiftBasis:
    if value in PREMIUM_SHIFT_BASIS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {PREMIUM_SHIFT_BASIS_VALUES!r}")
