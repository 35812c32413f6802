"""Tables in text files and workbooks, read as people save them."""

from solver_core.tables.dates import Dates, read_dates
from solver_core.tables.file_format import FileFormat
from solver_core.tables.limits import MAX_CELLS, MAX_FILE_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES
from solver_core.tables.numbers import Numbers, read_numbers, read_values
from solver_core.tables.reader import read_table
from solver_core.tables.table import Column, SkippedRow, Table

__all__ = [
    "MAX_CELLS",
    "MAX_FILE_BYTES",
    "MAX_ROWS",
    "MAX_UNPACKED_BYTES",
    "Column",
    "Dates",
    "FileFormat",
    "Numbers",
    "SkippedRow",
    "Table",
    "read_dates",
    "read_numbers",
    "read_table",
    "read_values",
]
