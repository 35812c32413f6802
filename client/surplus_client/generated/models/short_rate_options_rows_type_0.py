from typing import Literal

ShortRateOptionsRowsType0 = Literal["changes", "samples"]

SHORT_RATE_OPTIONS_ROWS_TYPE_0_VALUES: set[ShortRateOptionsRowsType0] = {
    "changes",
    "samples",
}


def check_short_rate_options_rows_type_0(value: str) -> ShortRateOptionsRowsType0:
    if value in SHORT_RATE_OPTIONS_ROWS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_OPTIONS_ROWS_TYPE_0_VALUES!r}"
    )
