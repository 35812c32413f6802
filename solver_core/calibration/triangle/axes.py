"""The labels along one side of a triangle: dates and periods, or counts such as 1, 2, 3."""

import math
import re
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from solver_core.calibration.source import Positions, Source
from solver_core.compiled import Array
from solver_core.tables import Column, read_dates
from solver_core.tables.cells import Cell, as_text, folded
from solver_core.tables.date_spellings import MONTHS_IN, spell_date
from solver_core.tables.days import period_ends, to_months
from solver_core.tables.kinds import kind_of
from solver_core.tables.table import Kind

# 12, "12 months", "Dev_12", and the end of a span such as "0-12".
_COUNT = re.compile(r"[^\d+-]*(?:\d{1,3} ?(?:-|to) ?)?(\d{1,3})(?:[.,]0+)?[^\d+]*")
# Solvency II's templates count back from the latest year.
_YEARS_BACK = re.compile(r"N(?: ?- ?(\d\d?))?")
_NUMBER_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_SCIENTIFIC = re.compile(r"\d(\.\d+)?[eE]\+?0*[0-3]")
_YEAR = re.compile(r"[^\d<]*((?:19|20)\d\d)(?:[.,]0+|[-/](\d\d|\d{4}))?\*?")


class Axis(NamedTuple):
    heading: str
    texts: list[str]
    values: Array
    """For each label: its count, or the month since 1970 of its date. NaN if it is neither."""
    is_dated: bool
    months: int = 0
    """The length of a period that is spelled out, as in 2024Q1; 0 for a day."""
    at_month_ends: bool = False

    def take(self, positions: Positions) -> "Axis":
        return self._replace(
            values=self.values[positions], texts=[self.texts[p] for p in positions]
        )

    @property
    def step(self) -> int:
        """The spacing of the labels."""
        seen = np.unique(self.values[~np.isnan(self.values)]).astype(int)
        return math.gcd(*np.diff(seen).tolist())


def in_digits(cell: Cell) -> str:
    """A label as text, with the ages of a published table ("Two years later") as numbers."""
    text = as_text(cell)
    if _SCIENTIFIC.fullmatch(text):
        return as_text(float(text))
    if re.match(r"(at )?(the )?end of .*year", folded(text)):
        return "0 years later"
    if later := re.fullmatch(r"\W*(\w+) years? later", folded(text)):
        count = _NUMBER_WORDS.index(later[1]) + 1 if later[1] in _NUMBER_WORDS else later[1]
        return f"{count} years later"
    return text


def read_axis(source: Source, heading: str, cells: list[Cell], row_numbers: list[int]) -> Axis:
    heading = folded(heading)
    texts = list(map(cache(in_digits), cells))
    kinds = {text: kind_of(cell) for text, cell in dict(zip(texts, cells, strict=True)).items()}
    spans = [found for text in kinds if (found := _YEAR.fullmatch(text))]
    # "AY 2015" is a year, but "Mar 2015" is not.
    spans = [span for span in spans if span[2] or not spell_date(span[0])]
    # 2015/16 is a year, if every label runs into the next one. Otherwise it may be 2011/12.
    if len(spans) > len(kinds) / 2 and all(
        not span[2] or int(span[2]) % 100 == (int(span[1]) + 1) % 100 for span in spans
    ):
        months = {span[0]: 12 * (int(span[1]) - 1970) for span in spans}
        return Axis(heading, texts, np.array([months.get(t, math.nan) for t in texts]), True, 12)
    counts = {text: int(found[1]) for text in kinds if (found := _COUNT.fullmatch(text))}
    if len(back := [f for text in kinds if (f := _YEARS_BACK.fullmatch(text))]) > len(kinds) / 2:
        heading, counts = f"{heading} year", {found[0]: -int(found[1] or 0) for found in back}
    are_dates = sum(kind is Kind.DATE for kind in kinds.values()) > len(kinds) / 2
    if not are_dates and len(counts) >= len(kinds) / 2:
        units = " ".join(set(re.findall(r"[^\W\d_]+", folded(" ".join(counts)))))
        values = np.array([counts.get(text, math.nan) for text in texts], float)
        return Axis(f"{heading} {units}", texts, values, False)
    kind = Kind.DATE if are_dates else Kind.NUMBER
    column = Column(heading, (), heading, kind, 0, [(cell,) for cell in cells])
    table = replace(source.table, row_numbers=row_numbers)
    dates = read_dates(table, column, part=source.options.date_part)
    if dates.assumption:
        source.warn("date_order_assumed", dates.assumption)
    known = ~np.isnan(dates.days)
    days, values = np.floor(dates.days[known]), np.full(known.size, math.nan)
    values[known] = to_months(days)
    at_ends = bool((period_ends(days, 1) == days).all())
    return Axis(heading, texts, values, True, MONTHS_IN[dates.period], at_ends)
