"""Files as their publishers export them, in the folder that SURPLUS_TEST_DATA names."""

import math
import os
from datetime import date
from pathlib import Path

import numpy as np
import pytest

from solver_core.calibration import (
    ClaimsOptions,
    CurveOptions,
    ShortRateOptions,
    StockOptions,
    calibrate_claims,
    calibrate_curve,
    calibrate_short_rate,
    calibrate_stock,
)
from solver_core.tables import read_numbers, read_table
from tests.calibration.samples import codes, refusal

FOLDER = os.environ.get("SURPLUS_TEST_DATA")
pytestmark = pytest.mark.skipif(not FOLDER, reason="SURPLUS_TEST_DATA is not set")


def real(name):
    return (Path(FOLDER) / f"{name}.csv").read_bytes()


def test_the_one_month_rate_gives_iacus_estimates():
    options = ShortRateOptions(column="r1", periods_per_year=12)
    rate = calibrate_short_rate(real("Irates"), options).model.short_rate
    assert (rate.mean_reversion, rate.long_run_mean, rate.volatility) == pytest.approx(
        (0.16550, 0.055558, 0.082552), rel=1e-4
    )
    assert '"r1", "r2"' in str(refusal(calibrate_short_rate, real("Irates"), ShortRateOptions()))


def test_daily_bills_skip_their_holidays_and_get_a_shift():
    result = calibrate_short_rate(real("fred_DTB3_DATE"), ShortRateOptions())
    assert (result.read.rows_used, result.read.rows_skipped) == (17_576, 773)
    assert (result.model.short_rate.initial, result.model.short_rate.shift) == (0.0525, -0.0105)


def test_the_years_near_zero_are_still_percent():
    options = ShortRateOptions(**{"from": "2009", "to": "2015"})
    assert calibrate_short_rate(real("fred_TB3MS_2002_2016"), options).read.unit == "percent"


def test_a_policy_rate_is_said_to_fit_poorly():
    result = calibrate_short_rate(real("ecb_deposit_facility"), ShortRateOptions())
    assert (result.read.rows_used, result.fit.verdict) == (9666, "poor")
    assert {"poor_fit", "shift_applied"} <= codes(result)


def test_the_bundesbanks_export_is_read():
    file = real("bundesbank_de_svensson_beta0")
    table = read_table(file)
    values = read_numbers(table, table.columns[1]).values
    assert (table.row_numbers[0], values.size, values[-1]) == (10, 10_172, 0.97167)
    assert np.isnan(values).sum() == file.count(b";.;")


def test_the_treasurys_latest_par_curve_is_bootstrapped():
    result = calibrate_curve(real("treasury_par_2023"), CurveOptions())
    curve = result.model.short_rate.curve
    assert (result.read.last_date, result.fit.curve_type) == (date(2023, 10, 10), "par")
    assert curve.maturities == pytest.approx(
        [*np.divide([1, 2, 3, 4, 6], 12), 1, 2, 3, 5, 7, 10, 20, 30]
    )
    one_year = (1 - 0.0537 / 2 / (1 + 0.0557 / 2)) / (1 + 0.0537 / 2)
    assert curve.zero_rates[5] == pytest.approx(-math.log(one_year), abs=1e-10)


def test_each_of_eiopas_curves_is_read_in_decimals():
    file = real("eiopa_2022-12_no_VA")
    names, first, *_ = (line.split(",") for line in file.decode("utf-8-sig").splitlines())
    for name, spot in list(zip(names, first, strict=True))[1::4]:
        curve = calibrate_curve(file, CurveOptions(column=name)).model.short_rate.curve
        assert curve.maturities == list(range(1, 151))
        assert curve.zero_rates[0] == pytest.approx(math.log1p(float(spot)))
    assert refusal(calibrate_curve, file, CurveOptions()).pointer == "/column"


def test_the_index_is_aligned_with_the_bill_rate():
    file, rates = real("yahoo_sp500_monthly"), real("fred_TB3MS_2002_2016")
    result = calibrate_stock(file, StockOptions(), rate_file=rates)
    closes = np.loadtxt(file.decode().splitlines(), delimiter=",", skiprows=1, usecols=5)
    monthly = np.diff(np.log(closes)).std(ddof=1)
    assert result.model.stock.volatility == pytest.approx(monthly * math.sqrt(12), rel=2e-3)
    assert (result.read.column, result.fit.common_steps) == ("Adj Close", 173)
    assert "dividends_left_out" in codes(result)


def test_danish_fire_losses_give_the_fitdistrplus_lognormal():
    result = calibrate_claims(real("danishClaims"), ClaimsOptions())
    best, law = result.fit.laws[0], result.model.liabilities.claim_size
    assert (law.log_mean, law.log_sd) == pytest.approx((0.786950, 0.716555), abs=1e-6)
    assert (round(best.aic), round(best.ks_statistic, 4)) == (8120, 0.1375)
    assert result.model.liabilities.claim_intensity == pytest.approx(2167 / 11, rel=1e-3)
    assert "threshold_suspected" in codes(result)


def test_danish_fire_losses_over_ten_give_the_published_pareto_tail():
    result = calibrate_claims(real("danishClaims"), ClaimsOptions(threshold=10))
    law = result.model.liabilities.claim_size
    assert (result.read.rows_used, round(law.shape, 3), round(law.scale, 3)) == (109, 0.497, 6.975)


def test_motor_claims_need_their_column():
    assert '"AGE", "PAID"' in str(refusal(calibrate_claims, real("AutoClaims"), ClaimsOptions()))
    result = calibrate_claims(real("AutoClaims"), ClaimsOptions(column="paid"))
    assert (result.read.rows_used, result.fit.law) == (6773, "lognormal")
