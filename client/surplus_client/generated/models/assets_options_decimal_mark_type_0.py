from typing import Literal

AssetsOptionsDecimalMarkType0 = Literal["comma", "point"]

ASSETS_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES: set[AssetsOptionsDecimalMarkType0] = {
    "comma",
    "point",
}


def check_assets_options_decimal_mark_type_0(value: str) -> AssetsOptionsDecimalMarkType0:
    if value in ASSETS_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
