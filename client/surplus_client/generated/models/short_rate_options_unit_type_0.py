from typing import Literal

ShortRateOptionsUnitType0 = Literal["decimal", "percent"]

SHORT_RATE_OPTIONS_UNIT_TYPE_0_VALUES: set[ShortRateOptionsUnitType0] = {
    "decimal",
    "percent",
}


def check_short_rate_options_unit_type_0(value: str) -> ShortRateOptionsUnitType0:
    if value in SHORT_RATE_OPTIONS_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_OPTIONS_UNIT_TYPE_0_VALUES!r}"
    )
