from typing import Literal

SheetPointGridsBindingType0AdditionalPropertyItemItem = Literal["fixed", "max", "min", "none"]

SHEET_POINT_GRIDS_BINDING_TYPE_0_ADDITIONAL_PROPERTY_ITEM_ITEM_VALUES: set[
    SheetPointGridsBindingType0AdditionalPropertyItemItem
] = {
    "fixed",
    "max",
    "min",
    "none",
}


def check_sheet_point_grids_binding_type_0_additional_property_item_item(
    value: str,
) -> SheetPointGridsBindingType0AdditionalPropertyItemItem:
    if value in SHEET_POINT_GRIDS_BINDING_TYPE_0_ADDITIONAL_PROPERTY_ITEM_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHEET_POINT_GRIDS_BINDING_TYPE_0_ADDITIONAL_PROPERTY_ITEM_ITEM_VALUES!r}"
    )
