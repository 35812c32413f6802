from typing import Literal

GetBatchResultsFormat = Literal["csv", "json"]

GET_BATCH_RESULTS_FORMAT_VALUES: set[GetBatchResultsFormat] = {
    "csv",
    "json",
}


def check_get_batch_results_format(value: str) -> GetBatchResultsFormat:
    if value in GET_BATCH_RESULTS_FORMAT_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {GET_BATCH_RESULTS_FORMAT_VALUES!r}"
    )
