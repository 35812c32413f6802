from typing import Literal

ClaimsFormDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

CLAIMS_FORM_DELIMITER_TYPE_0_VALUES: set[ClaimsFormDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_claims_form_delimiter_type_0(value: str) -> ClaimsFormDelimiterType0:
    if value in CLAIMS_FORM_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_FORM_DELIMITER_TYPE_0_VALUES!r}"
    )
