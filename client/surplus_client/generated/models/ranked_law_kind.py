from typing import Literal

RankedLawKind = Literal["empirical", "exponential", "gamma", "generalized_pareto", "lognormal"]

RANKED_LAW_KIND_VALUES: set[RankedLawKind] = {
    "empirical",
    "exponential",
    "gamma",
    "generalized_pareto",
    "lognormal",
}


def check_ranked_law_kind(value: str) -> RankedLawKind:
    if value in RANKED_LAW_KIND_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {RANKED_LAW_KIND_VALUES!r}")
