from typing import Literal

ClaimsOptionsDateOrderType0 = Literal["day_first", "month_first", "year_first"]

CLAIMS_OPTIONS_DATE_ORDER_TYPE_0_VALUES: set[ClaimsOptionsDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_claims_options_date_order_type_0(value: str) -> ClaimsOptionsDateOrderType0:
    if value in CLAIMS_OPTIONS_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_OPTIONS_DATE_ORDER_TYPE_0_VALUES!r}"
    )
