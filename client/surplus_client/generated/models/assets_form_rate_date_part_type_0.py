from typing import Literal

AssetsFormRateDatePartType0 = Literal["half_year", "month", "quarter"]

ASSETS_FORM_RATE_DATE_PART_TYPE_0_VALUES: set[AssetsFormRateDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_assets_form_rate_date_part_type_0(value: str) -> AssetsFormRateDatePartType0:
    if value in ASSETS_FORM_RATE_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_RATE_DATE_PART_TYPE_0_VALUES!r}"
    )
