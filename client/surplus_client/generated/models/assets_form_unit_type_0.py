from typing import Literal

AssetsFormUnitType0 = Literal["decimal", "percent"]

ASSETS_FORM_UNIT_TYPE_0_VALUES: set[AssetsFormUnitType0] = {
    "decimal",
    "percent",
}


def check_assets_form_unit_type_0(value: str) -> AssetsFormUnitType0:
    if value in ASSETS_FORM_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_UNIT_TYPE_0_VALUES!r}"
    )
