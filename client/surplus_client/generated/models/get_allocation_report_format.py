from typing import Literal

GetAllocationReportFormat = Literal["html", "xlsx"]

GET_ALLOCATION_REPORT_FORMAT_VALUES: set[GetAllocationReportFormat] = {
    "html",
    "xlsx",
}


def check_get_allocation_report_format(value: str) -> GetAllocationReportFormat:
    if value in GET_ALLOCATION_REPORT_FORMAT_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {GET_ALLOCATION_REPORT_FORMAT_VALUES!r}"
    )
