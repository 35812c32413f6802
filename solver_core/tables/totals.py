"""Rows that sum up other rows, and would be counted twice as data."""

import re

from solver_core.schema import Progress
from solver_core.tables.layout import Layout, Profile, filled
from solver_core.tables.progress import watched
from solver_core.tables.table import Grid, Kind, Row

_SUM = (
    r"(?:grand |sub[- ]?|sous[- ])?totals?|sum|(?:zwischen|gesamt)?summe|gesamt(?:ergebnis)?"
    r"|insgesamt|totaal|totale|totalt|i alt|summa|suma|razem|итого|всего|合计|合計|합계"
)
_STATISTIC = r"average|avg|mean|median|count|min(?:imum)?|max(?:imum)?|mittelwert|moyenne"
_BARE_SUM = re.compile(rf"(?i)(?:{_SUM}):?")
_LABEL = re.compile(rf"(?i)(?:{_SUM}|{_STATISTIC})\b|.*\b(?:sub)?total:?$")
_CLOSING_ROWS = 6


def find_totals(
    grid: Grid, profile: Profile, layout: Layout, keep_named_rows: bool, progress: Progress
) -> list[int]:
    """Positions of total rows. "Total" can also be a kind of loss, or a scenario's name."""
    if keep_named_rows:
        last = layout.end - 1
        is_total = last > layout.start and _BARE_SUM.fullmatch(str(grid.rows[last][0]))
        return [last] if is_total else []
    body = range(layout.start, layout.end)
    labelled = [p for p in watched(body, progress) if _has_label(grid.rows[p], profile)]
    sure = {p for p in watched(labelled, lambda _: progress(1)) if _is_odd(grid.rows[p], profile)}
    unsure = [position for position in labelled if position not in sure]
    # A label that only the last rows carry is not a category.
    closing = list(range(layout.end - len(labelled), layout.end))
    only_closing = len(labelled) <= _CLOSING_ROWS and labelled == closing
    only_last = unsure == [layout.end - 1]
    return labelled if only_closing or only_last else sorted(sure)


def _has_label(row: Row, profile: Profile) -> bool:
    """In a full row only the first and last cells are asked, which keeps long files quick."""
    cells = row if filled(row) < profile.usual_filled else (row[0], row[-1])
    return any(isinstance(cell, str) and _LABEL.match(cell) for cell in cells)


def _is_odd(row: Row, profile: Profile) -> bool:
    """Whether the label stands in place of a value, or the row lacks what describes a record."""
    fits, clashes = profile.compare(row)
    if any(_LABEL.match(str(row[index])) for index in clashes):
        return True
    if any(
        re.match(r"(?i)grand |sub-?|sous-|zwischen", str(cell)) for cell in row if _is_sum(cell)
    ):
        return True
    has_one_label = filled(row) == len(fits) + 1
    return filled(row) < profile.usual_filled and has_one_label and not _has_date(fits, profile)


def _is_sum(cell: object) -> bool:
    return bool(_BARE_SUM.match(str(cell)))


def _has_date(fits: list[int], profile: Profile) -> bool:
    return any(profile.kinds[index] is Kind.DATE for index in fits)
