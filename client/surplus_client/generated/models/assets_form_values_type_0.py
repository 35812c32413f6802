from typing import Literal

AssetsFormValuesType0 = Literal["excess_returns", "log_returns", "prices", "returns"]

ASSETS_FORM_VALUES_TYPE_0_VALUES: set[AssetsFormValuesType0] = {
    "excess_returns",
    "log_returns",
    "prices",
    "returns",
}


def check_assets_form_values_type_0(value: str) -> AssetsFormValuesType0:
    if value in ASSETS_FORM_VALUES_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_VALUES_TYPE_0_VALUES!r}"
    )
