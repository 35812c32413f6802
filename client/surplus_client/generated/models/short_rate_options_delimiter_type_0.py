from typing import Literal

ShortRateOptionsDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

SHORT_RATE_OPTIONS_DELIMITER_TYPE_0_VALUES: set[ShortRateOptionsDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_short_rate_options_delimiter_type_0(value: str) -> ShortRateOptionsDelimiterType0:
    if value in SHORT_RATE_OPTIONS_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_OPTIONS_DELIMITER_TYPE_0_VALUES!r}"
    )
