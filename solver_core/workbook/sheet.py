"""The table of one sheet, found by its headings. Every cell outside it is reported."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from typing import NamedTuple

from solver_core.model.names import CASH
from solver_core.tables.cells import Cell, as_text, folded, listed, quoted
from solver_core.tables.kinds import kind_of
from solver_core.tables.table import Grid, Kind, cell_at
from solver_core.workbook.layout import SECTIONS, TITLES, Item, sheets
from solver_core.workbook.places import Place

NOISE = "an asset, a line or the rate"
_NOTES = {"note", "notes", "comment", "comments", "remark", "remarks", "source", "description"}


class Slot(NamedTuple):
    """A cell under a heading."""

    cell: Cell
    place: Place
    item: Item


Record = dict[str, Slot]
"""A row's cells by their item's key, blank ones included."""


def spelling(cell: Cell) -> str:
    return folded(as_text(cell)).rstrip(":* ")


def by_spelling(items: Iterable[Item]) -> dict[str, Item]:
    """An item is known by its label, and by the name that the request and its errors use."""
    items = list(items)
    return {spelling(i.key): i for i in items} | {spelling(i.label): i for i in items}


def nearest(cell: Cell, known: Mapping[str, Item]) -> str:
    close = get_close_matches(spelling(cell)[:100], known, n=1, cutoff=0.75)
    return f'Did you mean "{known[close[0]].label}"? ' if close else ""


def _letters(column: int) -> str:
    return _letters(column // 26 - 1) + chr(ord("A") + column % 26) if column >= 0 else ""


class Sheet:
    def __init__(self, title: str, grid: Grid, faults: list[str]) -> None:
        self.name, self._grid = grid.format.sheet or title, grid
        self.faults, self._is_matrix = faults, title == "Correlations"
        self.unread: list[str] = []
        self.headings: Record = {}
        self.extent = Place(self.name, "A1")
        items = sheets()[title].values()
        own = (TITLES[title], *SECTIONS.values(), *(t for i in items for t in (i.caption, i.unit)))
        self._own_text = set(map(spelling, own))

    def skip(self, cell: Cell, place: Place) -> None:
        if cell != "" and spelling(cell) not in self._own_text:
            self.unread.append(f"{place.address} {quoted(cell)}")

    def records(self, items: list[Item]) -> list[Record]:
        """The rows under the row that has the most of those headings."""
        known, rows = by_spelling(items), self._grid.rows
        exact = {item.label: item for item in items}
        found = [
            {
                n: exact.get(as_text(cell)) or known[spelling(cell)]
                for n, cell in enumerate(row)
                if spelling(cell) in known
            }
            for row in rows[:100]
        ]
        top = max(range(len(found)), key=lambda n: len(found[n]), default=0)
        if not rows or not (headed := found[top]):
            if any(spelling(cell) not in {"", *self._own_text} for row in rows for cell in row):
                labels = listed(item.label for item in items[:3])
                self.faults.append(f"{self.extent}: No row has headings such as {labels}. Add one.")
            return []
        if self._is_matrix and items[0] not in headed.values() and min(headed):
            headed[min(headed) - 1] = items[0]
        self.extent = Place(
            self.name, f"{self._at(top, min(headed)).cells}:{self._at(-1, max(headed)).cells}"
        )
        for column, item in headed.items():
            slot = Slot(rows[top][column], self._at(top, column), item)
            if (first := self.headings.setdefault(item.key, slot)) is not slot:
                message = f'"{item.label}" also heads {first.place.cells}. Keep one column.'
                self.faults.append(f"{slot.place}: {message}")
        for position in range(top):
            self._skip_row(position)
        body = list(self._body(top, headed, known))
        for column in range(max(map(len, rows))):
            if column not in headed and spelling(cell_at(rows[top], column)) not in _NOTES:
                self._stray_column(top, body, column, known)
        return [
            {i.key: Slot(cell_at(rows[p], n), self._at(p, n), i) for n, i in headed.items()}
            for p in body
        ]

    def _at(self, position: int, column: int) -> Place:
        return Place(self.name, f"{_letters(column)}{self._grid.numbers[position]}")

    def _skip_row(self, position: int) -> None:
        for column, cell in enumerate(self._grid.rows[position]):
            self.skip(cell, self._at(position, column))

    def _body(self, top: int, headed: dict[int, Item], known: Mapping[str, Item]) -> Iterator[int]:
        """A row with nothing but one piece of text is a note, unless that text is a known word."""
        words = {CASH, *known, *(spelling(choice) for i in headed.values() for choice in i.choices)}
        for position, row in enumerate(self._grid.rows[top + 1 :], top + 1):
            first, *others = [cell for cell in row if cell != ""] or [""]
            if others or kind_of(first) is Kind.NUMBER or spelling(first) in words:
                yield position
            else:
                self._skip_row(position)

    def _stray_column(
        self, top: int, body: list[int], column: int, known: Mapping[str, Item]
    ) -> None:
        """Numbers, or a near miss of a heading, were probably meant to count."""
        cells = {p: cell_at(self._grid.rows[p], column) for p in (top, *body)}
        heading = cells.pop(top)
        numbers = [p for p, cell in cells.items() if kind_of(cell) is Kind.NUMBER]
        guess = nearest(heading, known)
        if not numbers and not (guess and any(cells.values())):
            for position, cell in {top: heading, **cells}.items():
                self.skip(cell, self._at(position, column))
            return
        place, cause = self._at(top, column), f"{quoted(heading)} is not a heading of this sheet."
        remedy = 'Head the column as the starter does, or "Note" to have it left out.'
        if self._is_matrix:
            cause = f"{quoted(heading)} is not {NOISE}."
            remedy = "Rename its row and its column, or delete both."
        if heading == "":
            place, cause = self._at(numbers[0], column), "This number has no heading."
        self.faults.append(f"{place}: {cause} {guess}{remedy}")
