import json

import numpy as np
import pytest

from solver_core import calibration
from solver_core.operations import reporting
from solver_core.reports import render_calibration
from tests.calibration.samples import FILES
from tests.reports.reading import Report, assert_self_contained, number, sample

HOSTILE = r"<script>alert(1)</script> & $\frac{a$ {{7*7}}"


def report_on(result):
    report = Report(render_calibration(result))
    assert_self_contained(report)
    assert len(report.charts) == 1
    return report


def test_the_short_rate_shows_its_estimates_and_the_objective():
    result = calibration.calibrate_short_rate(sample("rates"), calibration.ShortRateOptions())
    report, fitted = report_on(result), result.model.short_rate
    value, error = report.row("Long-run mean", 2)
    assert number(value) == pytest.approx(100 * fitted.long_run_mean, rel=1e-3)
    assert number(error) == pytest.approx(100 * result.standard_errors["long_run_mean"], rel=0.05)
    assert report.row("Rate today", 2)[1] == "not estimated"
    assert {"Mean reversion κ (a year)", "Volatility σ (a year)", "Estimate"} <= set(
        report.charts[0]
    )
    fragment = report.text.partition("a request's model:")[2].partition("Made by")[0]
    assert json.loads(fragment) == result.model.model_dump()


def test_a_history_that_settles_nothing_does_not_lead_with_an_estimate():
    rising = "r\n" + "\n".join(f"{1 + 0.1 * n + 0.03 * (n * n % 7):.2f}" for n in range(30))
    options = calibration.ShortRateOptions(periods_per_year=12, unit="percent")
    report = report_on(calibration.calibrate_short_rate(rising.encode(), options))
    assert "do not settle where the short rate is pulled to" in report.opening
    assert "Treat these estimates with care" in report.opening


@pytest.mark.parametrize("kind", ["stock", "assets"])
def test_a_year_of_prices_does_not_lead_with_an_expected_return(kind):
    options = getattr(calibration, f"{kind.title()}Options")(**{"from": "2024"})
    result = getattr(calibration, f"calibrate_{kind}")(sample("index"), options)
    stored = result.model_dump(mode="json")
    assert "cannot be estimated" in Report(reporting.render("calibrations", stored)).opening


def test_the_stock_shows_both_files():
    options = calibration.StockOptions()
    result = calibration.calibrate_stock(sample("index"), options, rate_file=sample("rates"))
    report = report_on(result)
    shown = number(report.row("Stock with rate", 2)[0])
    assert shown == pytest.approx(result.model.correlations.stock_rate, abs=1e-4)
    assert "The rate file" in report.text


@pytest.mark.parametrize(
    "process", [{}, {"mean_reversion": 0.6, "long_run_mean": 0.05, "volatility": 0.1}]
)
def test_the_curve_lists_its_zero_rates(process):
    result = calibration.calibrate_curve(sample("curve"), calibration.CurveOptions(**process))
    report, curve = report_on(result), result.model.short_rate.curve
    shown = [number(row[2]) / 100 for row in report.rows if row[0].endswith("in the file")]
    assert shown == pytest.approx(curve.zero_rates, abs=5.1e-6)
    assert ("CIR process" in report.charts[0]) == bool(process)


@pytest.mark.parametrize(
    "options", [{}, {"law": "empirical"}, {"threshold": 0.2}, {"line": "fire"}]
)
def test_claims_rank_the_laws(options):
    result = calibration.calibrate_claims(sample("claims"), calibration.ClaimsOptions(**options))
    report = report_on(result)
    assert f"The {result.fit.claims:,} claims" in report.opening
    assert number(report.row("Exponential", 3)[1]) == pytest.approx(
        next(law.aic for law in result.fit.laws if law.kind == "exponential"), abs=0.051
    )


def test_a_triangle_shows_its_cells_its_factors_and_its_run_off():
    options = calibration.TriangleOptions(tail=1.02, line=HOSTILE)
    result = calibration.calibrate_triangle(sample("triangle"), options)
    report, fit = report_on(result), result.fit
    assert list(map(number, report.row("2016", 9))) == pytest.approx(
        np.divide(fit.origins[0].cumulative, 1e6), abs=6e-4
    )
    assert number(report.row("12 to 24", 2)[1]) == pytest.approx(fit.factors[0], abs=6e-5)
    assert number(report.row("Year 3", 1)[0]) == pytest.approx(fit.payments[2] / 1e6, abs=6e-4)
    assert HOSTILE in report.opening


def test_an_incurred_triangle_says_that_it_has_no_run_off():
    options = calibration.TriangleOptions(basis="incurred")
    report = Report(render_calibration(calibration.calibrate_triangle(sample("triangle"), options)))
    assert ("no pattern of payments" in report.opening, report.charts) == (True, [])


def test_assets_show_their_premiums_and_correlations():
    options = calibration.AssetsOptions(columns={"Equities": HOSTILE, "Corporate bonds": "credit"})
    result = calibration.calibrate_assets(sample("funds"), options, rate_file=sample("rates"))
    report, model = report_on(result), result.model
    shown = number(report.row("credit a bond", 3)[0])
    assert shown == pytest.approx(100 * model.assets[1].risk_premium, rel=5e-3)
    assert list(map(number, report.row("rate", 3))) == pytest.approx(
        model.correlations.matrix[2], abs=6e-3
    )
    assert HOSTILE in report.opening


def test_text_from_a_file_stays_text():
    _, *lines = sample("rates").decode().splitlines()
    rows = [",".join(line.split(",")[:2]) for line in lines]
    rows[50] = rows[50].split(",")[0] + ",<img src=x onerror=alert(1)>"
    file = "\n".join([f"Date,{HOSTILE}", *rows]).encode()
    options = calibration.ShortRateOptions(column=HOSTILE)
    report = report_on(calibration.calibrate_short_rate(file, options))
    assert f"rows of “{HOSTILE}”" in report.text
    assert "<img src=x" in report.text


@pytest.mark.parametrize("line", range(4))
def test_a_result_of_the_first_release_still_has_its_report(line):
    stored = json.loads((FILES / "released_results.jsonl").read_text().splitlines()[line])
    report = Report(reporting.render("calibrations", stored))
    assert f"rows of “{stored['read']['column']}”" in report.text


def test_a_report_gives_the_version_that_made_the_fit():
    result = calibration.calibrate_triangle(sample("triangle"), calibration.TriangleOptions())
    assert f"Engine {calibration.CALIBRATION_VERSION}" in Report(render_calibration(result)).text
    stored = result.model_dump(mode="json") | {"engine_version": "0"}
    text = Report(reporting.render("calibrations", stored)).text
    assert "Engine 0" in text
    assert "engine 0." in text
