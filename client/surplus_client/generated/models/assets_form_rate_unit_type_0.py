from typing import Literal

AssetsFormRateUnitType0 = Literal["decimal", "percent"]

ASSETS_FORM_RATE_UNIT_TYPE_0_VALUES: set[AssetsFormRateUnitType0] = {
    "decimal",
    "percent",
}


def check_assets_form_rate_unit_type_0(value: str) -> AssetsFormRateUnitType0:
    if value in ASSETS_FORM_RATE_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_RATE_UNIT_TYPE_0_VALUES!r}"
    )
