from typing import Literal

QuotaShareRetainedShareType1 = Literal["optimal"]

QUOTA_SHARE_RETAINED_SHARE_TYPE_1_VALUES: set[QuotaShareRetainedShareType1] = {
    "optimal",
}


def check_quota_share_retained_share_type_1(value: str) -> QuotaShareRetainedShareType1:
    if value in QUOTA_SHARE_RETAINED_SHARE_TYPE_1_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {QUOTA_SHARE_RETAINED_SHARE_TYPE_1_VALUES!r}"
    )
