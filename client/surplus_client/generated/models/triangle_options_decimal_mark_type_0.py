from typing import Literal

TriangleOptionsDecimalMarkType0 = Literal["comma", "point"]

TRIANGLE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES: set[TriangleOptionsDecimalMarkType0] = {
    "comma",
    "point",
}


def check_triangle_options_decimal_mark_type_0(value: str) -> TriangleOptionsDecimalMarkType0:
    if value in TRIANGLE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
