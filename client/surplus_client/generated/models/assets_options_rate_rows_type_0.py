from typing import Literal

AssetsOptionsRateRowsType0 = Literal["changes", "samples"]

ASSETS_OPTIONS_RATE_ROWS_TYPE_0_VALUES: set[AssetsOptionsRateRowsType0] = {
    "changes",
    "samples",
}


def check_assets_options_rate_rows_type_0(value: str) -> AssetsOptionsRateRowsType0:
    if value in ASSETS_OPTIONS_RATE_ROWS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_OPTIONS_RATE_ROWS_TYPE_0_VALUES!r}"
    )
