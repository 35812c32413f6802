from typing import Literal

AssetsFormRateDateOrderType0 = Literal["day_first", "month_first", "year_first"]

ASSETS_FORM_RATE_DATE_ORDER_TYPE_0_VALUES: set[AssetsFormRateDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_assets_form_rate_date_order_type_0(value: str) -> AssetsFormRateDateOrderType0:
    if value in ASSETS_FORM_RATE_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSETS_FORM_RATE_DATE_ORDER_TYPE_0_VALUES!r}"
    )
