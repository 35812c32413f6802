"""An insurer's request as a workbook: written, read back, and its errors traced to cells."""

from solver_core.workbook.places import Reading, WorkbookError
from solver_core.workbook.reader import read_request
from solver_core.workbook.starter import starter, starter_yaml
from solver_core.workbook.writer import write_request

__all__ = [
    "Reading",
    "WorkbookError",
    "read_request",
    "starter",
    "starter_yaml",
    "write_request",
]
