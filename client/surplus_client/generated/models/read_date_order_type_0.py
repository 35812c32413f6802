from typing import Literal

ReadDateOrderType0 = Literal["day_first", "month_first", "year_first"]

READ_DATE_ORDER_TYPE_0_VALUES: set[ReadDateOrderType0] = {
    "day_first",
    "month_first",
    "year_first",
}


def check_read_date_order_type_0(value: str) -> ReadDateOrderType0:
    if value in READ_DATE_ORDER_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {READ_DATE_ORDER_TYPE_0_VALUES!r}"
    )
