from typing import Literal

ReadUnit = Literal["decimal", "level", "money", "percent"]

READ_UNIT_VALUES: set[ReadUnit] = {
    "decimal",
    "level",
    "money",
    "percent",
}


def check_read_unit(value: str) -> ReadUnit:
    if value in READ_UNIT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {READ_UNIT_VALUES!r}")
