from typing import Literal

AssetsFormRatePerType0 = Literal["period", "year"]

ASSETS_FORM_RATE_PER_TYPE_0_VALUES: set[AssetsFormRatePerType0] = {
    "period",
    "year",
}


def check_assets_form_rate_per_type_0(value: str) -> AssetsFormRatePerType0:
    if value in ASSETS_FORM_RATE_PER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_RATE_PER_TYPE_0_VALUES!r}"
    )
