from typing import Literal

AssetsFormDecimalMarkType0 = Literal["comma", "point"]

ASSETS_FORM_DECIMAL_MARK_TYPE_0_VALUES: set[AssetsFormDecimalMarkType0] = {
    "comma",
    "point",
}


def check_assets_form_decimal_mark_type_0(value: str) -> AssetsFormDecimalMarkType0:
    if value in ASSETS_FORM_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
