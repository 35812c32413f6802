from typing import Literal

ShortRateFormDatePartType0 = Literal["half_year", "month", "quarter"]

SHORT_RATE_FORM_DATE_PART_TYPE_0_VALUES: set[ShortRateFormDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_short_rate_form_date_part_type_0(value: str) -> ShortRateFormDatePartType0:
    if value in SHORT_RATE_FORM_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_FORM_DATE_PART_TYPE_0_VALUES!r}"
    )
