"""A file's rows, and the table that is found among them."""

from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import NamedTuple

from solver_core.tables.cells import Cell, as_text, ask_for, folded, quoted
from solver_core.tables.file_format import FileFormat
from solver_core.tables.limits import check_extent

Row = tuple[Cell, ...]


class Kind(Enum):
    """What a cell holds, or what most cells of a column hold."""

    MISSING = "missing"
    NUMBER = "number"
    DATE = "date"
    TEXT = "text"


@dataclass
class Grid:
    """Every row of a file that is not blank, with its number counted from 1."""

    format: FileFormat
    rows: list[Row] = field(default_factory=list)
    numbers: list[int] = field(default_factory=list)
    rows_seen: int = 0
    cells_seen: int = 0

    def above(self, position: int) -> "Grid":
        return Grid(self.format, self.rows[:position], self.numbers[:position])

    def add(self, row: Row) -> None:
        self.rows_seen += 1
        self.cells_seen += len(row)
        check_extent(self.rows_seen, len(row), self.cells_seen)
        if row.count("") < len(row):
            self.rows.append(row)
            self.numbers.append(self.rows_seen)


class SkippedRow(NamedTuple):
    number: int
    reason: str
    text: str


def cell_at(row: Row, index: int) -> Cell:
    return row[index] if index < len(row) else ""


@dataclass(frozen=True, eq=False)
class Column:
    """One column. `labels` holds all that stands above its data: name, group, unit.

    `heading` is its whole header read downwards, as in "Consumer Price Index".
    """

    name: str
    labels: tuple[str, ...]
    heading: str
    kind: Kind
    index: int
    rows: list[Row] = field(repr=False)

    @cached_property
    def cells(self) -> list[Cell]:
        index = self.index
        return [row[index] if index < len(row) else "" for row in self.rows]

    def sample(self, count: int = 200) -> list[Cell]:
        """Cells from all over the column, without the cost of reading it whole."""
        return [cell_at(row, self.index) for row in self.rows[:: len(self.rows) // count + 1]]

    def texts(self) -> list[str]:
        return [as_text(cell) for cell in self.cells]


@dataclass(frozen=True)
class Table:
    """The data rows of a file, by column. `format` has what was given and what was detected."""

    columns: list[Column]
    row_numbers: list[int]
    header_row: int | None
    titles: list[str]
    skipped: list[SkippedRow]
    format: FileFormat

    def find(self, name: str, option: str) -> Column:
        """The column that `option` names, in any letter case, by a label or by position."""
        wanted = folded(name)
        for matches in (
            lambda column: column.name == name,
            lambda column: folded(column.name) == wanted,
            lambda column: wanted in map(folded, (*column.labels, column.heading)),
            lambda column: wanted == f"column {column.index + 1}",
        ):
            found = list(filter(matches, self.columns))
            if len(found) == 1:
                return found[0]
            if found:
                positions = (f"column {column.index + 1}" for column in found)
                raise ask_for(option, positions, f"Several columns are headed {quoted(name)}.")
        names = (column.name for column in self.columns)
        raise ask_for(option, names, f"No column is headed {quoted(name)}.")

    def describe(self, column: Column, position: int) -> str:
        """A cell for a message: its text and where it stands."""
        return f"{quoted(column.cells[position])} in row {self.row_numbers[position]}"
