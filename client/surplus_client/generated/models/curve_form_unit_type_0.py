from typing import Literal

CurveFormUnitType0 = Literal["decimal", "percent"]

CURVE_FORM_UNIT_TYPE_0_VALUES: set[CurveFormUnitType0] = {
    "decimal",
    "percent",
}


def check_curve_form_unit_type_0(value: str) -> CurveFormUnitType0:
    if value in CURVE_FORM_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_FORM_UNIT_TYPE_0_VALUES!r}"
    )
