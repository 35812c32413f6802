from typing import Literal

TriangleFitBasis = Literal["incurred", "paid"]

TRIANGLE_FIT_BASIS_VALUES: set[TriangleFitBasis] = {
    "incurred",
    "paid",
}


def check_triangle_fit_basis(value: str) -> TriangleFitBasis:
    if value in TRIANGLE_FIT_BASIS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {TRIANGLE_FIT_BASIS_VALUES!r}")
