from typing import Literal

ClaimsFormDateOrderType0 = Literal["day_first", "month_first", "year_first"]

CLAIMS_FORM_DATE_ORDER_TYPE_0_VALUES: set[ClaimsFormDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_claims_form_date_order_type_0(value: str) -> ClaimsFormDateOrderType0:
    if value in CLAIMS_FORM_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CLAIMS_FORM_DATE_ORDER_TYPE_0_VALUES!r}"
    )
