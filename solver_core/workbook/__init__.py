"""An insurer's request as a workbook: written, read back, and its errors traced to cells.

`writer` is left for its callers to import, because openpyxl is slow to load.
"""

from solver_core.workbook.places import Reading, WorkbookError
from solver_core.workbook.reader import read_request
from solver_core.workbook.starter import starter, starter_yaml

__all__ = ["Reading", "WorkbookError", "read_request", "starter", "starter_yaml"]
