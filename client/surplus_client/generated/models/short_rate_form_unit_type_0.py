from typing import Literal

ShortRateFormUnitType0 = Literal["decimal", "percent"]

SHORT_RATE_FORM_UNIT_TYPE_0_VALUES: set[ShortRateFormUnitType0] = {
    "decimal",
    "percent",
}


def check_short_rate_form_unit_type_0(value: str) -> ShortRateFormUnitType0:
    if value in SHORT_RATE_FORM_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_FORM_UNIT_TYPE_0_VALUES!r}"
    )
