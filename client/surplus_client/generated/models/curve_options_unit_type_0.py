from typing import Literal

CurveOptionsUnitType0 = Literal["decimal", "percent"]

CURVE_OPTIONS_UNIT_TYPE_0_VALUES: set[CurveOptionsUnitType0] = {
    "decimal",
    "percent",
}


def check_curve_options_unit_type_0(value: str) -> CurveOptionsUnitType0:
    if value in CURVE_OPTIONS_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_OPTIONS_UNIT_TYPE_0_VALUES!r}"
    )
