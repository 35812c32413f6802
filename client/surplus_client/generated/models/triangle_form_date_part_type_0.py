from typing import Literal

TriangleFormDatePartType0 = Literal["half_year", "month", "quarter"]

TRIANGLE_FORM_DATE_PART_TYPE_0_VALUES: set[TriangleFormDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_triangle_form_date_part_type_0(value: str) -> TriangleFormDatePartType0:
    if value in TRIANGLE_FORM_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_FORM_DATE_PART_TYPE_0_VALUES!r}"
    )
