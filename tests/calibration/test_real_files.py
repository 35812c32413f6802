"""Files as their publishers export them, in the folder that SURPLUS_TEST_DATA names."""

import csv
import math
import os
from contextlib import suppress
from datetime import date
from pathlib import Path

import numpy as np
import pytest

from solver_core import InputError
from solver_core.calibration import (
    AssetsOptions,
    ClaimsOptions,
    CurveOptions,
    ShortRateOptions,
    StockOptions,
    TriangleOptions,
    calibrate_assets,
    calibrate_claims,
    calibrate_curve,
    calibrate_short_rate,
    calibrate_stock,
    calibrate_triangle,
)
from solver_core.tables import read_numbers, read_table
from tests.calibration.samples import codes, refusal

FOLDER = os.environ.get("SURPLUS_TEST_DATA")
pytestmark = pytest.mark.skipif(not FOLDER, reason="SURPLUS_TEST_DATA is not set")


def real(name):
    return (Path(FOLDER) / (name if "." in name else f"{name}.csv")).read_bytes()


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


def test_shillers_workbook_gives_the_stock_and_not_the_price_index():
    result = calibrate_stock(real("shiller.xls"), StockOptions())
    assert (result.read.column, round(result.model.stock.volatility, 3)) == ("P", 0.141)


def test_frenchs_annual_table_is_not_more_months():
    result = calibrate_short_rate(real("ff_factors"), ShortRateOptions(column="RF"))
    assert (result.read.rows_used, result.model.short_rate.initial) == (1080, pytest.approx(0.0024))


def test_the_bank_of_englands_forward_curve_gives_its_spot_curve():
    forward, spot = (
        calibrate_curve(real("boe_curves.xlsx"), CurveOptions(sheet=sheet)).model.short_rate.curve
        for sheet in ("2. fwd curve", "4. spot curve")
    )
    # They part only over the first half year, for which the file has no forward rate.
    gaps = np.subtract(forward.zero_rates, spot.zero_rates) * spot.maturities
    assert gaps == pytest.approx(gaps[0], abs=5e-4)


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("raa", (52_135.23, 26_909.01, 25_181.95, 17_501.42)),
        ("taylorashe", (18_680_855.61, 2_447_094.86, 1_778_968, 5_226_535.83)),
    ],
)
def test_the_textbook_triangles(name, figures):
    """Reserve and Mack's error are R's ChainLadder's. Taylor and Ashe's one-year error is England,
    Verrall and Wüthrich's (2019), quoted second-hand. The rest was recomputed separately."""
    fit = calibrate_triangle(real(name), TriangleOptions()).fit
    found = fit.reserve, fit.mack_standard_error, fit.one_year_standard_error, fit.payments[0]
    assert found == pytest.approx(figures, rel=3e-7)


# Reserve and Mack's error by chainladder 0.10.1, with sigma_interpolation="mack".
LINES = {
    "ABC": (5277760.36, 152283.14),
    "AutoLiab": (2063612.48, 162871.52),
    "CommercialAutoPaid": (428780.58, 31488.35),
    "GenIns": (18680855.61, 2447094.86),
    "GeneralLiab": (6155261.29, 427288.99),
    "M3IR5": (23318387.08, 709071.37),
    "Mortgage": (14546730.14, 3728870.24),
    "PersonalAutoIncurred": (-2429.54, 28089.86),
    "PersonalAutoPaid": (624246.82, 30358.21),
    "RAA": (52135.23, 26909.01),
}
# The insurers for which it gives both. It differs on 43656, by linking from a negative amount.
INSURERS = {
    669: (240423.14, 30155.83),
    683: (63103.77, 22687.64),
    7854: (44201.85, 14311.98),
    32514: (22869.23, 6323.52),
    33049: (146672.74, 45031.83),
    33111: (18795.39, 14351.88),
    36234: (19752.92, 4550.66),
    36277: (20355.74, 6161.78),
    36676: (38725.53, 7881.47),
    40568: (6510.0, 1626.44),
    40975: (20343.3, 4325.69),
    41467: (740676.88, 106557.26),
    43770: (3230.8, 4285.92),
}


@pytest.mark.parametrize("line", LINES)
def test_each_line_agrees_with_chainladder(line):
    options = TriangleOptions(line=line, amounts="incremental" if line == "M3IR5" else None)
    fit = calibrate_triangle(real("triangles_by_line"), options).fit
    assert (fit.reserve, fit.mack_standard_error) == pytest.approx(LINES[line], abs=0.006)


