from typing import Literal

TriangleFormDecimalMarkType0 = Literal["comma", "point"]

TRIANGLE_FORM_DECIMAL_MARK_TYPE_0_VALUES: set[TriangleFormDecimalMarkType0] = {
    "comma",
    "point",
}


def check_triangle_form_decimal_mark_type_0(value: str) -> TriangleFormDecimalMarkType0:
    if value in TRIANGLE_FORM_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_FORM_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
