"""Where the table lies among a file's rows: titles, header, data, totals and footer."""

import re
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from solver_core.errors import InputError
from solver_core.tables.cells import as_text, is_missing
from solver_core.tables.kinds import VALUE_KINDS, kind_of
from solver_core.tables.table import Grid, Kind, Row, cell_at

EDGE_ROWS = 200
"""Titles and footers are looked for this far from each end."""

_SAMPLE_CELLS = 5000
_MOST_LOOKALIKES = 5
_LABEL = re.compile(r"\D.*|\d{4} ?[-–] ?\d\d(\d\d)?")
_UNIT = re.compile(
    r"(?i)[(\[].*[)\]]|units?:?|(in )?(\W+|% ?p\.? ?a\.?|per ?cent\b.*|pct|prozent|decimal|years?"
    r"|months?|points|millions?|thousands?|usd|eur|gbp|chf|[dmy]{2,4}\W[dmy]{2,3}\W[dmy]{2,4})"
)


class Layout(NamedTuple):
    """Positions in the grid's rows. The data are those from `start` up to `end`."""

    header: int | None
    start: int
    end: int


def filled(row: Row) -> int:
    return len(row) - row.count("")


def _indent(row: Row) -> int:
    return next(index for index, cell in enumerate(row) if cell != "")


