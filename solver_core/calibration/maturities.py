"""Maturities as files write them: 3M, 10 Yr, DGS30, or a bare number."""

import math
import re
from collections.abc import Iterable

import numpy as np

from solver_core.calibration.options import MaturityUnit
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables.cells import Cell, as_text, folded
from solver_core.tables.number_spellings import spell_number

_PER_YEAR = {
    r"y|yrs?|years?|j|jahre?|a|ans?|años?": 1.0,
    r"m|mos?|mths?|months?|monate?|mois|mes|meses": 12.0,
    r"w|wks?|weeks?|wochen?": 365 / 7,
    r"d|days?|tage?": 365.0,
}
_BARE_PER_YEAR: dict[MaturityUnit, float] = {"years": 1.0, "months": 12.0, "days": 365.0}
_TERM = re.compile(rf"(\d+(?:[.,]\d+)?)[ -]?({'|'.join(_PER_YEAR)})(?![^\W\d])")
_SERIES_IN_YEARS = re.compile(r"(?:dgs|sveny|svenpy)(\d+)")
_LONGEST_USUAL = 150


def years_in(text: str) -> float:
    """The years that a label with a unit stands for, or NaN."""
    name = folded(text)
    if name in ("on", "o/n", "overnight"):
        return 1 / 365
    if series := _SERIES_IN_YEARS.fullmatch(name):
        return float(series[1])
    years = [
        float(count.replace(",", ".")) / per_year
        for count, unit in _TERM.findall(name)
        for pattern, per_year in _PER_YEAR.items()
        if re.fullmatch(pattern, unit)
    ]
    return sum(years) if years else math.nan


def bare_years(numbers: Array, given: MaturityUnit | None, label: str) -> Array:
    """Bare numbers are years, unless the option or their heading says otherwise."""
    if given:
        return numbers / _BARE_PER_YEAR[given]
    for word in re.findall(r"[^\W\d]{3,}", folded(label)):
        for pattern, per_year in _PER_YEAR.items():
            if re.fullmatch(pattern, word):
                return numbers / per_year
    longer = np.unique(numbers[numbers >= 12])
    like_months = longer.size > 1 and not (longer % 6).any() and np.isin([12, 24, 36], longer).any()
    if like_months or (numbers > _LONGEST_USUAL).any():
        raise InputError(
            f"The maturities run up to {np.nanmax(numbers):g} and do not look like years. "
            'Set maturity_unit to "years", "months" or "days".',
            "/maturity_unit",
        )
    return numbers


def bare_number(cell: Cell) -> float | None:
    """A maturity is never in the thousands, so of two readings the smaller is meant."""
    spelling = spell_number(as_text(cell))
    if spelling is None or spelling.unit:
        return None
    return float(np.fmin(spelling.with_point, spelling.with_comma))


def are_maturities(cells: Iterable[Cell]) -> bool:
    """Sorted whole months that reach past a year, which yields are only by chance."""
    years = np.array([number for number in map(bare_number, cells) if number is not None])
    steps = np.diff(years)
    is_sorted = years.size > 1 and ((steps > 0).all() or (steps < 0).all())
    whole_months = np.allclose(12 * years, np.round(12 * years), rtol=0, atol=0.05)
    return bool(is_sorted and whole_months and years.max() > 1)
