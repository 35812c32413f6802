from typing import Literal

TriangleFormUnitType0 = Literal["decimal", "percent"]

TRIANGLE_FORM_UNIT_TYPE_0_VALUES: set[TriangleFormUnitType0] = {
    "decimal",
    "percent",
}


def check_triangle_form_unit_type_0(value: str) -> TriangleFormUnitType0:
    if value in TRIANGLE_FORM_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_FORM_UNIT_TYPE_0_VALUES!r}"
    )
