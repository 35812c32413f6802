from typing import Literal

CurveFormDecimalMarkType0 = Literal["comma", "point"]

CURVE_FORM_DECIMAL_MARK_TYPE_0_VALUES: set[CurveFormDecimalMarkType0] = {
    "comma",
    "point",
}


def check_curve_form_decimal_mark_type_0(value: str) -> CurveFormDecimalMarkType0:
    if value in CURVE_FORM_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_FORM_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
