from typing import Literal

TriangleOptionsUnitType0 = Literal["decimal", "percent"]

TRIANGLE_OPTIONS_UNIT_TYPE_0_VALUES: set[TriangleOptionsUnitType0] = {
    "decimal",
    "percent",
}


def check_triangle_options_unit_type_0(value: str) -> TriangleOptionsUnitType0:
    if value in TRIANGLE_OPTIONS_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_OPTIONS_UNIT_TYPE_0_VALUES!r}"
    )
