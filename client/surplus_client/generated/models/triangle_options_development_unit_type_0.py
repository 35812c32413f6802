from typing import Literal

TriangleOptionsDevelopmentUnitType0 = Literal["calendar", "months", "quarters", "years"]

TRIANGLE_OPTIONS_DEVELOPMENT_UNIT_TYPE_0_VALUES: set[TriangleOptionsDevelopmentUnitType0] = {
    "calendar",
    "months",
    "quarters",
    "years",
}


def check_triangle_options_development_unit_type_0(
    value: str,
) -> TriangleOptionsDevelopmentUnitType0:
    if value in TRIANGLE_OPTIONS_DEVELOPMENT_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_OPTIONS_DEVELOPMENT_UNIT_TYPE_0_VALUES!r}"
    )
