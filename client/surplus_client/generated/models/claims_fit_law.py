from typing import Literal

ClaimsFitLaw = Literal["empirical", "exponential", "gamma", "generalized_pareto", "lognormal"]

CLAIMS_FIT_LAW_VALUES: set[ClaimsFitLaw] = {
    "empirical",
    "exponential",
    "gamma",
    "generalized_pareto",
    "lognormal",
}


def check_claims_fit_law(value: str) -> ClaimsFitLaw:
    if value in CLAIMS_FIT_LAW_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {CLAIMS_FIT_LAW_VALUES!r}")
