"""Reading and fitting take time in step with a file's rows, and a workbook is read quickly."""

import io
import math
from collections.abc import Callable, Iterator
from functools import cache, partial

import numpy as np
import openpyxl
from scipy import signal

from benchmarks.harness import Row, best_times, duration, require
from solver_core.calibration import (
    ClaimsOptions,
    ShortRateOptions,
    calibrate_claims,
    calibrate_short_rate,
)

SMALL, LARGE = 100_000, 1_000_000
RATE_VOLATILITY = 0.08


def _claims(count: int) -> Iterator[tuple[object, float]]:
    random = np.random.default_rng(1)
    days = np.datetime64("2010-01-01") + np.sort(random.integers(0, 5000, count))
    return zip(days.tolist(), random.lognormal(7, 1, count).round(2).tolist(), strict=True)


def claims_csv(count: int) -> bytes:
    return "".join(["date,amount\n", *(f"{day},{size}\n" for day, size in _claims(count))]).encode()


@cache
def claims_xlsx(count: int) -> bytes:
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    sheet.append(("date", "amount"))
    for claim in _claims(count):
        sheet.append(claim)
    book.save(file)
    return file.getvalue()


def rates_csv(count: int) -> bytes:
    """Hourly rates: the square of a mean-reverting Gaussian process has a CIR volatility."""
    hour = 1 / (24 * 365.25)
    shocks = np.random.default_rng(1).normal(0, RATE_VOLATILITY / 2 * hour**0.5, count)
    percent = 100 * (0.2 + signal.lfilter([1], [1, 0.4 * hour - 1], shocks)) ** 2
    times = np.datetime64("1910-01-01T00:00") + 60 * np.arange(count)
    lines = (f"{time},{rate:.5f}\n" for time, rate in zip(times, percent, strict=True))
    return "".join(["date,rate\n", *lines]).encode()


def _fit_claims(file: bytes) -> None:
    result = calibrate_claims(file, ClaimsOptions())
    require(result.fit.law == "lognormal" and not result.read.rows_skipped, "the claims' law")


def _fit_rates(file: bytes) -> None:
    fitted = calibrate_short_rate(file, ShortRateOptions()).model.short_rate
    require(abs((fitted.volatility or 0) / RATE_VOLATILITY - 1) < 0.01, "the rate's volatility")


def _row(what: str, make: Callable[[int], bytes], fit: Callable[[bytes], None]) -> Row:
    small, large = best_times(partial(fit, make(SMALL)), partial(fit, make(LARGE)), rounds=1)
    work = f"Calibrate {what}: {LARGE:,} rows over {SMALL:,}"
    return Row(work, large / small, 15, f"{duration(large)} and {duration(small)}", at_most=True)


def _workbook_row() -> Row:
    """Against openpyxl's reading alone, which is less work than reading and fitting."""
    file, means = claims_xlsx(LARGE), []

    def read_with_openpyxl() -> None:
        sheet = openpyxl.load_workbook(io.BytesIO(file), read_only=True).worksheets[0]
        amounts = [row[1] for row in sheet.iter_rows(min_row=2, values_only=True)]
        means.append(float(np.array(amounts, float).mean()))

    def calibrate() -> None:
        means.append(calibrate_claims(file, ClaimsOptions()).fit.mean_claim)

    peer, ours = best_times(read_with_openpyxl, calibrate, rounds=1)
    require(math.isclose(means[0], means[1]), "the mean claim")
    work = f"{LARGE:,} rows of xlsx: openpyxl's reading over our reading and fitting"
    return Row(work, peer / ours, 3, f"{duration(peer)} and {duration(ours)}")


def rows() -> Iterator[Row]:
    yield _row("claims from CSV", claims_csv, _fit_claims)
    yield _row("claims from xlsx", claims_xlsx, _fit_claims)
    yield _workbook_row()
    yield _row("the short rate from CSV", rates_csv, _fit_rates)
