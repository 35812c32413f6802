from typing import Literal

ItemResultStatus = Literal["cancelled", "failed", "queued", "running", "succeeded"]

ITEM_RESULT_STATUS_VALUES: set[ItemResultStatus] = {
    "cancelled",
    "failed",
    "queued",
    "running",
    "succeeded",
}


def check_item_result_status(value: str) -> ItemResultStatus:
    if value in ITEM_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ITEM_RESULT_STATUS_VALUES!r}")
