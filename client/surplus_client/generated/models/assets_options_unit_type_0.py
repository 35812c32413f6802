from typing import Literal

AssetsOptionsUnitType0 = Literal["decimal", "percent"]

ASSETS_OPTIONS_UNIT_TYPE_0_VALUES: set[AssetsOptionsUnitType0] = {
    "decimal",
    "percent",
}


def check_assets_options_unit_type_0(value: str) -> AssetsOptionsUnitType0:
    if value in ASSETS_OPTIONS_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_UNIT_TYPE_0_VALUES!r}"
    )
