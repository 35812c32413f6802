from typing import Literal

ShortRateFitVerdict = Literal["good", "poor", "unidentified"]

SHORT_RATE_FIT_VERDICT_VALUES: set[ShortRateFitVerdict] = {
    "good",
    "poor",
    "unidentified",
}


def check_short_rate_fit_verdict(value: str) -> ShortRateFitVerdict:
    if value in SHORT_RATE_FIT_VERDICT_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHORT_RATE_FIT_VERDICT_VALUES!r}"
    )
