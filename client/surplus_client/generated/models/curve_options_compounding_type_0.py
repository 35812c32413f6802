from typing import Literal

CurveOptionsCompoundingType0 = Literal[
    "annual", "continuous", "monthly", "quarterly", "semiannual", "simple"
]

CURVE_OPTIONS_COMPOUNDING_TYPE_0_VALUES: set[CurveOptionsCompoundingType0] = {
    "annual",
    "continuous",
    "monthly",
    "quarterly",
    "semiannual",
    "simple",
}


def check_curve_options_compounding_type_0(value: str) -> CurveOptionsCompoundingType0:
    if value in CURVE_OPTIONS_COMPOUNDING_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_OPTIONS_COMPOUNDING_TYPE_0_VALUES!r}"
    )
