from typing import Literal

AssetsOptionsRateDatePartType0 = Literal["half_year", "month", "quarter"]

ASSETS_OPTIONS_RATE_DATE_PART_TYPE_0_VALUES: set[AssetsOptionsRateDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_assets_options_rate_date_part_type_0(value: str) -> AssetsOptionsRateDatePartType0:
    if value in ASSETS_OPTIONS_RATE_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_RATE_DATE_PART_TYPE_0_VALUES!r}"
    )
