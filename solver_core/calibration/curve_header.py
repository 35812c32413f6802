"""The maturities of a curve that has a column for each."""

import re

import numpy as np

from solver_core.calibration.columns import is_identifier, says
from solver_core.calibration.date_columns import date_candidates
from solver_core.calibration.maturities import bare_number, bare_years, own_terms, unit_in
from solver_core.calibration.options import CurveOptions, numbers_in
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables import Column
from solver_core.tables.cells import folded, joined, listed, quoted
from solver_core.tables.table import Kind

GIVE_MATURITIES = (
    'Set maturities to the years of the yields in the file\'s order, as in "0.25, 1, 10".'
)
NOT_NOMINAL = r"\b(real|tips|inflation|indexed|index.linked|break.?even)\b"


def maturities_in_header(source: Source, options: CurveOptions) -> dict[Column, float]:
    """Empty if the header holds none."""
    table, dates = source.table, date_candidates(source.table)
    columns = [column for column in table.columns if column not in dates]
    if len(headed := [column for column in columns if is_headed(column, options.column)]) > 1:
        columns = headed
    terms = dict(zip(columns, own_terms([column.labels for column in columns]), strict=True))
    labelled = {column: min(years) for column, years in terms.items() if len(years) == 1}
    if len(nominal := {c: y for c, y in labelled.items() if not _says(c, NOT_NOMINAL)}) > 1:
        labelled = nominal
    bare = {c: number for c in columns if (number := bare_number(c.name)) is not None}
    numeric = [c for c in columns if c.kind is Kind.NUMBER and not is_identifier(c)]
    if options.maturities:
        count = len(numbers_in(options.maturities))
        found = next((list(each) for each in (labelled, bare, numeric) if len(each) == count), [])
        is_down = count == len(table.row_numbers) and not (dates or labelled or bare)
        return {} if is_down else dict(zip(found, given_years(options, count), strict=False))
    doubtful = [column for column, years in terms.items() if len(years) > 1]
    if len(set(labelled.values())) > 1:
        source.refuse("maturity_unit", because="the headers have their own units")
        doubtful += [c for c in numeric if not terms[c] and re.match(r"\d", c.name)]
        doubtful = [column for column in doubtful if not says(column, "spread|slope|minus")]
    # Headers such as 2022 and 2023 name curves, not maturities.
    elif len(bare) > 1 and min(bare.values()) <= 1000:
        labelled, doubtful = _from_bare(source, options, bare), []
    elif len(doubtful) < 2:
        return {}
    if doubtful:
        raise InputError(
            f"{quoted(doubtful[0].heading)} does not name one clear term. {GIVE_MATURITIES}",
            "/maturities",
        )
    if unread := [column.name for column in numeric if column not in labelled]:
        source.warn(
            "maturities_skipped",
            f"Columns that are not a nominal yield of one maturity are left out: {listed(unread)}. "
            "If they belong to the curve, set maturities.",
        )
    return {column: term for column, term in labelled.items() if term > 0}


def _says(column: Column, pattern: str) -> bool:
    return bool(re.search(pattern, joined(column.labels)))


def is_headed(column: Column, words: str | None) -> bool:
    return words is not None and _says(column, re.escape(folded(words)))


def _from_bare(
    source: Source, options: CurveOptions, bare: dict[Column, float]
) -> dict[Column, float]:
    numbers = np.array(list(bare.values()))
    units = [unit_in(" ".join(column.labels)) for column in bare]
    if units[0] and not options.maturity_unit:
        # A unit above a group of columns stands only over the first.
        for place in range(1, len(units)):
            units[place] = units[place] or units[place - 1]
        years = numbers / np.array(units)
    else:
        years = bare_years(source, numbers, options.maturity_unit, _unit_note(source))
    if years.tolist() not in (sorted(years), sorted(years, reverse=True)):
        raise InputError(
            f"The maturities {listed(column.name for column in bare)} are not in order, as if "
            f"their units differed. {GIVE_MATURITIES}",
            "/maturities",
        )
    return dict(zip(bare, years.tolist(), strict=True))


def _unit_note(source: Source) -> str:
    """What the corner or a title says of bare maturities. "Month" alone would head the dates."""
    text = joined([source.table.columns[0].name, *source.table.titles])
    note = re.search(r"^(months|years|days)\b|(?:maturit|term|tenor)[^|]*\b(month|year|day)s", text)
    return note[1] or note[2] if note else ""


def given_years(options: CurveOptions, count: int) -> Array:
    years = np.array(numbers_in(options.maturities))
    if years.size != count or np.isnan(years).any():
        raise InputError(f"Give one of maturities for each of the {count} yields.", "/maturities")
    return years
