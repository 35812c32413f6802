from typing import Literal

AssetsFormDatePartType0 = Literal["half_year", "month", "quarter"]

ASSETS_FORM_DATE_PART_TYPE_0_VALUES: set[AssetsFormDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_assets_form_date_part_type_0(value: str) -> AssetsFormDatePartType0:
    if value in ASSETS_FORM_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_DATE_PART_TYPE_0_VALUES!r}"
    )
