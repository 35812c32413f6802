"""A table of prices or returns as log returns, a column for each asset."""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from solver_core.calibration.assets import reading
from solver_core.calibration.options import AssetsOptions, AssetValues
from solver_core.calibration.rate_units import in_unit
from solver_core.calibration.results import Read, Unit
from solver_core.calibration.series import (
    FEWEST_OBSERVATIONS,
    Series,
    closing_days,
    in_time_order,
    rows_per_year,
)
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables import Column, Numbers
from solver_core.tables.cells import folded, listed, quoted
from solver_core.tables.days import DAYS_PER_YEAR, period_ends, to_date
from solver_core.tables.numbers import Mask

_MISSING_CODES = (-99.99, -999.0, -9999.0)


class Returns(NamedTuple):
    columns: list[Column]
    names: list[str]
    logs: Array
    """A row a step, NaN outside an asset's history. They are over cash if `are_excess`."""
    are_excess: bool
    steps: Array
    days: Array | None
    """Of the steps' starts, and of the last one's end."""
    values: AssetValues
    cash: Column | None
    read: Read


def read_returns(source: Source, options: AssetsOptions) -> Returns:
    source.refuse("column", because="there are many, which columns picks")
    source.read_dates()
    has_no_cash = folded(options.cash or "") == "none"
    cash = source.table.find(options.cash, "cash") if options.cash and not has_no_cash else None
    picked = reading.pick_columns(source, options, cash)
    cells = _read_cells(source, [*picked, *filter(None, [cash])], options, cash)
    values = options.values or reading.kind_of_values(source, cells, cash)
    unit: Unit = "level"
    if values == "prices":
        source.refuse("unit", because="the columns hold prices")
        table, steps, days = _from_prices(source, cells)
    else:
        table, steps, days, unit = _from_returns(source, cells, values)
    logs = dict(zip(cells, table.T, strict=True))
    for column, returns in logs.items():
        _require_history(column, returns)
    if not (options.cash or options.columns):
        cash = reading.find_cash(source, logs, steps)
    picked = {
        column: name for column, name in picked.items() if column in logs and column is not cash
    }
    reading.check_names(picked)
    if cash and values != "excess_returns":
        reading.check_cash(source, cash, logs[cash], steps)
    for column in picked:
        logs[column] = reading.without_padding(source, column, logs[column])
        _require_history(column, logs[column])
        reading.check_moves(options, column, logs[column], steps, values == "prices")
    table = np.array([logs[column] for column in picked]).T
    if cash and values == "excess_returns":
        source.warn(
            "already_excess",
            f"The returns are taken as over cash already, so {quoted(cash.name)} is only left out. "
            'To take it off them, set values to "returns".',
        )
    elif cash:
        table = table - logs[cash][:, None]
    read = source.report(", ".join(c.name for c in cells), next(iter(cells.values())), unit)
    are_excess = cash is not None or values == "excess_returns"
    return Returns(
        list(picked), list(picked.values()), table, are_excess, steps, days, values, cash, read
    )


def _require_history(column: Column, logs: Array) -> None:
    if np.sum(~np.isnan(logs)) < FEWEST_OBSERVATIONS - 1:
        raise _too_short(column)


def _too_short(column: Column) -> InputError:
    return InputError(
        f"{quoted(column.name)} has fewer than {FEWEST_OBSERVATIONS} values. Leave it out of "
        "columns, or give a longer history.",
        "/columns",
    )


def _read_cells(
    source: Source, columns: list[Column], options: AssetsOptions, cash: Column | None
) -> dict[Column, Numbers]:
    cells, short = {}, []
    for column in columns:
        numbers = source.read_cells(column)
        if (coded := np.isin(numbers.values, _MISSING_CODES)).any():
            numbers.values[coded] = math.nan
            source.warn("missing_codes", "Cells of -99.99, -999 or -9999 are taken as missing.")
        if np.sum(~np.isnan(numbers.values[source.in_use])) >= FEWEST_OBSERVATIONS:
            cells[column] = numbers
        elif options.columns or column is cash:
            raise _too_short(column)
        else:
            short.append(column)
    if not cells:
        raise _too_short(columns[0])
    if short:
        source.warn("columns_skipped", f"Too short to fit: {listed(c.name for c in short)}.")
    is_blank = np.all([np.isnan(numbers.values) for numbers in cells.values()], axis=0)
    source.skip(is_blank, "missing_value", columns[0])
    return cells


