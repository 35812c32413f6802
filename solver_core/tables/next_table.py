"""Where a table gives way to another. A page break or a subheading does not end it."""

import re
from itertools import pairwise

from solver_core.schema import Progress
from solver_core.tables.cells import Cell, as_text, folded
from solver_core.tables.dates import spell_cell
from solver_core.tables.kinds import kind_of
from solver_core.tables.layout import Layout, Profile, filled
from solver_core.tables.progress import watched
from solver_core.tables.table import Grid, Kind, Row, cell_at
from solver_core.tables.totals import is_summary

_DATES_COMPARED = 8
_LONGEST_SUMMARY = 20
_PERIOD_NUMBER = re.compile(r"((?:1[89]|20)\d\d(?:\d\d){0,2})(?:[.,]\d+)?")


def next_table(grid: Grid, profile: Profile, layout: Layout, progress: Progress) -> int | None:
    """The position of the first row that belongs to a table further down."""
    rows, numbers = grid.rows, grid.numbers
    if not profile.kinds or layout.end - layout.start < 3:
        return None
    # Some files have a blank row after every row.
    spacing = min(b - a for a, b in pairwise(numbers[layout.start : layout.start + 10]))
    first, checked = min(profile.kinds), layout.start
    for position in watched(range(layout.start + 1, layout.end), progress):
        after_blank = numbers[position] - numbers[position - 1] > spacing
        cell = cell_at(rows[position], first)
        looks_usual = (
            not isinstance(cell, str) or cell[:1].isdigit() or kind_of(cell) is profile.kinds[first]
        )
        if position <= checked or (looks_usual and not after_blank):
            continue
        resumes = (p for p in range(position, layout.end) if profile.is_data(rows[p]))
        checked = next(resumes, layout.end)
        if checked == layout.end:
            ends = after_blank
        else:
            distance, gap = numbers[checked] - numbers[position - 1], range(position, checked)
            set_apart = distance > spacing * (len(gap) + 1)
            ends = bool(set_apart or gap) and _is_another(rows, profile, layout, gap, set_apart)
        if ends:
            # Its own totals stay with the table.
            rest = range(position, layout.end)
            return next((p for p in rest if filled(rows[p]) < 2 or not is_summary(rows[p])), None)
    return None


def _is_another(
    rows: list[Row], profile: Profile, layout: Layout, gap: range, set_apart: bool
) -> bool:
    """Whether the data that follow the rows in `gap` are other data than those before."""
    heading, between = rows[: layout.start], rows[gap.start : gap.stop]
    header = layout.start - 1 if layout.header is None else layout.header
    repeats_header = layout.header is not None and rows[header] in between
    has_subheadings = filled(rows[header + 1]) == 1 and not repeats_header
    new = [
        row
        for row in between
        if not (row in heading or is_summary(row) or (has_subheadings and filled(row) == 1))
    ]
    key = next((i for i, kind in profile.kinds.items() if kind is Kind.DATE), min(profile.kinds))
    names = [[folded(as_text(cell)) for cell in row] for row in new if _is_header(row, profile)]
    own = [folded(as_text(cell)) for cell in rows[header]]
    if not (set_apart or repeats_header or names):
        return False
    # Without a blank row, only a header that starts as the first does is surely one.
    is_headed = any(set_apart or (row[0] == own[0] and row != own) for row in names)
    before = rows[max(layout.start, gap.start - _DATES_COMPARED) : gap.start]
    dates = [_date(cell_at(row, key)) for row in before if profile.is_data(row)]
    forms, days = {form for form, _ in dates}, [day for _, day in dates]
    form, day = _date(cell_at(rows[gap.stop], key))
    is_dated = len(dates) > 2 and len(forms) == 1 and "" not in forms
    if (is_dated and form not in forms and (form or gap)) or is_headed:
        return True
    left = layout.end - gap.stop
    if is_dated and _is_in_order(days):
        is_appendix = (
            not gap and left < (gap.start - layout.start) / 3 and len(set(days)) == len(days)
        )
        if is_appendix and not new:
            # Only a history's first step back ends it: a listing by group takes many.
            above = rows[layout.start : gap.start : (gap.start - layout.start) // 100 + 1]
            is_appendix = _is_in_order([_date(cell_at(row, key))[1] for row in above])
        return bool(new or is_appendix) and not _is_in_order([*days, day])
    if set_apart and not is_dated and left <= _LONGEST_SUMMARY and not repeats_header:
        return bool(new) or any(map(is_summary, rows[gap.stop : layout.end]))
    # "Claims 2001" goes on from "Claims 2000".
    return repeats_header and not {*map(_wording, new)} <= {*map(_wording, heading)}


def _wording(row: Row) -> str:
    return re.sub(r"\d+", "", "".join(map(as_text, row)))


def _is_header(row: Row, profile: Profile) -> bool:
    is_words = not any(re.search(r"\d[.,]\d", as_text(cell)) for cell in row)
    return filled(row) > 1 and is_words and profile.is_all_names(row)


def _date(cell: Cell) -> tuple[str, tuple[float, ...]]:
    """The form of a date, "" for anything else, and a key that sorts dates of one form."""
    if number := _PERIOD_NUMBER.fullmatch(as_text(cell)):
        return f"{len(number[1])} digits", (float(number[0].replace(",", ".")),)
    if kind_of(cell) is not Kind.DATE:
        return "", ()
    spelling = spell_cell(cell, "none")
    # Where day and month may be swapped, only the year can be compared.
    return spelling.period, (spelling.third,) if spelling.order_is_open else spelling[:3]


def _is_in_order(days: list[tuple[float, ...]]) -> bool:
    return days in (sorted(days), sorted(days, reverse=True))
