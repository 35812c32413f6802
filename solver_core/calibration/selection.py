"""One line or company among the many in a file."""

from solver_core.calibration.columns import is_named
from solver_core.calibration.options import LineOptions, items
from solver_core.calibration.source import Source
from solver_core.errors import InputError
from solver_core.tables import Column
from solver_core.tables.cells import as_text, listed, quoted
from solver_core.tables.table import Kind

_LINE = r"lob|line( of business)?|class|segment|branch|product|sparte"


def select_rows(source: Source, options: LineOptions) -> None:
    """Keep the rows that `select` picks, and those of `line` where a column holds that name."""
    table = source.table
    texts = [column for column in table.columns if column.kind is Kind.TEXT]
    for item in filter(None, items(options.select)):
        name, _, value = (part.strip() for part in item.rpartition("="))
        columns = [table.find(name, "select")] if name else texts
        if not source.keep(value, columns, "not_selected"):
            choices = [f"{c.name}={value}" for c in columns for value in values_of(source, c)]
            raise InputError(
                f"No row has {quoted(item)}. Set select to a column and its value"
                + (f", one of {listed(choices)}." if choices else ", as in company=669."),
                "/select",
            )
    if not options.line:
        return
    listed_rows = source.positions.size
    if picker := source.keep(options.line, texts, "not_selected"):
        # A line "fire" also matches a column of causes.
        if source.positions.size < listed_rows and not is_named(picker, _LINE):
            source.warn(
                "column_chosen",
                f"Only the {source.positions.size:,} of {listed_rows:,} rows with "
                f"{quoted(options.line)} in {quoted(picker.name)} are used. If all are for this "
                "line, remove that column.",
            )
    else:
        for column in filter(lambda column: is_named(column, _LINE), texts):
            if len(lines := values_of(source, column)) > 1:
                source.warn(
                    "several_lines",
                    f"No row is for {quoted(options.line)}, so it gets those of {listed(lines)} "
                    "together. To pick some, set select.",
                )


def values_of(source: Source, column: Column) -> list[str]:
    return list(dict.fromkeys(as_text(column.cells[position]) for position in source.positions))
