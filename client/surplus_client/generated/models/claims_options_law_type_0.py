from typing import Literal

ClaimsOptionsLawType0 = Literal[
    "empirical", "exponential", "gamma", "generalized_pareto", "lognormal"
]

CLAIMS_OPTIONS_LAW_TYPE_0_VALUES: set[ClaimsOptionsLawType0] = {
    "empirical",
    "exponential",
    "gamma",
    "generalized_pareto",
    "lognormal",
}


def check_claims_options_law_type_0(value: str) -> ClaimsOptionsLawType0:
    if value in CLAIMS_OPTIONS_LAW_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_OPTIONS_LAW_TYPE_0_VALUES!r}"
    )
