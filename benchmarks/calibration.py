"""Reading and fitting take time in step with a file's rows, and a workbook is read quickly."""

import io
import math
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory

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
from tests.service.release import COMMIT, ROOT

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


def _processor_time(source: Path, workbook: Path) -> list[float]:
    """Of one calibration in a new process, without its imports; and the mean claim."""
    code = (
        "import sys, time; from solver_core.calibration import ClaimsOptions, calibrate_claims; "
        "file = open(sys.argv[1], 'rb').read(); start = time.process_time(); "
        "fit = calibrate_claims(file, ClaimsOptions()).fit; "
        "print(time.process_time() - start, fit.mean_claim)"
    )
    printed = subprocess.check_output([sys.executable, "-c", code, workbook], cwd=source)
    return list(map(float, printed.split()))


def _workbook_row() -> Row:
    with TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", COMMIT, "solver_core"], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        workbook = Path(folder, "claims.xlsx")
        workbook.write_bytes(claims_xlsx(LARGE))
        before, released_mean = _processor_time(Path(folder), workbook)
        now, mean = _processor_time(ROOT, workbook)
    require(math.isclose(mean, released_mean), "the mean claim")
    work = f"Calibrate {LARGE:,} rows of xlsx: processor time over release 0.1.0's"
    return Row(work, now / before, 1 / 3, f"{duration(now)} and {duration(before)}", at_most=True)


def rows() -> Iterator[Row]:
    yield _row("claims from CSV", claims_csv, _fit_claims)
    yield _row("claims from xlsx", claims_xlsx, _fit_claims)
    yield _workbook_row()
    yield _row("the short rate from CSV", rates_csv, _fit_rates)
