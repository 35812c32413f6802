from typing import Literal

SheetPointGridsFloorType0ItemItem = Literal["binds", "out_of_reach", "slack"]

SHEET_POINT_GRIDS_FLOOR_TYPE_0_ITEM_ITEM_VALUES: set[SheetPointGridsFloorType0ItemItem] = {
    "binds",
    "out_of_reach",
    "slack",
}


def check_sheet_point_grids_floor_type_0_item_item(value: str) -> SheetPointGridsFloorType0ItemItem:
    if value in SHEET_POINT_GRIDS_FLOOR_TYPE_0_ITEM_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHEET_POINT_GRIDS_FLOOR_TYPE_0_ITEM_ITEM_VALUES!r}"
    )
