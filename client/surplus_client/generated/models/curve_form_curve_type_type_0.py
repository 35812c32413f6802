from typing import Literal

CurveFormCurveTypeType0 = Literal["forward", "par", "period_forward", "spot"]

CURVE_FORM_CURVE_TYPE_TYPE_0_VALUES: set[CurveFormCurveTypeType0] = {
    "forward",
    "par",
    "period_forward",
    "spot",
}


def check_curve_form_curve_type_type_0(value: str) -> CurveFormCurveTypeType0:
    if value in CURVE_FORM_CURVE_TYPE_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_FORM_CURVE_TYPE_TYPE_0_VALUES!r}"
    )
