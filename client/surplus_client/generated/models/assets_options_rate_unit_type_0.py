from typing import Literal

AssetsOptionsRateUnitType0 = Literal["decimal", "percent"]

ASSETS_OPTIONS_RATE_UNIT_TYPE_0_VALUES: set[AssetsOptionsRateUnitType0] = {
    "decimal",
    "percent",
}


def check_assets_options_rate_unit_type_0(value: str) -> AssetsOptionsRateUnitType0:
    if value in ASSETS_OPTIONS_RATE_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_RATE_UNIT_TYPE_0_VALUES!r}"
    )
