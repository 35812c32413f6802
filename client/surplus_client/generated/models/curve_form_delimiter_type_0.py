from typing import Literal

CurveFormDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

CURVE_FORM_DELIMITER_TYPE_0_VALUES: set[CurveFormDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_curve_form_delimiter_type_0(value: str) -> CurveFormDelimiterType0:
    if value in CURVE_FORM_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_FORM_DELIMITER_TYPE_0_VALUES!r}"
    )
