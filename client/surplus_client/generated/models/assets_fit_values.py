from typing import Literal

AssetsFitValues = Literal["excess_returns", "log_returns", "prices", "returns"]

ASSETS_FIT_VALUES_VALUES: set[AssetsFitValues] = {
    "excess_returns",
    "log_returns",
    "prices",
    "returns",
}


def check_assets_fit_values(value: str) -> AssetsFitValues:
    if value in ASSETS_FIT_VALUES_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ASSETS_FIT_VALUES_VALUES!r}")
