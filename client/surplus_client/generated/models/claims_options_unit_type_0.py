from typing import Literal

ClaimsOptionsUnitType0 = Literal["decimal", "percent"]

CLAIMS_OPTIONS_UNIT_TYPE_0_VALUES: set[ClaimsOptionsUnitType0] = {
    "decimal",
    "percent",
}


def check_claims_options_unit_type_0(value: str) -> ClaimsOptionsUnitType0:
    if value in CLAIMS_OPTIONS_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_OPTIONS_UNIT_TYPE_0_VALUES!r}"
    )
