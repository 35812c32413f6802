from typing import Literal

TriangleFormDevelopmentUnitType0 = Literal["calendar", "months", "quarters", "years"]

TRIANGLE_FORM_DEVELOPMENT_UNIT_TYPE_0_VALUES: set[TriangleFormDevelopmentUnitType0] = {
    "calendar",
    "months",
    "quarters",
    "years",
}


def check_triangle_form_development_unit_type_0(value: str) -> TriangleFormDevelopmentUnitType0:
    if value in TRIANGLE_FORM_DEVELOPMENT_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_FORM_DEVELOPMENT_UNIT_TYPE_0_VALUES!r}"
    )
