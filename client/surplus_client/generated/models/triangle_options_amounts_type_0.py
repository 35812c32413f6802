from typing import Literal

TriangleOptionsAmountsType0 = Literal["cumulative", "incremental"]

TRIANGLE_OPTIONS_AMOUNTS_TYPE_0_VALUES: set[TriangleOptionsAmountsType0] = {
    "cumulative",
    "incremental",
}


def check_triangle_options_amounts_type_0(value: str) -> TriangleOptionsAmountsType0:
    if value in TRIANGLE_OPTIONS_AMOUNTS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_OPTIONS_AMOUNTS_TYPE_0_VALUES!r}"
    )
