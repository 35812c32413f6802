"""One line or company among the many in a file."""

import numpy as np

from solver_core.calibration.options import LineOptions, items
from solver_core.calibration.source import Source
from solver_core.errors import InputError
from solver_core.tables import Column
from solver_core.tables.cells import as_text, folded, listed, quoted
from solver_core.tables.numbers import Mask
from solver_core.tables.table import Kind


def select_rows(source: Source, options: LineOptions) -> list[str]:
    """Keep the rows that `select` picks, and `line` where it can. Gives the values that did."""
    table, picked = source.table, {}
    texts = [column for column in table.columns if column.kind is Kind.TEXT]
    for item in filter(None, items(options.select)):
        name, _, value = (part.strip() for part in item.rpartition("="))
        columns = [table.find(name, "select")] if name else texts
        if not (column := _keep(source, columns, value)):
            choices = [f"{c.name}={value}" for c in columns for value in values_of(source, c)]
            raise InputError(
                f"No row has {quoted(item)}. Set select to a column and its value"
                + (f", one of {listed(choices)}." if choices else ", as in company=669."),
                "/select",
            )
        picked[column] = value
    others = [column for column in texts if column not in picked]
    if options.line and (column := _keep(source, others, options.line)):
        picked[column] = options.line
    return list(picked.values())


def values_of(source: Source, column: Column) -> list[str]:
    return list(dict.fromkeys(as_text(column.cells[position]) for position in source.positions))


def _keep(source: Source, columns: list[Column], value: str) -> Column | None:
    for column in columns:
        rows = _holding(column, value)
        if (rows & source.in_use).any():
            source.skip(~rows, "not_selected", column)
            return column
    return None


def _holding(column: Column, value: str) -> Mask:
    alike = {cell for cell in set(column.cells) if folded(as_text(cell)) == folded(value)}
    return np.array([cell in alike for cell in column.cells])
