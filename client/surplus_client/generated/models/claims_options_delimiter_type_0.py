from typing import Literal

ClaimsOptionsDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

CLAIMS_OPTIONS_DELIMITER_TYPE_0_VALUES: set[ClaimsOptionsDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_claims_options_delimiter_type_0(value: str) -> ClaimsOptionsDelimiterType0:
    if value in CLAIMS_OPTIONS_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_OPTIONS_DELIMITER_TYPE_0_VALUES!r}"
    )
