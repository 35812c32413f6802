from typing import Literal

AssetsOptionsRatePerType0 = Literal["period", "year"]

ASSETS_OPTIONS_RATE_PER_TYPE_0_VALUES: set[AssetsOptionsRatePerType0] = {
    "period",
    "year",
}


def check_assets_options_rate_per_type_0(value: str) -> AssetsOptionsRatePerType0:
    if value in ASSETS_OPTIONS_RATE_PER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_RATE_PER_TYPE_0_VALUES!r}"
    )
