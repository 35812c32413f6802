from typing import Literal

ShortRateFormDecimalMarkType0 = Literal["comma", "point"]

SHORT_RATE_FORM_DECIMAL_MARK_TYPE_0_VALUES: set[ShortRateFormDecimalMarkType0] = {
    "comma",
    "point",
}


def check_short_rate_form_decimal_mark_type_0(value: str) -> ShortRateFormDecimalMarkType0:
    if value in SHORT_RATE_FORM_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_FORM_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
