from typing import Literal

CurveOptionsDecimalMarkType0 = Literal["comma", "point"]

CURVE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES: set[CurveOptionsDecimalMarkType0] = {
    "comma",
    "point",
}


def check_curve_options_decimal_mark_type_0(value: str) -> CurveOptionsDecimalMarkType0:
    if value in CURVE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
