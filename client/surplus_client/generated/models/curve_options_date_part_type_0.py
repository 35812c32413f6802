from typing import Literal

CurveOptionsDatePartType0 = Literal["half_year", "month", "quarter"]

CURVE_OPTIONS_DATE_PART_TYPE_0_VALUES: set[CurveOptionsDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_curve_options_date_part_type_0(value: str) -> CurveOptionsDatePartType0:
    if value in CURVE_OPTIONS_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_OPTIONS_DATE_PART_TYPE_0_VALUES!r}"
    )
