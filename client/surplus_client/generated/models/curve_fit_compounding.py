from typing import Literal

CurveFitCompounding = Literal[
    "annual", "continuous", "monthly", "quarterly", "semiannual", "simple"
]

CURVE_FIT_COMPOUNDING_VALUES: set[CurveFitCompounding] = {
    "annual",
    "continuous",
    "monthly",
    "quarterly",
    "semiannual",
    "simple",
}


def check_curve_fit_compounding(value: str) -> CurveFitCompounding:
    if value in CURVE_FIT_COMPOUNDING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {CURVE_FIT_COMPOUNDING_VALUES!r}")
