"""One day's yields by maturity, from a file with a row a maturity or a column a maturity."""

import datetime
import math
from itertools import compress
from typing import NamedTuple

import numpy as np

from solver_core.calibration.columns import is_identifier, is_named
from solver_core.calibration.curve_header import (
    GIVE_MATURITIES,
    given_years,
    is_headed,
    maturities_in_header,
)
from solver_core.calibration.maturities import (
    are_maturities,
    bare_years,
    is_plausible,
    own_terms,
    terms_in,
)
from solver_core.calibration.options import CurveOptions
from solver_core.calibration.rate_units import LARGEST_PERCENTAGE, as_decimals, check_plausible
from solver_core.calibration.results import Read
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import Progress, portion
from solver_core.tables import Column, read_numbers
from solver_core.tables.cells import as_text, ask_for, listed, quoted
from solver_core.tables.days import span, to_date, to_day
from solver_core.tables.table import Kind

MOST_MATURITIES = 2000

_MATURITY = r".*(maturit|tenor|laufzeit|échéance).*|term( .*)?|years?|months?|days?|t|tau|duration"
_YIELD_NAMES = (r"((spot|zero|par|swap) )?(rate|yield)s?|spot|zero|par|obs value|value",)
_PICK = "Set column to a word that heads only the columns of one curve."


class Quotes(NamedTuple):
    maturities: Array
    yields: Array
    terms: list[str]
    """How the file writes each maturity."""
    labels: list[str]
    """What the file writes above these yields."""
    read: Read


def open_curve(file: bytes, options: CurveOptions, progress: Progress) -> Source:
    """A header of bare maturities above a few rows of yields looks like one more row of data."""
    source = Source(file, options, progress)
    table = source.table
    is_wide = len(table.columns) > max(len(table.row_numbers), 2)
    first_row = [column.cells[0] for column in table.columns] if is_wide else []
    if options.header_row is None and table.header_row is None and are_maturities(first_row):
        return source.with_header(table.row_numbers[0])
    return source


def read_quotes(source: Source, options: CurveOptions) -> Quotes:
    if options.maturities:
        source.refuse("maturity_unit", because="maturities are in years")
    across = {} if options.maturity_column else maturities_in_header(source, options)
    quotes = _across(source, options, across) if across else _down(source, options)
    order = np.argsort(quotes.maturities, kind="stable")
    maturities = quotes.maturities[order]
    if maturities.size > MOST_MATURITIES or maturities[-1] > 1000:
        raise InputError(
            f"The curve has {maturities.size:,} maturities up to {maturities[-1]:g} years, and may "
            f"have {MOST_MATURITIES:,} up to 1,000 years. Thin it out, or set maturities.",
            "/maturities",
        )
    terms = [quotes.terms[position] for position in order]
    if not (options.maturities or options.maturity_unit or is_plausible(maturities)):
        raise InputError(
            f"The maturities are read as {maturities[0]:.3g} years ({quoted(terms[0])}) to "
            f"{maturities[-1]:.4g} years ({quoted(terms[-1])}), which is no usual curve. "
            + GIVE_MATURITIES,
            "/maturities",
        )
    repeated = maturities[1:][np.diff(maturities) < 1e-6]
    if repeated.size:
        raise InputError(
            f"The maturity of {repeated[0]:g} years comes twice with different yields. "
            + (_PICK if across else "Keep one curve in the file, or set maturity_column."),
            "/column" if across else "/maturity_column",
        )
    return quotes._replace(maturities=maturities, yields=quotes.yields[order], terms=terms)


def _across(source: Source, options: CurveOptions, maturities: dict[Column, float]) -> Quotes:
    table, columns = source.table, list(maturities)
    source.read_dates()
    numbers = [
        read_numbers(table, column, LARGEST_PERCENTAGE, portion(source.progress, share, share))
        for column, share in zip(columns, np.linspace(0.8, 1, len(columns)), strict=True)
    ]
    rates, unit = as_decimals(source, columns, numbers, is_curve=True)
    source.skip(np.isnan(np.fmax.reduce(rates)), "missing_value", columns[0])
    source.require(1, "row of yields")
    _keep_one_date(source, options.date)
    row = _one_row(source, columns, rates)
    for column, values in zip(columns, rates, strict=True):
        check_plausible(source, column, values)
    quoted_now = ~np.isnan(rates[:, row])
    used = list(compress(columns, quoted_now))
    if len(used) < len(columns):
        absent = [
            f"{c.name}: {as_text(c.cells[row]) or 'blank'}" for c in compress(columns, ~quoted_now)
        ]
        source.warn(
            "maturities_skipped",
            f"Row {table.row_numbers[row]} has no number for some maturities, which are left out: "
            f"{listed(absent)}.",
        )
    names = ", ".join(column.name for column in used)
    return Quotes(
        maturities=np.array([maturities[column] for column in used]),
        yields=rates[quoted_now, row],
        terms=[column.name for column in used],
        labels=[label for column in columns for label in column.labels],
        read=source.report(names, numbers[int(quoted_now.argmax())], unit),
    )


