from typing import Literal

AssetsOptionsValuesType0 = Literal["excess_returns", "log_returns", "prices", "returns"]

ASSETS_OPTIONS_VALUES_TYPE_0_VALUES: set[AssetsOptionsValuesType0] = {
    "excess_returns",
    "log_returns",
    "prices",
    "returns",
}


def check_assets_options_values_type_0(value: str) -> AssetsOptionsValuesType0:
    if value in ASSETS_OPTIONS_VALUES_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_VALUES_TYPE_0_VALUES!r}"
    )
