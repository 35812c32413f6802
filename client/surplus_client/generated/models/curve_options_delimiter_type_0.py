from typing import Literal

CurveOptionsDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

CURVE_OPTIONS_DELIMITER_TYPE_0_VALUES: set[CurveOptionsDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_curve_options_delimiter_type_0(value: str) -> CurveOptionsDelimiterType0:
    if value in CURVE_OPTIONS_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_OPTIONS_DELIMITER_TYPE_0_VALUES!r}"
    )
