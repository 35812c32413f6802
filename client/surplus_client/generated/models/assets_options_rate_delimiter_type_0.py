from typing import Literal

AssetsOptionsRateDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

ASSETS_OPTIONS_RATE_DELIMITER_TYPE_0_VALUES: set[AssetsOptionsRateDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_assets_options_rate_delimiter_type_0(value: str) -> AssetsOptionsRateDelimiterType0:
    if value in ASSETS_OPTIONS_RATE_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_RATE_DELIMITER_TYPE_0_VALUES!r}"
    )
