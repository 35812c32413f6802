from typing import Literal

ClaimsFormDatePartType0 = Literal["half_year", "month", "quarter"]

CLAIMS_FORM_DATE_PART_TYPE_0_VALUES: set[ClaimsFormDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_claims_form_date_part_type_0(value: str) -> ClaimsFormDatePartType0:
    if value in CLAIMS_FORM_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_FORM_DATE_PART_TYPE_0_VALUES!r}"
    )
