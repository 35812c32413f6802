from typing import Literal

AssetsOptionsRateDecimalMarkType0 = Literal["comma", "point"]

ASSETS_OPTIONS_RATE_DECIMAL_MARK_TYPE_0_VALUES: set[AssetsOptionsRateDecimalMarkType0] = {
    "comma",
    "point",
}


def check_assets_options_rate_decimal_mark_type_0(value: str) -> AssetsOptionsRateDecimalMarkType0:
    if value in ASSETS_OPTIONS_RATE_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_RATE_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
