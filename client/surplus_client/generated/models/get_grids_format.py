from typing import Literal

GetGridsFormat = Literal["csv", "json", "npz"]

GET_GRIDS_FORMAT_VALUES: set[GetGridsFormat] = {
    "csv",
    "json",
    "npz",
}


def check_get_grids_format(value: str) -> GetGridsFormat:
    if value in GET_GRIDS_FORMAT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {GET_GRIDS_FORMAT_VALUES!r}")
