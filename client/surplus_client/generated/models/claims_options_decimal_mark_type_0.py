from typing import Literal

ClaimsOptionsDecimalMarkType0 = Literal["comma", "point"]

CLAIMS_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES: set[ClaimsOptionsDecimalMarkType0] = {
    "comma",
    "point",
}


def check_claims_options_decimal_mark_type_0(value: str) -> ClaimsOptionsDecimalMarkType0:
    if value in CLAIMS_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_OPTIONS_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
