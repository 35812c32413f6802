"""A file being read for a fit, with the record of every row that is left out and why."""

import math
import re
from collections.abc import Sequence
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from solver_core.calibration.columns import choose, says, value_candidates
from solver_core.calibration.date_columns import date_candidates, find_dates
from solver_core.calibration.options import CalibrationOptions
from solver_core.calibration.results import Read, SkippedRows, Unit
from solver_core.errors import InputError
from solver_core.schema import Notice, Progress, portion
from solver_core.tables import Column, Dates, Numbers, read_numbers, read_table
from solver_core.tables.cells import as_text, excerpt, folded, joined, listed, quoted
from solver_core.tables.days import span, to_date, to_day
from solver_core.tables.numbers import Mask

Positions = NDArray[np.intp]

_ROWS_LISTED = 10
_MOST_UNREADABLE = 0.05
_SCALE = r"thousand|million|\b(mio|tsd|[kmt](eur|usd|gbp|chf))\b|(?<![\d.,])'?000s?\b|[$€£] ?[km]\b"


class Source:
    """Starts with every data row in use. Each step skips rows and may add a warning."""

    def __init__(self, file: bytes, options: CalibrationOptions, progress: Progress) -> None:
        self._file, self.options, self.progress = file, options, progress
        self.table = read_table(file, options, progress=portion(progress, 0, 0.6))
        self.titles = joined([*self.table.titles, self.table.format.sheet or ""])
        self.in_use: Mask = np.ones(len(self.table.row_numbers), bool)
        self.dates: Dates | None = None
        self.date_columns: list[Column] = []
        self.warnings: list[Notice] = []
        self._skipped: list[SkippedRows] = []
        if below := [row for row in self.table.skipped if row.reason == "second_table"]:
            self.warn(
                "second_table",
                f"The table is taken to end above row {below[0].number} ({below[0].text}), and "
                f"the {len(below):,} rows from there are left out. To read on, set last_row; to "
                "read a table further down, set header_row.",
            )

    def with_header(self, row: int) -> "Source":
        """The file read again, for a header of numbers that looked like data."""
        options = self.options.model_copy(update={"header_row": row})
        return Source(self._file, options, portion(self.progress, 0.6, 1))

    @property
    def positions(self) -> Positions:
        return np.flatnonzero(self.in_use)

    def mask(self, positions: Positions) -> Mask:
        return np.isin(np.arange(self.in_use.size), positions)

    def has_warned(self, code: str) -> bool:
        return any(warning.code == code for warning in self.warnings)

    def warn(self, code: str, message: str) -> None:
        if (notice := Notice(code=code, message=message)) not in self.warnings:
            self.warnings.append(notice)

    def refuse(self, *names: str, because: str) -> None:
        """Refuse those of these options that were given: none is ever ignored."""
        for name in names:
            if getattr(self.options, name) is not None:
                option = name.removesuffix("_")
                raise InputError(
                    f"{option} cannot be applied, because {because}. Leave it out.", f"/{option}"
                )

    def skip(self, rows: Mask, reason: str, column: Column) -> int:
        """Leave out those of `rows` that are still in use, and count them."""
        positions = np.flatnonzero(rows & self.in_use)
        if positions.size:
            self.in_use[positions] = False
            numbers = [self.table.row_numbers[position] for position in positions.tolist()]
            example = excerpt(as_text(column.cells[positions[0]]))
            self._skipped.append(_skipped(reason, numbers, example))
        return positions.size

    def keep(self, value: str, columns: Sequence[Column], reason: str) -> Column | None:
        """Keep the rows with that value in the first column that has it, and give the column."""
        for column in columns:
            alike = {cell for cell in set(column.cells) if folded(as_text(cell)) == folded(value)}
            rows = np.array([cell in alike for cell in column.cells])
            if (rows & self.in_use).any():
                self.skip(~rows, reason, column)
                return column
        return None

    def first_of(self, rows: Mask, column: Column) -> str | None:
        """For a message, the cell in the first of `rows` that is in use, if any is."""
        rows = rows & self.in_use
        return self.table.describe(column, int(rows.argmax())) if rows.any() else None

    def ends_of_step(self, step: int, positions: Positions, column: Column) -> list[str]:
        """For a message, the cells before and after one step of a history."""
        return [self.table.describe(column, position) for position in positions[step : step + 2]]

    def read_dates(self, preferred: Sequence[str] = ("date",)) -> None:
        """Find the dates, and keep the rows from `from` to `to`."""
        options = self.options
        name = options.date_column
        found = [self.table.find(name, "date_column")] if name else date_candidates(self.table)
        if not found:
            about_dates = "from_", "to", "date_part", "date_order"
            self.refuse(*about_dates, because="no dates were found (set date_column)")
            return
        self.date_columns, self.dates = find_dates(
            self.table, found, preferred, options.date_part, portion(self.progress, 0.6, 0.8)
        )
        self._say_chosen(self.date_columns, found, "the dates", "date_column")
        if options.date_part not in (None, self.dates.period):
            self.refuse("date_part", because=f"each date spells out its {self.dates.period}")
        column, days = self.date_columns[0], self.dates.days
        if self.dates.assumption:
            self.warn("date_order_assumed", self.dates.assumption)
        self.skip_unreadable(self.dates.unreadable, column, "date", "date_column")
        other, period = self.dates.other_period, self.dates.period.replace("_", "-")
        if other is not None and (count := self.skip(other, "other_period", column)):
            self.warn("other_periods", f"Rows that are not for a {period} are left out: {count:,}.")
        if count := self.skip(np.isnan(days), "missing_date", column):
            self.warn("rows_without_date", f"Rows without a date are left out: {count:,}.")
        first = to_day(options.from_) if options.from_ else -math.inf
        end = to_day(options.to) + 1 if options.to else math.inf
        self.skip((days < first) | (days >= end), "outside_period", column)
        if not self.in_use.any():
            raise InputError(
                f"No row lies between from and to: the file runs from {span(days)}. "
                "Widen the period.",
                "/from" if options.from_ else "/to",
            )

    def value_column(
        self, preferred: Sequence[str], what: str, *taken: Column, unlike: str = ""
    ) -> Column:
        if self.options.column:
            column = self.table.find(self.options.column, "column")
            if column in (*self.date_columns, *taken):
                raise InputError(
                    f"{quoted(column.name)} holds the dates or maturities. "
                    f"Set column to the one with {what}.",
                    "/column",
                )
            return column
        candidates = value_candidates(self.table, [*self.date_columns, *taken])
        column = self.choose(candidates, preferred, "column", what, unlike)
        if says(column, unlike):
            cause = f"By its header, {quoted(column.heading)} may not hold {what}."
            self.warn("column_assumed", f"{cause} If it does, set column to confirm it.")
        return column

    def choose(
        self, among: list[Column], names: Sequence[str], option: str, what: str, unlike: str = ""
    ) -> Column:
        column = choose(among, names, option, what, unlike)
        self._say_chosen([column], among, what, option)
        return column

    def _say_chosen(
        self, chosen: Sequence[Column], candidates: Sequence[Column], what: str, option: str
    ) -> None:
        if others := [column.name for column in candidates if column not in chosen]:
            self.warn(
                "column_chosen",
                f"{listed(column.heading or column.name for column in chosen)} was chosen for "
                f"{what}, and not {listed(others)}. If that is wrong, set {option}.",
            )

    def read_numbers(self, column: Column, largest: float = math.inf) -> Numbers:
        """The column's numbers, keeping the rows that have one."""
        numbers = self._numbers(column, largest, portion(self.progress, 0.8, 1))
        self.skip_unreadable(numbers.unreadable, column, "number", "column")
        self.skip(np.isnan(numbers.values), "missing_value", column)
        return numbers

    def read_cells(self, column: Column) -> Numbers:
        """The numbers of one column among many. A bad cell is a gap, and its row is kept."""
        numbers = self._numbers(column, math.inf, portion(self.progress, 1, 1))
        self._check_readable(numbers.unreadable, column, "number", "file")
        return numbers

    def _numbers(self, column: Column, largest: float, progress: Progress) -> Numbers:
        numbers = read_numbers(self.table, column, largest, progress)
        if numbers.assumption and not self.has_warned("decimal_mark_assumed"):
            self.warn("decimal_mark_assumed", numbers.assumption)
        if len(numbers.currencies) > 1:
            raise InputError(
                f"{quoted(column.name)} mixes the currencies {' and '.join(numbers.currencies)}. "
                "Convert the amounts to one.",
                "/file",
            )
        return numbers

    def skip_unreadable(self, rows: Mask, column: Column, what: str, option: str) -> None:
        self._check_readable(rows, column, what, option)
        self.skip(rows, f"unreadable_{what}", column)

    def _check_readable(self, rows: Mask, column: Column, what: str, option: str) -> None:
        """A few bad cells are skipped with a warning. Many mean that the column is misread."""
        count, total = int((rows & self.in_use).sum()), int(self.in_use.sum())
        if not count:
            return
        cause = (
            f"{quoted(column.name)} has {count:,} of {total:,} cells that cannot be read as a "
            f"{what}, the first being {self.first_of(rows, column)}."
        )
        if count > max(_MOST_UNREADABLE * total, 1) or count == total:
            other = "" if option == "file" else f", or set {option}"
            raise InputError(f"{cause} Correct or empty them{other}.", f"/{option}")
        self.warn("unreadable_cells", f"{cause} Those are left out.")

    def warn_of_scale(self, labels: Sequence[str]) -> None:
        if scale := re.search(_SCALE, joined([*labels, self.titles])):
            cause = f'The headings say "{scale[0]}", and the amounts are taken as they stand.'
            self.warn("money_scaled", f"{cause} Give the rest of the model in the same unit.")

    def require(self, least: int, what: str) -> None:
        used = int(self.in_use.sum())
        if used < least:
            skipped = "".join(
                f", {rows.count:,} skipped as {rows.reason}" for rows in self._skipped
            )
            raise InputError(
                f"The fit needs at least {least} {what}, and has {used}{skipped}. Give more rows.",
                "/file",
            )

    def report(self, name: str, numbers: Numbers, unit: Unit) -> Read:
        days = self.dates.days[self.in_use] if self.dates else None
        file_format = self.table.format
        return Read(
            column=name,
            unit=unit,
            rows_used=int(self.in_use.sum()),
            rows_skipped=sum(rows.count for rows in self._skipped),
            skipped=self._skipped,
            not_data=self._not_data(),
            date_column=", ".join(column.name for column in self.date_columns) or None,
            first_date=None if days is None else to_date(days.min()),
            last_date=None if days is None else to_date(days.max()),
            date_order=self.dates.order if self.dates else None,
            decimal_mark=numbers.decimal_mark,
            currency=next(iter(numbers.currencies), None),
            header_row=self.table.header_row,
            sheet=file_format.sheet,
            encoding=file_format.encoding,
            delimiter=file_format.delimiter,
        )

    def _not_data(self) -> list[SkippedRows]:
        by_reason = sorted(self.table.skipped, key=lambda row: row.reason)
        groups = [list(rows) for _, rows in groupby(by_reason, key=lambda row: row.reason)]
        return [_skipped(g[0].reason, [row.number for row in g], g[0].text) for g in groups]


def _skipped(reason: str, rows: list[int], example: str) -> SkippedRows:
    return SkippedRows(reason=reason, count=len(rows), rows=rows[:_ROWS_LISTED], example=example)