class Profile:
    """What the data rows look like: the columns that hold numbers or dates."""

    def __init__(self, rows: list[Row]) -> None:
        count = min(max(_SAMPLE_CELLS // len(rows[len(rows) // 2]), 20), 500)
        sample = [(row, tuple(map(kind_of, row))) for row in rows[:: len(rows) // count + 1]]
        shapes = Counter(
            tuple((index, kind) for index, kind in enumerate(kinds) if kind in VALUE_KINDS)
            for _, kinds in reversed(sample)
        )
        commonest = max(shapes, key=lambda shape: shapes[shape] * len(shape) ** 0.5)
        self.kinds = dict(commonest)
        body = [(row, kinds) for row, kinds in sample if self.is_data(row)]
        self.usual_filled = sorted(filled(row) for row, _ in body)[len(body) // 2] if body else 0
        # Columns that are often blank do not show in the commonest shape.
        self.kinds = _majority_kinds([kinds for _, kinds in body]) | self.kinds

    def compare(self, row: Row) -> tuple[list[int], list[int]]:
        """The value columns where the row fits, and those where it holds something else."""
        found = {index: kind_of(cell_at(row, index)) for index in self.kinds}
        fits = [index for index, kind in found.items() if kind is self.kinds[index]]
        return fits, [i for i, kind in found.items() if kind not in (self.kinds[i], Kind.MISSING)]

    def is_data(self, row: Row) -> bool:
        fits, clashes = self.compare(row)
        if any(self.kinds[index] is Kind.DATE for index in fits):
            return True
        return len(fits) > len(clashes) and _indent(row) not in clashes

    def is_all_names(self, row: Row) -> bool:
        fits, clashes = self.compare(row)
        return not fits and len(clashes) >= max(len(self.kinds) - 1, 1)


def _majority_kinds(rows: list[tuple[Kind, ...]]) -> dict[int, Kind]:
    votes: dict[int, Counter[Kind]] = {}
    for kinds in rows:
        for index, kind in enumerate(kinds):
            if kind is not Kind.MISSING:
                votes.setdefault(index, Counter())[kind] += 1
    winners = {index: counter.most_common(1)[0][0] for index, counter in votes.items()}
    return {index: kind for index, kind in winners.items() if kind in VALUE_KINDS}


def find_layout(grid: Grid, profile: Profile, is_header: Callable[[Row], bool] | None) -> Layout:
    rows = grid.rows
    header = _given_header(grid)
    if is_header and grid.format.header_row is None:
        known = [position for position, row in enumerate(rows[:EDGE_ROWS]) if is_header(row)]
        # A lone title may hold a known name by chance.
        header = min(known, key=lambda position: filled(rows[position]) < 2, default=None)
    if is_header and header is not None:
        return Layout(header, header + 1, _end_before_notes(grid, header))
    if grid.format.header_row == 0:
        start = 0
    elif header is not None:
        start = header + 1
    else:
        start = _first_data_row(grid, profile)
        header = _best_header(rows[:start], profile)
        start = _after_heading(rows, profile, header, start)
    if header is not None and start < len(rows) and _is_units(rows[start], profile):
        start += 1
    return Layout(header, start, _end_before_footer(rows, profile, start))


def _given_header(grid: Grid) -> int | None:
    number = grid.format.header_row
    if not number:
        return None
    if number not in grid.numbers:
        raise InputError(
            f"Row {number} is blank or past the end. Set header_row to the row of column names.",
            "/header_row",
        )
    return grid.numbers.index(number)


def follows_blank(grid: Grid, position: int) -> bool:
    return position > 0 and grid.numbers[position] > grid.numbers[position - 1] + 1


def _first_data_row(grid: Grid, profile: Profile) -> int:
    head = grid.rows[:EDGE_ROWS]
    data = [position for position, row in enumerate(head) if profile.is_data(row)]
    if not data:
        return 1
    # Export details such as "Rows, 174" look like data, but a proper header follows them.
    for above, position in enumerate(data[: _MOST_LOOKALIKES + 1]):
        if above == 0 or above >= len(data) - above:
            continue
        for between in range(data[above - 1] + 1, position):
            row = head[between]
            set_apart = follows_blank(grid, between) and filled(row) >= profile.usual_filled
            wider = filled(row) > max(map(filled, head[:between]))
            is_repeat = row in head[:between]
            if profile.is_all_names(row) and (set_apart or wider) and not is_repeat:
                return position
    return data[0]


def _is_units(row: Row, profile: Profile) -> bool:
    texts = [as_text(cell) for cell in row if cell != ""]
    return not profile.is_data(row) and all(_UNIT.fullmatch(text) for text in texts)


def _best_header(above: list[Row], profile: Profile) -> int | None:
    """The row that names most columns, and of several such the nearest to the data."""
    margin = min(map(_indent, above), default=0)

    def merit(position: int) -> tuple[bool, int, int, int]:
        row = above[position]
        names = {cell for cell in row[margin + 1 :] if not is_missing(cell)}
        words = [
            cell
            for cell in row
            if kind_of(cell) is Kind.TEXT and not re.search(r"\d[.,]\d", as_text(cell))
        ]
        is_units = position > 0 and _is_units(row, profile)
        # The last row of a stacked header may repeat a word, but a row of settings repeats one.
        named = sum(not is_missing(cell) for cell in row[margin + 1 :])
        return not is_units, named if 2 * len(names) > named else len(names), len(words), position

    best = max(range(len(above)), key=merit, default=None)
    is_title = best is not None and merit(best)[1] == 0 and profile.usual_filled > 1
    return None if is_title and margin == 0 else best


def _after_heading(rows: list[Row], profile: Profile, header: int | None, start: int) -> int:
    """Leading rows with a gap or one bad cell are data too, and must be reported as such."""
    while header is not None and start - 1 > header and not _is_units(rows[start - 1], profile):
        row = rows[start - 1]
        fits, clashes = profile.compare(row)
        has_label = _indent(row) in clashes and len(profile.kinds) > 1
        is_heading = has_label or (len(clashes) > 1 and not fits)
        if is_heading and not re.search(r"\d", as_text(row[min(clashes)])):
            break
        start -= 1
    return start


def _end_before_footer(rows: list[Row], profile: Profile, start: int) -> int:
    end = len(rows)
    while profile.kinds and end > max(start, len(rows) - EDGE_ROWS):
        row = rows[end - 1]
        _, clashes = profile.compare(row)
        is_short = filled(row) < profile.usual_filled
        is_note = is_short and (clashes or filled(row) == 1)
        has_label = _indent(row) in clashes and _LABEL.fullmatch(as_text(row[_indent(row)]))
        is_figure = has_label and len(profile.kinds) > 1
        if profile.is_data(row) or not (is_note or is_figure or profile.is_all_names(row)):
            break
        end -= 1
    return end


def _end_before_notes(grid: Grid, header: int) -> int:
    """Under a known header, only lone cells that are set apart or marked are not data."""
    end = position = len(grid.rows)
    if filled(grid.rows[header]) == 1:
        return end
    while position > header + 1 and filled(grid.rows[position - 1]) == 1:
        position -= 1
        text = "".join(map(as_text, grid.rows[position]))
        if follows_blank(grid, position) or re.match(r"(?i)```|#|(source|notes?):", text):
            end = position
    return end
