from typing import Literal

CurveFormDatePartType0 = Literal["half_year", "month", "quarter"]

CURVE_FORM_DATE_PART_TYPE_0_VALUES: set[CurveFormDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_curve_form_date_part_type_0(value: str) -> CurveFormDatePartType0:
    if value in CURVE_FORM_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_FORM_DATE_PART_TYPE_0_VALUES!r}"
    )
