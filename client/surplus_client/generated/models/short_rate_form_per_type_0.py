from typing import Literal

ShortRateFormPerType0 = Literal["period", "year"]

SHORT_RATE_FORM_PER_TYPE_0_VALUES: set[ShortRateFormPerType0] = {
    "period",
    "year",
}


def check_short_rate_form_per_type_0(value: str) -> ShortRateFormPerType0:
    if value in SHORT_RATE_FORM_PER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_FORM_PER_TYPE_0_VALUES!r}"
    )
