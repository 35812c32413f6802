"""Rows that sum up other rows, and would be counted twice as data."""

import re

from solver_core.schema import Progress, portion
from solver_core.tables.layout import Layout, Profile, filled
from solver_core.tables.progress import watched
from solver_core.tables.table import Grid, Kind, Row

_SUM = (
    r"(?:grand |sub[- ]?|sous[- ])?totals?|sum|(?:zwischen|gesamt)?summe|gesamt(?:ergebnis)?"
    r"|insgesamt|totaal|totale|totalt|i alt|summa|suma|razem|итого|всего|合计|合計|합계"
)
_STATISTIC = (
    r"(?:(?:arithmetic|geometric|weighted|simple) )?(?:average|avg|mean)|median|count|number of"
    r"|minimum|maximum|(?:min|max)\.?$|st(?:d|andard)?\.? ?dev(?:iation)?|std|variance"
    r"|largest|smallest|highest|lowest|volatility$|anzahl|mittelwert|durchschnitt|moyenne"
)
_BARE_SUM = re.compile(rf"(?i)(?:{_SUM}):?")
_LABEL = re.compile(rf"(?i)(?:{_SUM}|{_STATISTIC})\b|.*\b(?:sub)?total:?$")
_PART_OR_WHOLE = re.compile(r"(?i)\b(?:(?:grand|sub|sous)[- ]?total|zwischensumme)")
_CLOSING_ROWS = 6


def find_totals(
    grid: Grid, profile: Profile, layout: Layout, keep_named_rows: bool, progress: Progress
) -> list[int]:
    """Positions of total rows. "Total" can also be a kind of loss, or a scenario's name."""
    if keep_named_rows:
        last = layout.end - 1
        is_total = last > layout.start and _BARE_SUM.fullmatch(str(grid.rows[last][0]))
        return [last] if is_total else []
    # Where no header was found, the first row may be one: of periods, and then "Total".
    positions = watched(range(layout.start + (layout.header is None), len(grid.rows)), progress)
    labelled = [position for position in positions if _has_label(grid.rows[position], profile)]
    sure: list[int] = []
    unsure: list[int] = []
    for position in watched(labelled, portion(progress, 1, 1)):
        row = grid.rows[position]
        fits, clashes = profile.compare(row)
        is_part_or_whole = any(_PART_OR_WHOLE.search(str(cell)) for cell in row)
        if is_part_or_whole or any(_LABEL.match(str(row[index])) for index in clashes):
            sure.append(position)
        elif not any(profile.kinds[index] is Kind.DATE for index in fits):
            is_bare = filled(row) == len(fits) + 1 < profile.usual_filled
            (sure if is_bare or position >= layout.end else unsure).append(position)
    # A label that only the last rows carry is not a category.
    is_closing = unsure == list(range(layout.end - len(unsure), layout.end))
    return sure + unsure if is_closing and len(unsure) <= _CLOSING_ROWS else sure


def is_summary(row: Row) -> bool:
    return any(isinstance(cell, str) and _LABEL.match(cell) for cell in row)


def _has_label(row: Row, profile: Profile) -> bool:
    """In a full row only the first and last cells are asked, which keeps long files quick."""
    return is_summary(row if filled(row) < profile.usual_filled else (row[0], row[-1]))
