"""Dates as days since 1970, which is how columns of them are held."""

import math
from datetime import date, timedelta

import numpy as np
from numpy.typing import ArrayLike

from solver_core.compiled import Array

DAYS_PER_YEAR = 365.25

_EPOCH = date(1970, 1, 1)


def to_date(day: float) -> date:
    return _EPOCH + timedelta(days=math.floor(day))


def to_day(when: date) -> int:
    return (when - _EPOCH).days


def span(days: Array) -> str:
    return f"{to_date(np.nanmin(days))} to {to_date(np.nanmax(days))}"


def to_months(days: Array) -> Array:
    """Months since 1970."""
    return days.astype("datetime64[D]").astype("datetime64[M]").astype(float)


def first_days(months: ArrayLike) -> Array:
    return np.asarray(months, int).astype("datetime64[M]").astype("datetime64[D]").astype(float)


def period_ends(days: Array, months: int) -> Array:
    """The last day of the calendar month, quarter or year, of so many months, that holds each."""
    return first_days((to_months(days) // months + 1) * months) - 1


def days_from_parts(year: Array, month: Array, day: Array) -> Array:
    """NaN where the calendar has no such day."""
    valid = (year >= 1000) & (year < 9999) & (month >= 1) & (month <= 12)
    months = np.where(valid, 12 * (year - 1970) + month - 1, 0)
    start, end = first_days(months), first_days(months + 1)
    return np.where(valid & (day >= 1) & (day <= end - start), start + day - 1, np.nan)
