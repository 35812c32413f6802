from typing import Literal

SheetPointFloorType0 = Literal["binds", "out_of_reach", "slack"]

SHEET_POINT_FLOOR_TYPE_0_VALUES: set[SheetPointFloorType0] = {
    "binds",
    "out_of_reach",
    "slack",
}


def check_sheet_point_floor_type_0(value: str) -> SheetPointFloorType0:
    if value in SHEET_POINT_FLOOR_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SHEET_POINT_FLOOR_TYPE_0_VALUES!r}"
    )
