from typing import Literal

ClaimsOptionsDatePartType0 = Literal["half_year", "month", "quarter"]

CLAIMS_OPTIONS_DATE_PART_TYPE_0_VALUES: set[ClaimsOptionsDatePartType0] = {
    "half_year",
    "month",
    "quarter",
}


def check_claims_options_date_part_type_0(value: str) -> ClaimsOptionsDatePartType0:
    if value in CLAIMS_OPTIONS_DATE_PART_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_OPTIONS_DATE_PART_TYPE_0_VALUES!r}"
    )
