"""Which columns of a table hold the values."""

import re
from collections.abc import Sequence
from itertools import pairwise

from solver_core.errors import InputError
from solver_core.tables import Column, Table
from solver_core.tables.cells import as_text, ask_for, folded, is_missing, listed
from solver_core.tables.dates import is_date_number
from solver_core.tables.table import Kind, cell_at

YEAR = r"(\w+ )?(year|yr|jahr|année|año|anno|jaar|år)"
QUARTER = r"(\w+ )?(quarter|qtr|quartal|trimestre|kwartaal|kvartal)|q"
MONTH = r"(\w+ )?(month|monat|mois|mes|mese|maand)"
DAY = r"(\w+ )?(day|tag|jour|día|giorno|dag)"
_DATE = re.compile(
    r"(?!.*to date).*(\bdate|date\b|datum|fecha|%y|yyyy).*|dato|data|(time )?period|time(stamp)?"
    rf"|as ?of|{YEAR}|{QUARTER}|{MONTH}|{DAY}"
)
_IDENTIFIER = re.compile(
    r"rownames|row|unnamed: 0|#|.*\b(id|no|nr|number|nummer|code|ref|reference)\b\.?"
    r"|(claim|policy|row)(id|no|nr|num|number)"
)


def is_named(column: Column, pattern: str | re.Pattern[str]) -> bool:
    """Whether the name matches, leaving aside a note in brackets and a unit."""
    name = re.sub(
        r" ?[(\[].*[)\]]|\*|,? (in )?(%|percent|usd|eur|gbp|chf)$", "", folded(column.name)
    )
    return re.fullmatch(pattern, name) is not None


def is_identifier(column: Column) -> bool:
    return is_named(column, _IDENTIFIER)


def says(column: Column, pattern: str) -> bool:
    """Whether the words occur in any row of the header."""
    return bool(pattern and re.search(pattern, folded(column.heading)))


def choose(
    candidates: Sequence[Column], preferred: Sequence[str], option: str, what: str, unlike: str = ""
) -> Column:
    """The only candidate, or the only one that has the first of the `preferred` names to occur.

    A name counts for nothing under a header that says `unlike`: "Index" below "Consumer Price".
    """
    if len(candidates) == 1:
        return candidates[0]
    for pattern in preferred:
        named = [c for c in candidates if is_named(c, pattern) and not says(c, unlike)]
        if len(named) == 1:
            return named[0]
        if named:
            break
    raise ask_for(option, (c.name for c in candidates), f"Several columns could hold {what}.")


def value_candidates(table: Table, taken: Sequence[Column]) -> list[Column]:
    """The columns of numbers, less those that only count, label or date the rows."""
    numeric = [
        column
        for column in table.columns
        if column.kind is Kind.NUMBER
        and column not in taken
        and not (is_identifier(column) or holds_date_numbers(column))
    ]
    if not numeric:
        names = listed(column.name for column in table.columns)
        raise InputError(
            f"No column of numbers was found among {names}. Check that the values are there and "
            "hold nothing but numbers. If the columns are split wrongly, set delimiter; "
            "if signs are garbled, set encoding; if the right one is listed, set column.",
            "/column",
        )
    return [column for column in numeric if not _is_filler(column)] or numeric


def _is_filler(column: Column) -> bool:
    """Whether the column only counts the rows, or is the same in all of them."""
    if len(column.rows) < 4:
        return False
    head = [as_text(cell_at(row, column.index)) for row in column.rows[:50]]
    counts = all(re.fullmatch(r"\d{1,18}", text) for text in head) and all(
        int(b) == int(a) + 1 for a, b in pairwise(head)
    )
    return counts or len(set(column.sample())) == 1


def holds_date_numbers(column: Column) -> bool:
    if column.kind is not Kind.NUMBER:
        return False
    cells = [cell for cell in column.sample() if not is_missing(cell)]
    # Eight digits that all spell dates are no coincidence; other numbers need a telling name.
    if not is_named(column, _DATE):
        return len(cells) > 5 and all(
            re.fullmatch(r"(19|20)\d\d(0\d|1[012])[0-3]\d", as_text(cell)) for cell in cells
        )
    return sum(map(is_date_number, cells)) > 0.8 * len(cells)
