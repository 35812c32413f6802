from typing import Literal

TriangleOptionsDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

TRIANGLE_OPTIONS_DELIMITER_TYPE_0_VALUES: set[TriangleOptionsDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_triangle_options_delimiter_type_0(value: str) -> TriangleOptionsDelimiterType0:
    if value in TRIANGLE_OPTIONS_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_OPTIONS_DELIMITER_TYPE_0_VALUES!r}"
    )
