from typing import Literal

AssetsFormRateDecimalMarkType0 = Literal["comma", "point"]

ASSETS_FORM_RATE_DECIMAL_MARK_TYPE_0_VALUES: set[AssetsFormRateDecimalMarkType0] = {
    "comma",
    "point",
}


def check_assets_form_rate_decimal_mark_type_0(value: str) -> AssetsFormRateDecimalMarkType0:
    if value in ASSETS_FORM_RATE_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_RATE_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
