from typing import Literal

SheetPointSeriesFloorType0Item = Literal["binds", "out_of_reach", "slack"]

SHEET_POINT_SERIES_FLOOR_TYPE_0_ITEM_VALUES: set[SheetPointSeriesFloorType0Item] = {
    "binds",
    "out_of_reach",
    "slack",
}


def check_sheet_point_series_floor_type_0_item(value: str) -> SheetPointSeriesFloorType0Item:
    if value in SHEET_POINT_SERIES_FLOOR_TYPE_0_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHEET_POINT_SERIES_FLOOR_TYPE_0_ITEM_VALUES!r}"
    )
