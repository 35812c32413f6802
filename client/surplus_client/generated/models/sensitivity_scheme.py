from typing import Literal

SensitivityScheme = Literal["backward", "central", "forward", "none"]

SENSITIVITY_SCHEME_VALUES: set[SensitivityScheme] = {
    "backward",
    "central",
    "forward",
    "none",
}


def check_sensitivity_scheme(value: str) -> SensitivityScheme:
    if value in SENSITIVITY_SCHEME_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SENSITIVITY_SCHEME_VALUES!r}")
