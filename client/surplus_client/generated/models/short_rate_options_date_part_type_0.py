from typing import Literal

ShortRateOptionsDatePartType0 = Literal["half_year", "month", "quarter"]

SHORT_RATE_OPTIONS_DATE_PART_TYPE_0_VALUES: set[ShortRateOptionsDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_short_rate_options_date_part_type_0(value: str) -> ShortRateOptionsDatePartType0:
    if value in SHORT_RATE_OPTIONS_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_OPTIONS_DATE_PART_TYPE_0_VALUES!r}"
    )
