from typing import Literal

AssetsFormDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

ASSETS_FORM_DELIMITER_TYPE_0_VALUES: set[AssetsFormDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_assets_form_delimiter_type_0(value: str) -> AssetsFormDelimiterType0:
    if value in ASSETS_FORM_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_DELIMITER_TYPE_0_VALUES!r}"
    )
