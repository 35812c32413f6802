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


def days_from_parts(year: Array, month: Array, day: Array) -> Array:
    """NaN where the calendar has no such day."""
    valid = (year >= 1000) & (year < 9999) & (month >= 1) & (month <= 12)
    months = np.where(valid, 12 * (year - 1970) + month - 1, 0).astype(int).astype("datetime64[M]")
    start, end = (edge.astype("datetime64[D]").astype(float) for edge in (months, months + 1))
    return np.where(valid & (day >= 1) & (day <= end - start), start + day - 1, np.nan)
