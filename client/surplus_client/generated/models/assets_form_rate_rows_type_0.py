from typing import Literal

AssetsFormRateRowsType0 = Literal["changes", "samples"]

ASSETS_FORM_RATE_ROWS_TYPE_0_VALUES: set[AssetsFormRateRowsType0] = {
    "changes",
    "samples",
}


def check_assets_form_rate_rows_type_0(value: str) -> AssetsFormRateRowsType0:
    if value in ASSETS_FORM_RATE_ROWS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_RATE_ROWS_TYPE_0_VALUES!r}"
    )
