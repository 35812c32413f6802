from typing import Literal

CurveFitCurveType = Literal["forward", "par", "period_forward", "spot"]

CURVE_FIT_CURVE_TYPE_VALUES: set[CurveFitCurveType] = {
    "forward",
    "par",
    "period_forward",
    "spot",
}


def check_curve_fit_curve_type(value: str) -> CurveFitCurveType:
    if value in CURVE_FIT_CURVE_TYPE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {CURVE_FIT_CURVE_TYPE_VALUES!r}")
