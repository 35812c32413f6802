from typing import Literal

ShortRateOptionsDecimalMarkType0 = Literal["comma", "point"]

SHORT_RATE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES: set[ShortRateOptionsDecimalMarkType0] = {
    "comma",
    "point",
}


def check_short_rate_options_decimal_mark_type_0(value: str) -> ShortRateOptionsDecimalMarkType0:
    if value in SHORT_RATE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
