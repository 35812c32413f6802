from typing import Literal

TriangleOptionsDatePartType0 = Literal["half_year", "month", "quarter"]

TRIANGLE_OPTIONS_DATE_PART_TYPE_0_VALUES: set[TriangleOptionsDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_triangle_options_date_part_type_0(value: str) -> TriangleOptionsDatePartType0:
    if value in TRIANGLE_OPTIONS_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_OPTIONS_DATE_PART_TYPE_0_VALUES!r}"
    )
