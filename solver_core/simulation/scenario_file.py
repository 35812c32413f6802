"""Read a file of economic scenarios: one long table, or a workbook with a matrix a variable."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import Annotated, Literal, NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.names import CASH, nearest
from solver_core.schema import Notice, Progress, portion, stage, whole
from solver_core.tables import Column, FileFormat, Table, read_dates, read_numbers, read_table
from solver_core.tables.cells import listed, quoted
from solver_core.tables.file_format import option
from solver_core.tables.kinds import kind_of
from solver_core.tables.limits import MEBIBYTE
from solver_core.tables.table import Kind
from solver_core.tables.workbook import is_workbook

MAX_SCENARIO_BYTES = 64 * MEBIBYTE
RATE = "short_rate"

_SCENARIO = ("scenario", "scenario id", "scenario no", "simulation", "sim", "trial", "path")
_A_YEAR = {"years": 1, "quarters": 4, "months": 12}
_TIME = {
    **dict.fromkeys(("time", "t", "date", "year", "years", "time years"), "years"),
    **dict.fromkeys(("quarter", "quarters"), "quarters"),
    **dict.fromkeys(("month", "months"), "months"),
    **dict.fromkeys(("step", "time step", "timestep", "period"), None),
}
_LONGEST_SHEET_NAME = 31
_DAYS_A_YEAR = 365.25
_SAME_MONTH = 5 / _DAYS_A_YEAR

# In the calibrations' order: `typing` caches one order, and the API document would vary with it.
Unit = Literal["percent", "decimal"]


class ScenarioOptions(FileFormat):
    """How to read a scenario file, and how often to run it. Most files need none of this."""

    values: Literal["index", "return", "gross_return"] | None = option(
        "What the assets' numbers are: a total-return index, or the return of the period that "
        "ends there, as 0.02 or as 1.02.",
        "return",
    )
    time_unit: Literal["years", "quarters", "months"] | None = option(
        "Of times that are numbers. By default what their heading says, or years.", "months"
    )
    rate_unit: Unit | None = option("Of short rates with no % sign.", "percent")
    return_unit: Unit | None = option("Of returns with no % sign.", "percent")
    repeats: Annotated[int, *whole(ge=1, le=1_000_000)] | None = option(
        "Draws of the insurance side on each scenario. By default, enough for 1,000 paths.", 10
    )


class Variables(NamedTuple):
    """A file's numbers as they were written."""

    times: Array
    """Rising, in years."""
    matrices: dict[str, Array]
    """[scenario, time], by the model's names. NaN is a blank."""
    notices: list[Notice]


def _key(name: str) -> str:
    """The apostrophe is the one that keeps a spreadsheet from running a name as a formula."""
    return " ".join(re.split(r"[\s_()]+", name.casefold().strip().removeprefix("'"))).strip()


def _refusal(message: str, option: str | None = None) -> InputError:
    return InputError(message, f"/scenarios/{option}" if option else "/file")


def _numbers(table: Table, column: Column, unit: Unit | None, notices: list[Notice]) -> Array:
    found = read_numbers(table, column)
    if found.unreadable.any():
        cell = table.describe(column, int(found.unreadable.argmax()))
        raise _refusal(f"Under {quoted(column.name)}, {cell} is not a number. Correct it.")
    if found.assumption:
        notices.append(Notice(code="decimal_mark_assumed", message=found.assumption))
    return np.where(found.is_percent | (unit != "percent"), found.values, found.values / 100)


def _years(table: Table, column: Column, options: ScenarioOptions, notices: list[Notice]) -> Array:
    heading = _key(column.name)
    if column.kind is Kind.DATE or heading == "date":
        dates = read_dates(table, column)
        if dates.assumption:
            notices.append(Notice(code="date_order_assumed", message=dates.assumption))
        years = (dates.days - np.fmin.reduce(dates.days)) / _DAYS_A_YEAR
        months = np.round(12 * years) / 12
        # Months differ in length, which a model in years does not see.
        is_monthly = (np.abs(years - months) < _SAME_MONTH).all()
        # The first date is not known to be time 0.
        years = 1 + (months if is_monthly else years)
    elif unit := options.time_unit or _TIME.get(heading, "years"):
        years = _numbers(table, column, None, notices) / _A_YEAR[unit]
    else:
        raise _refusal(
            f"{quoted(column.name)} does not say how long a step is. Set time_unit to years, "
            "quarters or months.",
            "time_unit",
        )
    if np.isnan(years).any():
        cell = table.describe(column, int(np.isnan(years).argmax()))
        raise _refusal(f"{cell} is not a time. Give each row a time in years, or a date.")
    return np.asarray(years)


def _take(columns: list[Column], names: Sequence[str]) -> Column | None:
    """Remove and give the first column with the first of those names that any has."""
    for matches in str.__eq__, lambda a, b: _key(a) == _key(b):
        for name in names:
            for column in columns:
                if any(matches(label, name) for label in column.labels):
                    columns.remove(column)
                    return column
    return None


def _unit(name: str, options: ScenarioOptions) -> Unit | None:
    return options.rate_unit if name == RATE else options.return_unit