def _gaps(values: Array) -> Mask:
    """The missing cells between each column's first value and its last."""
    known = ~np.isnan(values)
    started, unended = (np.logical_or.accumulate(rows) for rows in (known, known[::-1]))
    return np.asarray(started & unended[::-1] & ~known)


def _from_prices(source: Source, cells: dict[Column, Numbers]) -> tuple[Array, Array, Array | None]:
    columns, prices = list(cells), np.array([numbers.values for numbers in cells.values()]).T
    for column, numbers in cells.items():
        if cell := source.first_of(numbers.values < 0, column):
            raise InputError(f"{cell} is no price. Set values.", "/values")
    if (prices[source.in_use] == 0).any():
        source.warn("zero_levels", "Prices of zero are taken as missing.")
        prices[prices == 0] = math.nan
    series = in_time_order(source, columns, prices)
    # A return across one asset's gap can only be set against the others' over the same days.
    gaps = _gaps(series.values)
    rows = source.mask(series.positions[gaps.any(axis=1)])
    if count := source.skip(rows, "missing_value", columns[gaps.sum(axis=0).argmax()]):
        source.warn(
            "gaps", f"Dates on which a running series has no price are left out: {count:,}."
        )
    kept, days = ~gaps.any(axis=1), closing_days(source, series)
    # Months count alike, as they do for returns.
    per_year = rows_per_year(source)
    periods = np.maximum(np.round(series.steps * per_year), 1)
    is_regular = np.allclose(series.steps * per_year, periods, rtol=0, atol=0.2)
    times = np.append(0, (periods / per_year if is_regular else series.steps).cumsum())[kept]
    logs = np.diff(np.log(series.values[kept]), axis=0)
    return logs, np.diff(times), None if days is None else days[kept]


def _from_returns(
    source: Source, cells: dict[Column, Numbers], values: AssetValues
) -> tuple[Array, Array, Array | None, Unit]:
    columns, returns = list(cells), np.array([numbers.values for numbers in cells.values()]).T
    is_bare = ~np.array([numbers.is_percent for numbers in cells.values()]).T
    is_bare &= ~np.isnan(returns) & source.in_use[:, None]
    bare, per_year = np.where(is_bare, returns, np.nan), rows_per_year(source)
    detect = partial(reading.unit_of_returns, source, bare, columns, per_year, values)
    returns, unit = in_unit(source, returns, is_bare, detect)
    series = in_time_order(source, columns, returns)
    for column, own, gaps in zip(columns, returns.T, _gaps(series.values).T, strict=True):
        if values != "log_returns" and (cell := source.first_of(own <= -1, column)):
            raise InputError(
                f"{cell} of {quoted(column.name)} would lose everything. "
                "Set unit, or empty the cell if it stands for a missing value.",
                "/unit",
            )
        if gaps.sum() > np.sum(~np.isnan(own[source.in_use])) / 2:
            raise InputError(
                f"{quoted(column.name)} skips many rows, so its returns may be for longer periods "
                "than the others'. Give prices, or leave it out of columns.",
                "/columns",
            )
    logs = series.values if values == "log_returns" else np.log1p(series.values)
    return logs, np.full(len(logs), 1 / per_year), _period_bounds(source, series, per_year), unit


def _period_bounds(source: Source, series: Series, per_year: float) -> Array | None:
    """A month's return that is dated its first day is earned after that day, not before it."""
    days = closing_days(source, series)
    if days is None:
        return None
    if per_year in (1, 2, 4, 12) and all(to_date(day).day == 1 for day in days):
        days = period_ends(days, round(12 / per_year))
    start = days[:1] - math.ceil(DAYS_PER_YEAR / per_year)
    if per_year <= 12 and to_date(days[0] + 1).day == 1:
        start = period_ends(start - 5, 1)
    return np.append(start, days)
