from typing import Literal

TriangleFormAmountsType0 = Literal["cumulative", "incremental"]

TRIANGLE_FORM_AMOUNTS_TYPE_0_VALUES: set[TriangleFormAmountsType0] = {
    "cumulative",
    "incremental",
}


def check_triangle_form_amounts_type_0(value: str) -> TriangleFormAmountsType0:
    if value in TRIANGLE_FORM_AMOUNTS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_FORM_AMOUNTS_TYPE_0_VALUES!r}"
    )
