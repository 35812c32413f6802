"""The period that a claim listing covers, and whether claims arrive evenly over it."""

from typing import NamedTuple

import numpy as np
from scipy import special

from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables.date_spellings import MONTHS_IN
from solver_core.tables.days import DAYS_PER_YEAR, first_days, to_date, to_day, to_months

# A stretch that should hold this many claims and has none is not covered by the listing.
_TOO_MANY_TO_MISS = 15


class Period(NamedTuple):
    """From the start of one day up to the start of another."""

    start: float
    end: float

    @property
    def years(self) -> float:
        return (self.end - self.start) / DAYS_PER_YEAR


def covered_period(source: Source) -> Period | None:
    """`from` to `to` where given, else the first date to the last. None where all share a day."""
    if source.dates is None:
        return None
    days, options = np.floor(source.dates.days), source.options
    listed = days[~np.isnan(days)]
    _refuse_stray_dates(days[source.in_use])
    first, last = listed.min(), listed.max()
    end = last + 1
    if months := MONTHS_IN[source.dates.period] or _spacing_in_months(listed):
        earliest, latest = to_months(np.array([first, last]))
        first = float(first_days(earliest - (months - 1) * _is_month_end(first)))
        end = float(first_days(latest + (1 if _is_month_end(last) else months)))
    elif first == last and not (options.from_ and options.to):
        return None
    start = to_day(options.from_) if options.from_ else first
    stop = to_day(options.to) + 1 if options.to else end
    a_day = listed.size / (end - first) if end - first > 1 else 0.0
    period = Period(
        first if (first - start) * a_day > _TOO_MANY_TO_MISS else start,
        end if (stop - end) * a_day > _TOO_MANY_TO_MISS else stop,
    )
    if period != (start, stop):
        source.warn(
            "period_shortened",
            f"from or to lies far outside the listing, so the frequency is taken from "
            f"{to_date(period.start)} to {to_date(period.end - 1)}. If the time outside that was "
            "free of claims, set exposure_years.",
        )
    return period


def _refuse_stray_dates(days: Array) -> None:
    """One mistyped year would stretch the period, and so shrink the frequency."""
    seen = np.unique(days)
    gaps = np.diff(seen)
    if (
        seen.size > 20
        and gaps.max() > max(gaps.sum() / 3, DAYS_PER_YEAR)
        and gaps.max() > 50 * np.median(gaps)
    ):
        before, after = map(to_date, seen[gaps.argmax() :][:2])
        raise InputError(
            f"No claim is dated between {before} and {after}, so the period covered is in doubt. "
            "Correct a mistyped date, set from and to, or set exposure_years.",
            "/exposure_years",
        )


def _is_month_end(day: float) -> bool:
    return to_date(day + 1).day == 1


def _spacing_in_months(days: Array) -> int:
    """Claims that are all booked on a month's first or last day stand for whole periods."""
    seen = np.unique(days)
    on_first = all(to_date(day).day == 1 for day in seen[:50])
    if seen.size < 3 or not (on_first or all(map(_is_month_end, seen[:50]))):
        return 0
    return round(float(np.diff(seen).min()) / 30.4)


def dispersion(source: Source, period: Period) -> float | None:
    """Variance over mean of the counts in equal parts of about a year."""
    assert source.dates
    parts, days = round(period.years), source.dates.days[source.in_use]
    if parts < 3 or days.size < 5 * parts:
        return None
    # Two days' grace keeps 1 January in its own year, whatever the leap years.
    shares = (days + 2 - period.start) / (period.end - period.start)
    counts = np.bincount(np.minimum(shares * parts, parts - 1).astype(int), minlength=parts)
    ratio = float(counts.var(ddof=1) / counts.mean())
    if special.chdtrc(parts - 1, (parts - 1) * ratio) < 0.01:
        source.warn(
            "uneven_frequency",
            f"Yearly counts run from {counts.min():,} to {counts.max():,}, more than chance allows "
            "at one frequency, so its standard error understates the doubt. If the book has grown "
            "or shrunk, set from to a recent date.",
        )
    return ratio
