"""Dates as days since 1970, which is how columns of them are held."""

import math
from datetime import date, timedelta

import numpy as np

from solver_core.compiled import Array

DAYS_PER_YEAR = 365.25

_EPOCH = date(1970, 1, 1)


def to_date(day: float) -> date:
    return _EPOCH + timedelta(days=math.floor(day))


def to_day(when: date) -> int:
    return (when - _EPOCH).days


def month_ends(first: float, last: float) -> Array:
    """The last day of every month from that of one day to that of another."""
    start, end = (np.datetime64(to_date(day), "M") for day in (first, last))
    return np.asarray(np.arange(start + 1, end + 2).astype("datetime64[D]").astype(float) - 1)


def period_ends(days: Array, months: int) -> Array:
    """The last day of the calendar month, quarter or year, of so many months, that holds each."""
    periods = days.astype("datetime64[D]").astype("datetime64[M]").astype(int) // months
    after = ((periods + 1) * months).astype("datetime64[M]")
    return np.asarray(after.astype("datetime64[D]").astype(float) - 1)


def days_from_parts(year: Array, month: Array, day: Array) -> Array:
    """NaN where the calendar has no such day."""
    valid = (year >= 1000) & (year < 9999) & (month >= 1) & (month <= 12)
    months = np.where(valid, 12 * (year - 1970) + month - 1, 0).astype(int).astype("datetime64[M]")
    start, end = (edge.astype("datetime64[D]").astype(float) for edge in (months, months + 1))
    return np.where(valid & (day >= 1) & (day <= end - start), start + day - 1, np.nan)
