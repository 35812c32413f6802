from typing import Literal

UtilityDiagnosisStatus = Literal["finite", "minus_infinity", "unreliable"]

UTILITY_DIAGNOSIS_STATUS_VALUES: set[UtilityDiagnosisStatus] = {
    "finite",
    "minus_infinity",
    "unreliable",
}


def check_utility_diagnosis_status(value: str) -> UtilityDiagnosisStatus:
    if value in UTILITY_DIAGNOSIS_STATUS_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {UTILITY_DIAGNOSIS_STATUS_VALUES!r}"
    )
