from typing import Literal

ShortRateOptionsPerType0 = Literal["period", "year"]

SHORT_RATE_OPTIONS_PER_TYPE_0_VALUES: set[ShortRateOptionsPerType0] = {
    "period",
    "year",
}


def check_short_rate_options_per_type_0(value: str) -> ShortRateOptionsPerType0:
    if value in SHORT_RATE_OPTIONS_PER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_OPTIONS_PER_TYPE_0_VALUES!r}"
    )
