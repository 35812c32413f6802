from typing import Literal

TriangleFormDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

TRIANGLE_FORM_DELIMITER_TYPE_0_VALUES: set[TriangleFormDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_triangle_form_delimiter_type_0(value: str) -> TriangleFormDelimiterType0:
    if value in TRIANGLE_FORM_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_FORM_DELIMITER_TYPE_0_VALUES!r}"
    )
