from typing import Literal

SheetPointBindingType0AdditionalProperty = Literal["fixed", "max", "min", "none"]

SHEET_POINT_BINDING_TYPE_0_ADDITIONAL_PROPERTY_VALUES: set[
    SheetPointBindingType0AdditionalProperty
] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_sheet_point_binding_type_0_additional_property(
    value: str,
) -> SheetPointBindingType0AdditionalProperty:
    if value in SHEET_POINT_BINDING_TYPE_0_ADDITIONAL_PROPERTY_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHEET_POINT_BINDING_TYPE_0_ADDITIONAL_PROPERTY_VALUES!r}"
    )
