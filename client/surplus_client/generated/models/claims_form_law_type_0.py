from typing import Literal

ClaimsFormLawType0 = Literal["empirical", "exponential", "gamma", "generalized_pareto", "lognormal"]

CLAIMS_FORM_LAW_TYPE_0_VALUES: set[ClaimsFormLawType0] = {
    "empirical",
    "exponential",
    "gamma",
    "generalized_pareto",
    "lognormal",
}


def check_claims_form_law_type_0(value: str) -> ClaimsFormLawType0:
    if value in CLAIMS_FORM_LAW_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_FORM_LAW_TYPE_0_VALUES!r}"
    )
