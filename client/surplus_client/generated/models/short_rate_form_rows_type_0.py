from typing import Literal

ShortRateFormRowsType0 = Literal["changes", "samples"]

SHORT_RATE_FORM_ROWS_TYPE_0_VALUES: set[ShortRateFormRowsType0] = {
    "changes",
    "samples",
}


def check_short_rate_form_rows_type_0(value: str) -> ShortRateFormRowsType0:
    if value in SHORT_RATE_FORM_ROWS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_FORM_ROWS_TYPE_0_VALUES!r}"
    )