@pytest.fixture(scope="module")
def malpractice():
    """Each insurer's forecast at the end of 1997, where its triangle gives reserves."""
    rows, fits = list(csv.DictReader(real("medmal_pos").decode().splitlines())), {}
    for code in dict.fromkeys(row["GRCODE"] for row in rows):
        options = TriangleOptions(select=f"GRCODE={code}", valuation_date="1997")
        with suppress(InputError):
            result = calibrate_triangle(real("medmal_pos"), options)
            fits |= {int(code): result.fit} if result.model.lines[0].reserves else {}
    return rows, fits


def test_each_insurer_agrees_with_chainladder(malpractice):
    for code, figures in INSURERS.items():
        fit = malpractice[1][code]
        assert (fit.reserve, fit.mack_standard_error) == pytest.approx(figures, abs=0.006)


def test_forecasts_against_what_was_really_paid(malpractice):
    """The figures of docs/calibration.md."""
    rows, fits = malpractice
    paid_in_1998 = sum(
        float(row["CumPaidLoss_F2"]) * {"1998": 1, "1997": -1}.get(row["DevelopmentYear"], 0)
        for row in rows
        if row["GRCODE"] == "669" and row["AccidentYear"] != "1988"
    )
    assert fits[669].actual_so_far[0] == paid_in_1998
    forecast, actual, error = np.transpose(
        [(fit.reserve, sum(fit.actual_so_far), fit.mack_standard_error) for fit in fits.values()]
    )
    next_year = np.sum([(fit.payments[0], fit.actual_so_far[0]) for fit in fits.values()], axis=0)
    assert np.round(np.array([forecast.sum(), actual.sum(), *next_year]) / 1e3).tolist() == [
        1450,
        1119,
        396,
        356,
    ]
    assert (len(fits), np.sum(abs(actual - forecast) < 2 * error)) == (20, 14)
    assert np.max(forecast - actual) == pytest.approx(333e3, abs=500)


def test_funds_give_one_model_from_prices_returns_or_excess_returns():
    results = [
        calibrate_assets(real("multi_asset_etf_data.xlsx"), AssetsOptions(sheet=sheet))
        for sheet in ("prices", "total returns", "excess returns")
    ]
    figures = [[(a.risk_premium, a.volatility) for a in result.model.assets] for result in results]
    assert [result.fit.cash for result in results] == ["SHV", "SHV", None]
    assert np.array(figures[0]) == pytest.approx(np.array(figures[1]), abs=1e-9)
    assert np.array(figures[2]) == pytest.approx(np.array(figures[1]), abs=5e-4)


def test_managers_who_start_late_keep_their_own_histories():
    result = calibrate_assets(real("managers"), AssetsOptions(), rate_file=real("fred_DTB3_DATE"))
    months = [round(12 * history.years) for history in result.fit.assets]
    assert (months, result.fit.cash) == ([132, 125, 132, 132, 77, 64, 120, 132, 132], "US 3m TR")
    assert "smoothed_returns" in codes(result)


def test_damodarans_block_of_returns_is_picked_from_its_neighbours():
    file, sheet = real("histretSP.xls"), "Returns by year"
    assert refusal(calibrate_assets, file, AssetsOptions(sheet=sheet)).pointer == "/columns"
    picked = {"S&P 500 (includes dividends)": "equity", "Real Estate": "property"}
    result = calibrate_assets(
        file, AssetsOptions(sheet=sheet, columns=picked, cash="3-month T.Bill")
    )
    # The sheet's own premium over bills, which is a difference and not a ratio, is 8.32% ± 2.03%.
    equity = result.model.assets[0]
    assert (equity.risk_premium, equity.premium_standard_error) == pytest.approx(
        (0.0832, 0.0203), rel=0.05
    )
    assert (result.read.rows_used, bool(result.fit.assets[1].unsmoothed_volatility)) == (96, True)


def test_frenchs_factors_are_not_taken_over_cash_twice():
    assert refusal(calibrate_assets, real("ff_factors"), AssetsOptions()).pointer == "/values"
    result = calibrate_assets(real("ff_factors"), AssetsOptions(values="excess_returns"))
    market = np.loadtxt(real("ff_factors").decode().splitlines()[4:1084], delimiter=",")[:, 1]
    assert result.model.assets[0].risk_premium == pytest.approx(12 * market.mean() / 100, abs=5e-4)
