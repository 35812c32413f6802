from typing import Literal

CurveOptionsMaturityUnitType0 = Literal["days", "months", "years"]

CURVE_OPTIONS_MATURITY_UNIT_TYPE_0_VALUES: set[CurveOptionsMaturityUnitType0] = {
    "days",
    "months",
    "years",
}


def check_curve_options_maturity_unit_type_0(value: str) -> CurveOptionsMaturityUnitType0:
    if value in CURVE_OPTIONS_MATURITY_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CURVE_OPTIONS_MATURITY_UNIT_TYPE_0_VALUES!r}"
    )
