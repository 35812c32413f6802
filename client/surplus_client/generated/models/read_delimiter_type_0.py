from typing import Literal

ReadDelimiterType0 = Literal["comma", "none", "pipe", "semicolon", "space", "tab"]

READ_DELIMITER_TYPE_0_VALUES: set[ReadDelimiterType0] = {
    "comma",
    "none",
    "pipe",
    "semicolon",
    "space",
    "tab",
}


def check_read_delimiter_type_0(value: str) -> ReadDelimiterType0:
    if value in READ_DELIMITER_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {READ_DELIMITER_TYPE_0_VALUES!r}")
