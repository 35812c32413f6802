"""Which columns of a table hold its dates."""

import math
import re
from collections.abc import Sequence

import numpy as np

from solver_core.calibration.columns import (
    DAY,
    MONTH,
    QUARTER,
    choose,
    holds_date_numbers,
    is_named,
)
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import Progress, portion
from solver_core.tables import Column, Dates, Table, read_dates, read_numbers
from solver_core.tables.cells import as_text, is_missing, quoted
from solver_core.tables.date_spellings import MONTHS_IN, Period, spell_date
from solver_core.tables.dates import part_of_year
from solver_core.tables.days import days_from_parts
from solver_core.tables.table import Kind

_WHOLE_YEAR = re.compile(r"(?i)m?13$|annual|year|average")

Found = tuple[list[Column], Dates]


def date_candidates(table: Table) -> list[Column]:
    candidates = [column for column in table.columns if column.kind is Kind.DATE]
    candidates = candidates or list(filter(holds_date_numbers, table.columns))
    candidates = candidates or _unnamed_dates(table)
    # A column such as "last updated" has one date for the whole file.
    return [column for column in candidates if len(set(column.sample())) > 1] or candidates


def _unnamed_dates(table: Table) -> list[Column]:
    """A nameless first column of sorted serial days from 1954 to 2064, of months or of years."""
    numeric = [column for column in table.columns if column.kind is Kind.NUMBER]
    if len(numeric) < 2 or numeric[0].name != "column 1":
        return []
    texts = [as_text(cell) for cell in numeric[0].sample()]
    form = r"[2-5]\d{4}|(1[89]|20)\d\d(0[1-9]|1[0-2])?"
    dates = [text for text in texts if re.fullmatch(form, text)]
    usual = [text for text in dates if len(text) == len(dates[0])]
    is_sorted = sorted(usual) in (usual, usual[::-1])
    return numeric[:1] if len(dates) > 0.9 * len(texts) and is_sorted else []


def find_dates(
    table: Table,
    candidates: list[Column],
    preferred: Sequence[str],
    part: Period | None,
    progress: Progress,
) -> Found:
    """The dates, and the column or the year, month and day columns that they come from."""
    if len(candidates) == 2 and (agreed := _agreed_dates(table, candidates, part, progress)):
        return agreed
    years = [column for column in candidates if not is_named(column, f"{MONTH}|{DAY}")]
    column = choose(candidates if len(years) != 1 else years, preferred, "date_column", "the dates")
    dates = read_dates(table, column, progress, part)
    if np.isnan(dates.days).all():
        raise InputError(
            f"{quoted(column.name)} holds no dates: it starts with {table.describe(column, 0)}. "
            "Set date_column to a column of dates such as 2024-01-31.",
            "/date_column",
        )
    joined = _with_parts(table, column, part, progress) if dates.period == "year" else None
    return joined or ([column], dates)


def _agreed_dates(
    table: Table, candidates: list[Column], part: Period | None, progress: Progress
) -> Found | None:
    """Two columns may spell the same dates differently."""
    try:
        first = read_dates(table, candidates[0], portion(progress, 0, 0.5), part)
        second = read_dates(table, candidates[1], portion(progress, 0.5, 1), part)
    except InputError:
        return None
    both = ~np.isnan(first.days + second.days)
    agree = both.any() and (first.days[both] == second.days[both]).all()
    return (candidates[:1], first) if agree else None


def _with_parts(
    table: Table, years: Column, part: Period | None, progress: Progress
) -> Found | None:
    """Years with their months or quarters from another column, and perhaps days from a third."""
    waiting = portion(progress, 1, 1)
    year = read_numbers(table, years, progress=waiting).values
    if np.isnan(year).mean() > 0.4:
        # Each year is written only beside its first month or quarter.
        year = year[np.maximum.accumulate(np.where(np.isnan(year), 0, np.arange(year.size)))]
    others = [column for column in table.columns if column is not years]
    named = [c for c in others if is_named(c, MONTH)] or [c for c in others if is_named(c, QUARTER)]
    for column in named or [c for c in others if abs(c.index - years.index) == 1]:
        month, period, is_open = _months_of(column)
        known = ~np.isnan(year + month)
        tells_rows_apart = (
            np.unique((100 * year + month)[known]).size == known.sum() > year.size / 2
        )
        if not known.any() or not (
            named or (tells_rows_apart and len(set(year)) < year.size / 1.5)
        ):
            continue
        doubt = None
        if is_open:
            by_name: Period = "month" if is_named(column, MONTH) else "quarter"
            guess = part_of_year(year[known], month[known])
            period, doubt = (part or by_name, None) if part or named else guess
            month = MONTHS_IN[period] * (month - 1) + 1
        days = [
            c for c in others if period == "month" and c.kind is Kind.NUMBER and is_named(c, DAY)
        ]
        day = read_numbers(table, days[0], progress=waiting).values if days else np.ones(year.size)
        joined = days_from_parts(year, month, day)
        if not np.isnan(joined).all():
            is_yearly = np.array([bool(_WHOLE_YEAR.match(text)) for text in column.texts()])
            unreadable = np.isnan(joined) & ~np.isnan(year) & ~is_yearly
            doubt = doubt and f"The numbers in {quoted(column.name)} {doubt}"
            dates = Dates(joined, unreadable, "day" if days else period, None, doubt, is_yearly)
            return [years, column, *days[:1]], dates
    return None


def _months_of(column: Column) -> tuple[Array, Period, bool]:
    """Each cell's month, the period that it opens, and whether it is a bare number."""
    spelled = {
        cell: None
        if is_missing(cell)
        else spell_date("2000 " + re.sub(r"[.,]0+$", "", as_text(cell)))
        for cell in set(column.cells)
    }
    parts = {cell: found for cell, found in spelled.items() if found and found.period != "day"}
    months = np.array([parts[cell].second if cell in parts else math.nan for cell in column.cells])
    periods: set[Period] = {found.period for found in parts.values()} or {"month"}
    period = next(period for period in MONTHS_IN if period in periods)
    return months, period, any(found.period_is_open for found in parts.values())
