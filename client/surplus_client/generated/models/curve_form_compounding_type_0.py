from typing import Literal

CurveFormCompoundingType0 = Literal[
    "annual", "continuous", "monthly", "quarterly", "semiannual", "simple"
]

CURVE_FORM_COMPOUNDING_TYPE_0_VALUES: set[CurveFormCompoundingType0] = {
    "annual",
    "continuous",
    "monthly",
    "quarterly",
    "semiannual",
    "simple",
}


def check_curve_form_compounding_type_0(value: str) -> CurveFormCompoundingType0:
    if value in CURVE_FORM_COMPOUNDING_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_FORM_COMPOUNDING_TYPE_0_VALUES!r}"
    )
