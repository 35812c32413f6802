from typing import Literal

CurveFitCurveType = Literal["par", "spot"]

CURVE_FIT_CURVE_TYPE_VALUES: set[CurveFitCurveType] = {
    "par",
    "spot",
}


def check_curve_fit_curve_type(value: str) -> CurveFitCurveType:
    if value in CURVE_FIT_CURVE_TYPE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {CURVE_FIT_CURVE_TYPE_VALUES!r}")
