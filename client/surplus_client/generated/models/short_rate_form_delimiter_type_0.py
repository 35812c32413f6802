from typing import Literal

ShortRateFormDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

SHORT_RATE_FORM_DELIMITER_TYPE_0_VALUES: set[ShortRateFormDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_short_rate_form_delimiter_type_0(value: str) -> ShortRateFormDelimiterType0:
    if value in SHORT_RATE_FORM_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_FORM_DELIMITER_TYPE_0_VALUES!r}"
    )
