from typing import Literal

SheetPointSeriesBindingType0AdditionalPropertyItem = Literal["fixed", "max", "min", "none"]

SHEET_POINT_SERIES_BINDING_TYPE_0_ADDITIONAL_PROPERTY_ITEM_VALUES: set[
    SheetPointSeriesBindingType0AdditionalPropertyItem
] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_sheet_point_series_binding_type_0_additional_property_item(
    value: str,
) -> SheetPointSeriesBindingType0AdditionalPropertyItem:
    if value in SHEET_POINT_SERIES_BINDING_TYPE_0_ADDITIONAL_PROPERTY_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHEET_POINT_SERIES_BINDING_TYPE_0_ADDITIONAL_PROPERTY_ITEM_VALUES!r}"
    )
