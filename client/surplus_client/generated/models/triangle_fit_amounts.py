from typing import Literal

TriangleFitAmounts = Literal["cumulative", "incremental"]

TRIANGLE_FIT_AMOUNTS_VALUES: set[TriangleFitAmounts] = {
    "cumulative",
    "incremental",
}


def check_triangle_fit_amounts(value: str) -> TriangleFitAmounts:
    if value in TRIANGLE_FIT_AMOUNTS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {TRIANGLE_FIT_AMOUNTS_VALUES!r}")
