from typing import Literal

ClaimsFormUnitType0 = Literal["decimal", "percent"]

CLAIMS_FORM_UNIT_TYPE_0_VALUES: set[ClaimsFormUnitType0] = {
    "decimal",
    "percent",
}


def check_claims_form_unit_type_0(value: str) -> ClaimsFormUnitType0:
    if value in CLAIMS_FORM_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_FORM_UNIT_TYPE_0_VALUES!r}"
    )
