from typing import Literal

CurveOptionsCurveTypeType0 = Literal["forward", "par", "period_forward", "spot"]

CURVE_OPTIONS_CURVE_TYPE_TYPE_0_VALUES: set[CurveOptionsCurveTypeType0] = {
    "forward",
    "par",
    "period_forward",
    "spot",
}


def check_curve_options_curve_type_type_0(value: str) -> CurveOptionsCurveTypeType0:
    if value in CURVE_OPTIONS_CURVE_TYPE_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_OPTIONS_CURVE_TYPE_TYPE_0_VALUES!r}"
    )