def _long(
    table: Table, assets: list[str], options: ScenarioOptions, progress: Progress
) -> Variables:
    notices: list[Notice] = []
    left = list(table.columns)
    scenario, time = _take(left, _SCENARIO), _take(left, list(_TIME))
    found = {RATE: _take(left, (RATE, "rate")), **{name: _take(left, [name]) for name in assets}}
    for name, column in {"time": time, **found}.items():
        if column is None:
            hint = f" {nearest(name, [each.name for each in left])}" if left else ""
            hint = hint.replace("Choose from", "The other columns are")
            raise _refusal(f"No column is headed {quoted(name)}.{hint} Add it, or rename one.")
    assert time
    times, when = np.unique(_years(table, time, options, notices), return_inverse=True)
    labels = scenario.texts() if scenario else ["1"] * when.size
    numbers = {label: n for n, label in enumerate(dict.fromkeys(labels))}
    places = np.array([numbers[label] for label in labels]) * times.size + when
    seen, first_rows, counts = np.unique(places, return_index=True, return_counts=True)
    if counts.max() > 1:
        cell = table.describe(time, int(first_rows[counts.argmax()]))
        remedy = "Remove the repeat." if scenario else 'Add a column headed "scenario".'
        raise _refusal(f"The time {cell} comes again in the same scenario. {remedy}")
    if seen.size < len(numbers) * times.size:
        gap = int(np.argmax(np.append(seen, -1) != np.arange(seen.size + 1)))
        missing = time.cells[int(np.argmax(when == gap % times.size))]
        raise _refusal(
            f"Scenario {quoted(list(numbers)[gap // times.size])} has no row for the time "
            f"{quoted(missing)}. Give every scenario the same times."
        )
    columns = [(n, c) for n, c in (found | {CASH: _take(left, [CASH])}).items() if c]
    matrices = {}
    for done, (name, column) in enumerate(columns):
        progress(done / len(columns))
        values = _numbers(table, column, _unit(name, options), notices)
        matrices[name] = values[first_rows].reshape(-1, times.size)
    return Variables(times, matrices, notices)


def _sheet(
    data: bytes, names: Sequence[str], given: FileFormat, progress: Progress
) -> Table | None:
    def is_corner(text: str) -> bool:
        return _key(text) in (*_SCENARIO, *_TIME)

    for name in names:
        sheet = given.model_copy(update={"sheet": name[:_LONGEST_SHEET_NAME]})
        try:
            return read_table(data, sheet, is_column_name=is_corner, progress=progress)
        except InputError as error:
            if error.pointer != "/sheet":
                raise
    return None


def _matrix(
    table: Table, name: str, options: ScenarioOptions, notices: list[Notice]
) -> tuple[list[str], Array, Array]:
    """The scenarios' labels, the times, and the values as [scenario, time]."""
    corner, *columns = table.columns
    if _key(corner.name) not in (*_SCENARIO, *_TIME) or not columns:
        raise _refusal(
            f"The sheet {quoted(name)} does not say which way it runs. Head its first column "
            '"scenario" if each row is one, or "time" if each column is.'
        )
    values = np.array([_numbers(table, each, _unit(name, options), notices) for each in columns])
    headings = [each.name for each in columns]
    if _key(corner.name) in _TIME:
        return headings, _years(table, corner, options, notices), values
    across = Column("time", (), "", kind_of(headings[-1]), 0, [(each,) for each in headings])
    header = replace(table, columns=[across], row_numbers=[table.header_row or 1] * len(headings))
    return corner.texts(), _years(header, across, options, notices), values.T


def _matrices(tables: Iterator[tuple[str, Table | None]], options: ScenarioOptions) -> Variables:
    notices: list[Notice] = []
    found = {}
    for name, table in tables:
        if table is None and name != CASH:
            raise _refusal(f"The workbook has no sheet named {quoted(name)}. Add its matrix.")
        if table:
            found[name] = _matrix(table, name, options, notices)
    labels, times, _ = found[RATE]
    if len(set(labels)) < len(labels) or np.unique(times).size < times.size:
        raise _refusal(f"The sheet {quoted(RATE)} repeats a scenario or a time. Remove the repeat.")
    matrices = {}
    for name, (own_labels, own_times, values) in found.items():
        # Returns may leave out time 0.
        start = int(own_times.size == times.size - 1 and own_times.min() > times.min())
        if sorted(own_labels) != sorted(labels) or sorted(own_times) != sorted(times)[start:]:
            raise _refusal(
                f"The sheets {listed([RATE, name])} differ in their scenarios or times. Give all "
                "sheets the same."
            )
        rows = {label: row for row, label in enumerate(own_labels)}
        values = values[[rows[label] for label in labels]][:, np.argsort(own_times)]
        matrices[name] = np.pad(values, ((0, 0), (start, 0)), constant_values=np.nan)
    return Variables(np.sort(times), matrices, notices)


def check_size(data: bytes) -> None:
    if len(data) > MAX_SCENARIO_BYTES:
        raise _refusal(
            f"The file is over the limit of {MAX_SCENARIO_BYTES // MEBIBYTE} MiB. Use fewer "
            "scenarios, fewer digits or longer steps, and end them at the horizon."
        )


def read_variables(
    data: bytes, assets: list[str], options: ScenarioOptions, progress: Progress
) -> Variables:
    """The short rate, every asset, and cash if the file has it."""
    check_size(data)
    given = FileFormat(**options.model_dump(include=set(FileFormat.model_fields)))
    names = [RATE, *assets, CASH]
    try:
        if is_workbook(data) and not given.sheet:
            rates = _sheet(data, (RATE, "short rate"), given, stage(progress, 0, len(names)))
            if rates:
                others = (
                    (name, _sheet(data, [name], given, stage(progress, n, len(names))))
                    for n, name in enumerate(names[1:], start=1)
                )
                return _matrices(chain([(RATE, rates)], others), options)
        table = read_table(data, given, progress=portion(progress, 0, 0.4))
        return _long(table, assets, options, portion(progress, 0.4, 1))
    except InputError as error:
        if (name := (error.pointer or "")[1:]) in FileFormat.model_fields:
            raise _refusal(str(error), name) from None
        raise
