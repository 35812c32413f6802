from typing import Literal

CurveFormMaturityUnitType0 = Literal["days", "months", "years"]

CURVE_FORM_MATURITY_UNIT_TYPE_0_VALUES: set[CurveFormMaturityUnitType0] = {
    "days",
    "months",
    "years",
}


def check_curve_form_maturity_unit_type_0(value: str) -> CurveFormMaturityUnitType0:
    if value in CURVE_FORM_MATURITY_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_FORM_MATURITY_UNIT_TYPE_0_VALUES!r}"
    )
