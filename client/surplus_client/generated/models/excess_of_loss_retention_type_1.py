from typing import Literal

ExcessOfLossRetentionType1 = Literal["optimal"]

EXCESS_OF_LOSS_RETENTION_TYPE_1_VALUES: set[ExcessOfLossRetentionType1] = {
    "optimal",
}


def check_excess_of_loss_retention_type_1(value: str) -> ExcessOfLossRetentionType1:
    if value in EXCESS_OF_LOSS_RETENTION_TYPE_1_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {EXCESS_OF_LOSS_RETENTION_TYPE_1_VALUES!r}"
    )
