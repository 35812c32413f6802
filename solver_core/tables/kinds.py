"""Telling numbers and dates from text, one cell at a time."""

import re
from datetime import datetime

from solver_core.tables.cells import Cell, is_missing
from solver_core.tables.date_spellings import spell_date
from solver_core.tables.number_spellings import spell_number
from solver_core.tables.table import Kind, Row

VALUE_KINDS = (Kind.NUMBER, Kind.DATE)

_FAILED_FORMULA = re.compile(r"(?i)#[a-z/0]+[!?]|#{3,}|[-+]?(inf(inity)?|∞|\d+e\+?\d{3,})")


def kind_of(cell: Cell) -> Kind:
    if isinstance(cell, datetime):
        return Kind.DATE
    if is_missing(cell) or _FAILED_FORMULA.fullmatch(str(cell)):
        return Kind.MISSING
    if not isinstance(cell, str) or spell_number(cell):
        return Kind.NUMBER
    return Kind.DATE if spell_date(cell) else Kind.TEXT


def count_values(row: Row) -> int:
    return sum(kind_of(cell) in VALUE_KINDS for cell in row)
