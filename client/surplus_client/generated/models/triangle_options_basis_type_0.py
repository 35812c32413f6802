from typing import Literal

TriangleOptionsBasisType0 = Literal["incurred", "paid"]

TRIANGLE_OPTIONS_BASIS_TYPE_0_VALUES: set[TriangleOptionsBasisType0] = {
    "incurred",
    "paid",
}


def check_triangle_options_basis_type_0(value: str) -> TriangleOptionsBasisType0:
    if value in TRIANGLE_OPTIONS_BASIS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_OPTIONS_BASIS_TYPE_0_VALUES!r}"
    )
