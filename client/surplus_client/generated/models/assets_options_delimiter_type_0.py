from typing import Literal

AssetsOptionsDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

ASSETS_OPTIONS_DELIMITER_TYPE_0_VALUES: set[AssetsOptionsDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_assets_options_delimiter_type_0(value: str) -> AssetsOptionsDelimiterType0:
    if value in ASSETS_OPTIONS_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_DELIMITER_TYPE_0_VALUES!r}"
    )