def _one_row(source: Source, columns: list[Column], rates: Array) -> int:
    """Where several curves remain, `column` picks one by the name at the start of its row."""
    wanted, table = source.options.column, source.table
    names = [c for c in table.columns if c.kind is Kind.TEXT and c not in columns][:1]
    picks_row = not all(is_headed(column, wanted) for column in columns)
    if wanted and picks_row and not source.keep(wanted, names, "other_curve"):
        source.refuse("column", because=f"no row or set of columns is named {quoted(wanted)}")
    positions = source.positions
    first = rates[:, positions[:1]]
    if not np.array_equal(rates[:, positions], first.repeat(positions.size, 1), equal_nan=True):
        if names:
            choices = (as_text(names[0].cells[position]) for position in positions)
            raise ask_for("column", choices, "Each row is a curve.")
        raise InputError(
            f"{positions.size:,} rows hold different curves, and no date tells them apart. "
            "Keep one row, or set date_column.",
            "/date_column",
        )
    source.skip(~source.mask(positions[:1]), "duplicate", columns[0])
    return int(positions[0])


def _keep_one_date(source: Source, wanted: datetime.date | None) -> None:
    if source.dates is None:
        source.refuse("date", because="the file has no dates")
        return
    days = np.floor(source.dates.days)
    known = days[source.in_use]
    day = known.max() if wanted is None else to_day(wanted)
    if day not in known:
        nearest = known[abs(known - day).argmin()]
        raise InputError(
            f"The file has no curve for {wanted}. It runs from {span(known)}. "
            f"Set date to one that it has, such as {to_date(nearest)}.",
            "/date",
        )
    source.skip(days != day, "other_date", source.date_columns[0])


def _down(source: Source, options: CurveOptions) -> Quotes:
    terms = _maturity_column(source, options)
    source.read_dates()
    # A date on which each bond falls due differs in every row, as its maturity does.
    days = np.unique(source.dates.days).size if source.dates and not options.date_column else 0
    if 1 < days == len(set(terms.cells)) == len(terms.cells):
        source.dates, source.date_columns = None, []
    column = source.value_column(_YIELD_NAMES, "the yields", terms)
    numbers = source.read_numbers(column, LARGEST_PERCENTAGE)
    source.require(1, "yield")
    _keep_one_date(source, options.date)
    (rates,), unit = as_decimals(source, [column], [numbers], is_curve=True)
    check_plausible(source, column, rates)
    years = _years(source, terms, options)
    source.skip_unreadable(np.isnan(years), terms, "maturity", "maturities")
    source.skip(years < 1e-6, "not_positive", terms)
    pairs = np.column_stack([years, rates])[source.in_use]
    firsts = source.positions[np.unique(pairs, axis=0, return_index=True)[1]]
    source.skip(~source.mask(firsts), "duplicate", terms)
    source.require(1, "yield")
    read = source.report(column.name, numbers, unit)
    written = [as_text(terms.cells[position]) for position in source.positions]
    return Quotes(years[source.in_use], rates[source.in_use], written, list(column.labels), read)


def _years(source: Source, column: Column, options: CurveOptions) -> Array:
    if options.maturities:
        years = np.full(source.in_use.size, math.nan)
        years[source.in_use] = given_years(options, source.positions.size)
        return years
    numbers = read_numbers(source.table, column, 1000, portion(source.progress, 1, 1)).values
    if np.isnan(numbers).all():
        source.refuse("maturity_unit", because="the maturities have their own units")
    years = bare_years(source, numbers, options.maturity_unit, " ".join(column.labels))
    worded = source.positions[np.isnan(years[source.positions])][: 10 * MOST_MATURITIES]
    terms = own_terms([[as_text(column.cells[position])] for position in worded])
    years[worded] = [min(each) if len(each) == 1 else math.nan for each in terms]
    return years


def _maturity_column(source: Source, options: CurveOptions) -> Column:
    table = source.table
    if options.maturity_column:
        return table.find(options.maturity_column, "maturity_column")
    chosen = table.find(options.column, "column") if options.column else None
    others = [c for c in table.columns if c is not chosen and not is_identifier(c)]
    numeric = [column for column in others if column.kind is Kind.NUMBER]
    candidates = (
        [column for column in others if _has_terms(column)]
        or [column for column in numeric if is_named(column, _MATURITY)]
        or [column for column in numeric if are_maturities(column.sample())]
        or [column for column in others if column.kind is Kind.TEXT and options.maturities]
    )
    if not candidates:
        raise InputError(
            "No maturities were found, neither as headers such as 3M and 10Y nor as a column of "
            f"terms, among {listed(c.name for c in table.columns)}. {GIVE_MATURITIES} "
            "Or, if a column holds them, set maturity_column.",
            "/maturity_column",
        )
    if candidates == numeric and len(numeric) == 1 and not chosen:
        raise InputError(
            f"The file has maturities in {quoted(numeric[0].name)} but no yields. Add them.",
            "/file",
        )
    return source.choose(candidates, (_MATURITY, "column 1"), "maturity_column", "the maturities")


def _has_terms(column: Column) -> bool:
    texts = [as_text(cell) for cell in column.sample()]
    terms = [text for text in texts if terms_in([text])]
    return column.kind is Kind.TEXT and len(terms) > len(texts) / 2
