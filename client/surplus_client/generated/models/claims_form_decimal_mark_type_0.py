from typing import Literal

ClaimsFormDecimalMarkType0 = Literal["comma", "point"]

CLAIMS_FORM_DECIMAL_MARK_TYPE_0_VALUES: set[ClaimsFormDecimalMarkType0] = {
    "comma",
    "point",
}


def check_claims_form_decimal_mark_type_0(value: str) -> ClaimsFormDecimalMarkType0:
    if value in CLAIMS_FORM_DECIMAL_MARK_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_FORM_DECIMAL_MARK_TYPE_0_VALUES!r}"
    )
