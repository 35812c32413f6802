"""Which columns of a table hold the values and the dates."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from solver_core.errors import InputError
from solver_core.schema import Progress, portion
from solver_core.tables import Column, Dates, Table, read_dates, read_numbers
from solver_core.tables.cells import as_text, folded, is_missing, listed, quoted
from solver_core.tables.dates import is_date_number
from solver_core.tables.days import days_from_parts
from solver_core.tables.table import Kind, cell_at

_YEAR = r"(\w+ )?(year|yr|jahr|année|año|anno|jaar|år)"
_MONTH = r"(\w+ )?(month|monat|mois|mes|mese|maand)"
_DAY = r"(\w+ )?(day|tag|jour|día|giorno|dag)"
_DATE = re.compile(
    r"(?!.*to date).*(\bdate|date\b|datum|fecha|%y|yyyy).*|dato|data|(time )?period|time(stamp)?"
    rf"|as ?of|{_YEAR}|{_MONTH}|{_DAY}"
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


def choose(
    candidates: Sequence[Column], preferred: Sequence[str], option: str, what: str
) -> Column:
    """The only candidate, or the only one that has the first of the `preferred` names to occur."""
    for pattern in (*preferred, ".*"):
        named = [column for column in candidates if is_named(column, pattern)]
        if len(named) == 1:
            return named[0]
        if named:
            break
    raise InputError(
        f"Several columns could hold {what}. "
        f"Set {option} to one of {listed(column.name for column in candidates)}.",
        f"/{option}",
    )


def value_candidates(table: Table, taken: Sequence[Column]) -> list[Column]:
    """The columns of numbers, less those that only count, label or date the rows."""
    numeric = [
        column
        for column in table.columns
        if column.kind is Kind.NUMBER
        and column not in taken
        and not (is_identifier(column) or _holds_date_numbers(column))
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


def _holds_date_numbers(column: Column) -> bool:
    if column.kind is not Kind.NUMBER:
        return False
    cells = [cell for cell in column.sample() if not is_missing(cell)]
    # Eight digits that all spell dates are no coincidence; other numbers need a telling name.
    if not is_named(column, _DATE):
        return len(cells) > 5 and all(
            re.fullmatch(r"(19|20)\d\d(0\d|1[012])[0-3]\d", as_text(cell)) for cell in cells
        )
    return sum(map(is_date_number, cells)) > 0.8 * len(cells)


def _unnamed_serial_days(table: Table) -> list[Column]:
    """A nameless first column of sorted whole numbers that stand for days from 1954 to 2064."""
    numeric = [column for column in table.columns if column.kind is Kind.NUMBER]
    if len(numeric) < 2 or numeric[0].name != "column 1":
        return []
    texts = [as_text(cell) for cell in numeric[0].sample()]
    are_days = all(re.fullmatch(r"[2-5]\d{4}", text) for text in texts)
    return numeric[:1] if are_days and sorted(texts) in (texts, texts[::-1]) else []


def find_dates(
    table: Table, name: str | None, preferred: Sequence[str], progress: Progress
) -> tuple[list[Column], Dates | None]:
    """The dates, and the column or the year, month and day columns that they come from."""
    if name:
        candidates = [table.find(name, "date_column")]
    else:
        candidates = [column for column in table.columns if column.kind is Kind.DATE]
        candidates = candidates or list(filter(_holds_date_numbers, table.columns))
        candidates = candidates or _unnamed_serial_days(table)
    # A column such as "last updated" has one date for the whole file.
    varying = [column for column in candidates if len(set(column.sample())) > 1]
    candidates = varying or candidates
    if not candidates:
        return [], None
    if len(candidates) > 1 and (agreed := _agreed_dates(table, candidates, progress)):
        return agreed
    column = choose(candidates, preferred, "date_column", "the dates")
    dates = read_dates(table, column, progress)
    if np.isnan(dates.days).all():
        raise InputError(
            f"{quoted(column.name)} holds no dates: it starts with {table.describe(column, 0)}. "
            "Set date_column to a column of dates such as 2024-01-31.",
            "/date_column",
        )
    return _with_months(table, column, dates, progress) or ([column], dates)


def _agreed_dates(
    table: Table, candidates: list[Column], progress: Progress
) -> tuple[list[Column], Dates] | None:
    """Two columns may spell the same dates differently."""
    if len(candidates) != 2:
        return None
    try:
        first = read_dates(table, candidates[0], portion(progress, 0, 0.5))
        second = read_dates(table, candidates[1], portion(progress, 0.5, 1))
    except InputError:
        return None
    both = ~np.isnan(first.days + second.days)
    agree = both.any() and (first.days[both] == second.days[both]).all()
    return (candidates[:1], first) if agree else None


def _with_months(
    table: Table, years: Column, dates: Dates, progress: Progress
) -> tuple[list[Column], Dates] | None:
    numeric = [column for column in table.columns if column.kind is Kind.NUMBER]
    months, days = ([c for c in numeric if is_named(c, name)] for name in (_MONTH, _DAY))
    if dates.period != "year" or len(months) != 1:
        return None
    columns = [years, *months, *days[:1]]
    year, month, *day = (
        read_numbers(table, column, progress=portion(progress, 1, 1)).values for column in columns
    )
    joined = days_from_parts(year, month, day[0] if day else np.ones(year.size))
    if np.isnan(joined).all():
        return None
    return columns, Dates(joined, np.isnan(joined) & ~np.isnan(year), "day" if day else "month")
