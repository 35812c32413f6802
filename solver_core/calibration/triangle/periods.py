"""When each cell's origin starts and how old it is, in months since 1970."""

import math
import re
from datetime import date
from typing import NamedTuple

import numpy as np

from solver_core.calibration.options import TriangleOptions
from solver_core.calibration.source import Positions, Source
from solver_core.calibration.triangle.axes import Axis
from solver_core.errors import InputError
from solver_core.tables.date_spellings import MONTHS_IN

_UNIT_MONTHS = {"years": 12, "quarters": 3, "months": 1}
_UNIT_WORDS = {1: r"month|monat|mois|\b(m|mos?|mths?)\b", 3: r"quart|qtr|trimes|\b[ad]?q\b"}


class Periods(NamedTuple):
    starts: Positions
    ages: Positions
    """At the end of the cell's period of development."""
    length: int
    """Of an origin period."""
    is_dated: bool
    development: str
    """The unit in which it was read."""

    @property
    def per_year(self) -> int:
        return 12 // self.length


def month_of(day: date) -> int:
    return 12 * (day.year - 1970) + day.month - 1


def read_periods(
    source: Source, options: TriangleOptions, origins: Axis, developments: Axis
) -> Periods:
    part = options.date_part
    if part and MONTHS_IN[part] not in (origins.months, developments.months):
        source.refuse("date_part", because="no period is written as a year and a number")
    is_calendar = developments.is_dated or options.development_unit == "calendar"
    if developments.is_dated and options.development_unit != "calendar":
        source.refuse("development_unit", because="the development is written as dates")
    if is_calendar and developments.is_dated != (origins.is_dated or bool(options.first_origin)):
        raise InputError(
            "One of origin and development is dated and the other counted. Set first_origin to "
            "date the origins, or correct development_unit.",
            "/first_origin",
        )
    unit = None if is_calendar else _unit_of(developments, options)
    length = _origin_length(source, options, origins, developments, unit)
    starts = _starts(source, options, origins, length)
    is_dated, values = origins.is_dated or bool(options.first_origin), developments.values
    if developments.is_dated:
        ages = (_ends(developments, length, starts[0]) - starts).astype(float)
    elif is_calendar:
        ages = (values - origins.values + 1) * length
    else:
        unit = unit or length // _lags_per_origin(origins, developments, length)
        ages = (values + (developments.step if values.min() == 0 else 0)) * unit
    read_as = "calendar" if is_calendar else f"lags of {unit} months" if unit != 1 else "months"
    return Periods(starts, ages.astype(np.intp), length, is_dated, read_as)


def _unit_of(developments: Axis, options: TriangleOptions) -> int | None:
    """The months that one of the development's counts stands for, where the file shows it."""
    if options.development_unit:
        return _UNIT_MONTHS[options.development_unit]
    return 1 if developments.step in (3, 6, 12) else _named_unit(developments)


def _named_unit(axis: Axis) -> int | None:
    return next((n for n, words in _UNIT_WORDS.items() if re.search(words, axis.heading)), None)


def _lags_per_origin(origins: Axis, developments: Axis, length: int) -> int:
    """Yearly origins with quarterly lags end four lags earlier with each row."""
    seen, origin = np.unique(origins.values, return_inverse=True)
    last = np.zeros(seen.size)
    np.maximum.at(last, origin, developments.values)
    drops = -np.diff(last) / max(developments.step, 1)
    usual = round(np.median(drops[drops > 0])) if (drops > 0).sum() > 1 else 1
    return usual if usual and length % usual == 0 and np.mean(drops == usual) > 0.5 else 1


def _origin_length(
    source: Source, options: TriangleOptions, origins: Axis, developments: Axis, unit: int | None
) -> int:
    spacing = math.gcd(origins.step, 12) if origins.is_dated else 1
    if options.periods_per_year:
        length = 12 / options.periods_per_year
        if length not in (1, 3, 6, 12) or length < spacing:
            source.refuse("periods_per_year", because="no such periods fit the origins")
        return int(length)
    if origins.is_dated:
        return max(origins.months, spacing)
    if unit:
        months = unit * max(developments.step, 1)
        return math.gcd(months * _lags_per_origin(origins, developments, 12), 12)
    named = _named_unit(origins)
    if not (named or re.search(r"year|\b[au]y\b", origins.heading)):
        source.warn(
            "years_assumed",
            "The origins are only counted, and are taken as years. If they are quarters, set "
            "periods_per_year to 4.",
        )
    return named or 12


def _starts(source: Source, options: TriangleOptions, origins: Axis, length: int) -> Positions:
    values = origins.values.astype(np.intp)
    if not origins.is_dated:
        if not options.first_origin:
            because = "the origins are only counted (set first_origin to date them)"
            source.refuse("from_", "to", "valuation_date", because=because)
        first = month_of(options.first_origin) if options.first_origin else 0
        return np.asarray(first + (values - values.min()) * length)
    source.refuse("first_origin", because="the origins have their dates")
    if origins.step % length:
        return values // length * length
    return values - (length - 1) * _names_last_month(origins, length)


def _ends(developments: Axis, length: int, start: int) -> Positions:
    values, step = developments.values.astype(np.intp), math.gcd(developments.step, 12)
    if developments.months > 1:
        return values + developments.months
    if step == 1 and not (developments.at_month_ends or developments.months):
        # Dates of payments fall into the origins' own periods.
        return start + ((values - start) // length + 1) * length
    return values + (1 if _names_last_month(developments, step) else step)


def _names_last_month(axis: Axis, length: int) -> bool:
    """31 December and "Dec 2024" end their year, where 1 July starts one."""
    return axis.at_month_ends or (axis.months == 1 and (axis.values[0] + 1) % min(length, 3) == 0)
