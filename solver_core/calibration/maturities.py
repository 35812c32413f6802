"""Maturities as files write them: 3M, 10 Yr, DGS30, or a bare number."""

import re
from collections.abc import Iterable, Sequence

import numpy as np

from solver_core.calibration.options import MaturityUnit
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables.cells import Cell, as_text, folded
from solver_core.tables.number_spellings import spell_number

_PER_YEAR = {
    r"y|yrs?|years?|j|jahre?|a|ans?|años?|anos?|ann[oi]|jaar|år|лет|года?|年物?|년물?": 1.0,
    r"m|mos?|mths?|months?|monate?|mois|mes[ei]?|meses|maand(?:en)?|mån|[ヶケかカ个]?月|개월": 12.0,
    r"w|wks?|weeks?|wochen?|週間?|周|주": 365 / 7,
    r"d|days?|tage?|jours?|d[ií]as?|giorni|dagen": 365.0,
    r"quarters|quartale|trimestres": 4.0,
}
_TERM = re.compile(rf"(\d*[.,]?\d+)[ -]?({'|'.join(_PER_YEAR)})(?![^\W\d])")
# The Federal Reserve's series count years. Canada's and Australia's count hundredths of one.
_SERIES = {r"(?:dgs|sveny|svenpy|svenf)(\d+)": 1, r"zc(\d{3,4})yr": 100, r"fzcy(\d+)d": 100}
# 025Y, 0_25Y, 1/4 yr, the band 3-5 years, and the forward rate 5y5y.
_DOUBTFUL = re.compile(r"(?<![\d.,])0(\d\d+|[ p]\d+) ?y|\d([-–/⁄]| to )\d+ ?[ym]|\dy\d+y\b")
_LONGEST_USUAL = 150
_MONTHS_OR_DAYS = {6, 9, 12, 14, 18, 24, 28, 30, 60, 90, 91, 120}


def terms_in(labels: Iterable[str]) -> set[float]:
    """The different terms, in years, that these labels name. Words count before a series' code.

    A term that may mean something else comes with its negative, and so is never the only one.
    """
    words: set[float] = set()
    codes: set[float] = set()
    for name in map(folded, labels):
        if name in ("on", "o/n", "overnight"):
            words.add(1 / 365)
        elif series := [int(f[1]) / n for c, n in _SERIES.items() if (f := re.fullmatch(c, name))]:
            words.update(series)
        else:
            for start, years, per_year in _terms(name):
                found = {years, -years} if _DOUBTFUL.search(name) else {years}
                if not re.search(r"[a-z]\.?$", name[:start]):
                    words |= found
                # The D that ends a code stands for daily data as often as for days.
                elif per_year < 365:
                    codes |= found
    return words or codes


def _terms(name: str) -> list[tuple[int, float, float]]:
    """Where each term starts, its years and its unit. "1Y6M" is one term, and "1Y (1Y)" is two."""
    terms: list[tuple[int, float, float]] = []
    end = 0
    for found in _TERM.finditer(name):
        per_year = next(n for unit, n in _PER_YEAR.items() if re.fullmatch(unit, found[2]))
        # A mark that follows a letter ends a code, and opens no decimal.
        count = found[1].lstrip(".,") if name[: found.start()][-1:].isalnum() else found[1]
        start, years = found.start(), float(count.replace(",", ".")) / per_year
        adjoins = name[end:start].strip() in ("", "-", "and")
        if terms and adjoins and per_year > terms[-1][2] and years < 1 / terms[-1][2]:
            start, whole, _ = terms.pop()
            years += whole
        terms.append((start, years, per_year))
        end = found.end()
    return [term for term in terms if term[1] < 1800]


def own_terms(labels: Sequence[Iterable[str]]) -> list[set[float]]:
    """The terms of each quote, less one that they all share, as in "10Y swap against 6M"."""
    terms = [terms_in(each) for each in labels]
    named = [each for each in terms if each]
    shared = set.intersection(*named) if len(named) > 1 else set()
    return [each - shared or each for each in terms]


def unit_in(label: str) -> float | None:
    """How many a year there are of the unit that a heading names."""
    words = re.findall(r"[^\W\d]{3,}", folded(label))
    return next((n for w in words for unit, n in _PER_YEAR.items() if re.fullmatch(unit, w)), None)


def bare_years(source: Source, numbers: Array, given: MaturityUnit | None, label: str) -> Array:
    """Bare numbers are years, unless the option or their heading says otherwise."""
    if per_year := unit_in(given or label):
        return numbers / per_year
    longer = np.unique(numbers[numbers >= 12])
    like_months = longer.size > 1 and not (longer % 6).any() and np.isin([12, 24, 36], longer).any()
    seen = set(numbers[~np.isnan(numbers)].tolist())
    is_short_end = not {5, 10} & seen and len(_MONTHS_OR_DAYS & seen) > 1
    if like_months or is_short_end or (numbers > _LONGEST_USUAL).any():
        raise InputError(
            f"The maturities run up to {np.nanmax(numbers):g} and do not look like years. "
            'Set maturity_unit to "years", "months" or "days".',
            "/maturity_unit",
        )
    if len(seen) > 2 and max(seen) % 12 == 0:
        cause = f"The maturities up to {max(seen):g} have no unit, and are taken as years."
        source.warn("years_assumed", f"{cause} If they are months, set maturity_unit.")
    return numbers


def is_plausible(years: Array) -> bool:
    """No curve ends within a month or after centuries, and none starts at decades."""
    return bool(0.07 < years.max() <= _LONGEST_USUAL and (years.size < 3 or years.min() < 20))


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
