from typing import Literal

ReadDecimalMark = Literal["comma", "point"]

READ_DECIMAL_MARK_VALUES: set[ReadDecimalMark] = {
    "comma",
    "point",
}


def check_read_decimal_mark(value: str) -> ReadDecimalMark:
    if value in READ_DECIMAL_MARK_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {READ_DECIMAL_MARK_VALUES!r}")
