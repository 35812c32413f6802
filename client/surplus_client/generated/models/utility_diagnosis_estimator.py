from typing import Literal

UtilityDiagnosisEstimator = Literal["conditional", "control_variate"]

UTILITY_DIAGNOSIS_ESTIMATOR_VALUES: set[UtilityDiagnosisEstimator] = {
    "conditional",
    "control_variate",
}


def check_utility_diagnosis_estimator(value: str) -> UtilityDiagnosisEstimator:
    if value in UTILITY_DIAGNOSIS_ESTIMATOR_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {UTILITY_DIAGNOSIS_ESTIMATOR_VALUES!r}"
    )
