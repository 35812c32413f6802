from typing import Literal

TriangleFormBasisType0 = Literal["incurred", "paid"]

TRIANGLE_FORM_BASIS_TYPE_0_VALUES: set[TriangleFormBasisType0] = {
    "incurred",
    "paid",
}


def check_triangle_form_basis_type_0(value: str) -> TriangleFormBasisType0:
    if value in TRIANGLE_FORM_BASIS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {TRIANGLE_FORM_BASIS_TYPE_0_VALUES!r}"
    )
