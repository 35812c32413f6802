from typing import Literal

AssetsFormRateDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

ASSETS_FORM_RATE_DELIMITER_TYPE_0_VALUES: set[AssetsFormRateDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_assets_form_rate_delimiter_type_0(value: str) -> AssetsFormRateDelimiterType0:
    if value in ASSETS_FORM_RATE_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_RATE_DELIMITER_TYPE_0_VALUES!r}"
    )
