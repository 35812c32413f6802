"""Files that one clue alone misreads. Those in files/ are invented, in publishers' layouts."""

from datetime import date

import numpy as np
import pytest
from scipy import stats

from solver_core import calibration
from solver_core.calibration.goodness import NORMAL_SLOPES, judge, ks_statistic
from tests.calibration.samples import (
    FILES,
    as_csv,
    as_xlsx,
    cir_path,
    codes,
    columns,
    days_after,
    month_starts,
    refusal,
)

TODAY = date(2024, 3, 15)
YIELDS = (3.12, 3.04, 2.74, 2.83)
PERCENT = (100 * cir_path(np.random.default_rng(4), [0.25] * 79)).round(2)
QUARTERS = [(1990 + n // 4, n % 4 + 1) for n in range(80)]


def fit(kind, file, **options):
    file = (FILES / f"{file}.csv").read_bytes() if isinstance(file, str) else file
    given = getattr(calibration, kind.title().replace("_", "") + "Options")(**options)
    return getattr(calibration, f"calibrate_{kind}")(file, given)


def maturities(file, **options):
    return fit("curve", file, **options).model.short_rate.curve.maturities


def wide(*headers):
    return as_csv([*(("Date", *row) for row in headers), (TODAY, *YIELDS)])


def process(result):
    rate = result.model.short_rate
    return rate.mean_reversion, rate.long_run_mean, rate.volatility


@pytest.mark.parametrize(
    ("name", "years"),
    [
        ("term_named_twice", [0.25, 1, 5, 10]),
        ("canada_style_headers", [0.25, 0.5, 1, 2, 5, 10]),
        ("japanese_terms", [1, 2, 5, 10]),
    ],
)
def test_publishers_maturities(name, years):
    assert maturities(name) == years


TERMS = (0.25, 1.5, 5, 10)
HEADERS = {
    "compound terms": [("3M (3-month)", "1Y6M (1-year 6-month)", "5Y", "10Y")],
    "a term that all share": [[f"{years}Y swap v 6M" for years in TERMS]],
    "words above codes": [[f"{t} year bond" for t in TERMS], [f"GB{t}D" for t in (1, 2, 5, 10)]],
    "words below codes": [[f"GB{t}D" for t in (1, 2, 5, 10)], [f"{t} year bond" for t in TERMS]],
    "units below": [(3, 18, 5, 10), ("months", "months", "years", "years")],
    "units above groups": [("Months", "", "Years", ""), (3, 18, 5, 10)],
    "other languages": [("3ヶ月", "18 mesi", "5 jaar", "10년")],
}


@pytest.mark.parametrize("way", HEADERS)
def test_every_row_of_a_header_is_read_for_its_term(way):
    assert maturities(wide(*HEADERS[way])) == list(TERMS)


def test_a_corner_gives_the_unit_of_bare_maturities():
    assert maturities(as_csv([("months:", 3, 18, 60, 120), (TODAY, *YIELDS)])) == list(TERMS)


@pytest.mark.parametrize(
    "headers",
    [
        [("GB2D", "GB3D", "GB5D", "GB10D")],
        [("2D", "3D", "5D", "10D")],
        [("Z025Y", "Z150Y", "Z500Y", "Z1000Y")],
        [("Z025Y", "Z050Y", "Z075Y", "Z100Y")],
        [("Z010Y", "Z020Y", "Z050Y", "Z100Y")],
        [("Y_0_25Y", "Y_1_5Y", "Y_5Y", "Y_10Y")],
        [("1/4 yr", "1½ yr", "5 yr", "10 yr")],
        [("1y1y", "2y1y", "5y5y", "10y10y")],
        [("3 kk", "18 kk", "5Y", "10Y")],
        [(3, 18, 5, 10)],
        [("1-3 years", "3-5 years", "5-10 years", "10 to 15 years")],
        [("3 kk", "18 kk", "5 vuotta", "10 vuotta")],
        [("1Y", "2Y", "3Y", "4Y"), ("3M", "18M", "5Y", "10Y")],
    ],
)
def test_doubtful_maturities_are_asked_for_and_can_be_given(headers):
    assert "maturities" in str(refusal(maturities, wide(*headers))).partition(". ")[2]
    assert maturities(wide(*headers), maturities=TERMS) == list(TERMS)


@pytest.mark.parametrize("terms", [(1, 3, 6, 12), (3, 6, 60, 120), (1, 7, 14, 30)])
def test_bare_months_or_days_are_not_years(terms):
    assert refusal(maturities, wide(terms)).pointer == "/maturity_unit"


def test_bare_maturities_that_may_be_months_are_told():
    terms, rates = range(1, 13), np.linspace(3, 4, 12).round(2)
    assert "years_assumed" in codes(fit("curve", columns(maturity=terms, rate=rates)))
    assert "years_assumed" not in codes(fit("curve", columns(years=terms, rate=rates)))


@pytest.mark.parametrize(("name", "per_year"), [("Term (quarters)", 4), ("Plazo (días)", 365)])
def test_a_heading_gives_the_unit_of_bare_maturities(name, per_year):
    file = columns(**{name: [1, 7, 28, 91]}, rate=YIELDS)
    assert maturities(file) == pytest.approx(np.array([1, 7, 28, 91]) / per_year)


def test_basis_points_are_not_silently_percent():
    file = columns(maturity=TERMS, rate=[22, 38, 55, 90])
    assert refusal(fit, "curve", b"Yields in basis points\n" + file).pointer == "/unit"
    assert "rates_unusual" in codes(fit("curve", file))
    assert "rates_unusual" not in codes(fit("curve", file, unit="percent"))


def test_maturities_can_be_given_for_rows_and_are_shown_as_written():
    result = fit("curve", columns(term="dcba", rate=YIELDS), maturities="10, 5, 1.5, 0.25")
    assert result.fit.maturity_labels == list("abcd")
    assert result.fit.quotes == pytest.approx(np.array(YIELDS[::-1]) / 100)


def test_column_picks_one_of_two_curves_side_by_side():
    file = wide(("Spot 1Y", "Spot 5Y", "Par 1Y", "Par 5Y"))
    assert refusal(maturities, file).pointer == "/column"
    result = fit("curve", file, column="par")
    assert (result.fit.curve_type, result.fit.quotes) == ("par", [0.0274, 0.0283])


def test_forward_rates_are_averaged():
    zero_rates = fit("curve", "forward_curve_as_spot").model.short_rate.curve.zero_rates
    assert zero_rates[-2:] == pytest.approx([0.030, 0.040], abs=2e-4)
    file = b"Forward rates\n" + columns(maturity=[1, 2, 4], rate=[2.0, 3.0, 5.0])
    assert refusal(fit, "curve", file).pointer == "/curve_type"
    curve = fit("curve", file, curve_type="period_forward").model.short_rate.curve
    assert np.exp(4 * curve.zero_rates[-1]) == pytest.approx(1.02 * 1.03 * 1.05**2)


def test_a_title_that_contradicts_the_header_is_a_question():
    file = b"Instantaneous forward curve\n" + columns(maturity=TERMS, spot=YIELDS)
    assert refusal(fit, "curve", file).pointer == "/curve_type"


def test_publishers_conventions():
    assert fit("curve", "term_named_twice").fit.compounding == "continuous"
    for header in ("{}-year constant maturity", "SVENPY{:02}"):
        found = fit("curve", wide([header.format(years) for years in (1, 2, 5, 10)])).fit
        assert (found.curve_type, found.compounding) == ("par", "semiannual")


def test_a_stacked_header_keeps_the_price_index_from_passing_as_the_stock():
    result = fit("stock", "cpi_taken_as_stock")
    assert (result.read.column, round(result.model.stock.volatility, 4)) == ("P", 0.1374)
    assert '"NSE Comp. P" was chosen' in result.warnings[0].message
    named = fit("stock", "cpi_taken_as_stock", column="Consumer Price Index CPI")
    assert (round(named.model.stock.volatility, 4), "low_volatility" in codes(named)) == (
        0.0087,
        True,
    )


def test_a_stock_that_barely_moves_is_a_question():
    calm, lively = np.exp(np.random.default_rng(1).normal(0, [0.003, 0.05], (60, 2)).cumsum(0)).T
    file = columns(date=month_starts(60), index=calm, NSE=lively)
    assert "too little for a stock" in str(refusal(fit, "stock", file))


def test_a_lone_column_that_is_headed_as_something_else_is_told():
    file = columns(date=month_starts(80), inflation=PERCENT)
    assert "column_assumed" in codes(fit("short_rate", file))
    assert "column_assumed" not in codes(fit("short_rate", file, column="inflation"))


def test_the_quarters_of_one_year_are_not_silently_months():
    file = columns(date=[f"2024-{1 + n % 4}" for n in range(40)], amount=PERCENT[:40] * 100)
    assert "may be quarters" in fit("claims", file).warnings[0].message
    told = fit("claims", file, date_part="quarter")
    assert (round(told.fit.exposure_years, 2), "date_order_assumed" in codes(told)) == (1, False)


def test_years_that_run_into_the_next_are_not_months():
    file = columns(year=[f"{2000 + n}/{n + 1:02}" for n in range(12)], rate=PERCENT[:12])
    assert fit("short_rate", file).fit.years == pytest.approx(11, abs=0.01)


def test_quarters_are_not_months():
    kappa, _, sigma = process(fit("short_rate", "quarters_as_months"))
    assert (round(kappa, 3), round(sigma, 4)) == (0.357, 0.0253)
    assert fit("short_rate", "quarters_as_months", date_part="month").read.last_date.month == 4


def test_a_year_and_a_quarter_in_two_columns():
    result = fit("short_rate", "year_quarter", periods_per_year=4)
    assert process(result) == pytest.approx((0.4251, 0.03909, 0.04321), rel=2e-4)
    assert result.fit.years == 11.75
    assert fit("short_rate", "year_quarter").read.last_date == date(2012, 10, 1)


@pytest.fixture(scope="module")
def quarterly():
    return fit(
        "short_rate", columns(date=[date(y, 3 * q - 2, 1) for y, q in QUARTERS], rate=PERCENT)
    )


@pytest.mark.parametrize(
    "form", ["{}-{}", "{}-0{}", "{}.{}", "{}:{}", "{}{}", "{}0{}", "{} T{}", "{1}Q{0}", "{1}/{0}"]
)
def test_a_quarter_however_it_is_written(quarterly, form):
    file = columns(period=[form.format(*quarter) for quarter in QUARTERS], rate=PERCENT)
    assert fit("short_rate", file).model == quarterly.model


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("Qtr", "1 2 3 4"),
        ("quarter", "1.0 2.0 3.0 4.0"),
        ("n", "1 2 3 4"),
        ("x", "Q1 Q2 Q3 Q4"),
        ("month", "Jan Apr Jul Oct"),
    ],
)
def test_a_quarter_in_its_own_column(quarterly, name, parts):
    file = columns(year=[y for y, _ in QUARTERS], **{name: parts.split() * 20}, rate=PERCENT)
    assert fit("short_rate", file).model == quarterly.model


def test_a_year_that_is_written_once_and_has_its_average(quarterly):
    rows = [("Year", "Quarter", "Rate")]
    for (year, quarter), rate in zip(QUARTERS, PERCENT, strict=True):
        rows += [(year if quarter == 1 else "", quarter, rate), ("", "Annual", 3.3)][
            : 1 + quarter // 4
        ]
    assert fit("short_rate", as_csv(rows)).model == quarterly.model


def test_rows_that_share_a_year_follow_periods_per_year_or_are_refused():
    file = columns(year=[year for year, _ in QUARTERS], rate=PERCENT)
    assert fit("short_rate", file, periods_per_year=4).fit.years == 19.75
    assert refusal(fit, "short_rate", file, periods_per_year=12).pointer == "/periods_per_year"


@pytest.mark.parametrize("form", ["{}0{}", "{} Q{}"])
def test_yearly_rows_among_quarters_are_left_out(quarterly, form):
    periods = [*range(1990, 2010), *(form.format(*quarter) for quarter in QUARTERS)]
    result = fit("short_rate", columns(period=periods, rate=[*[3.3] * 20, *PERCENT]))
    assert (result.model, "other_periods" in codes(result)) == (quarterly.model, True)


def test_an_appended_table_is_left_out_and_a_monthly_return_is_made_yearly():
    options = {"column": "RF", "periods_per_year": 12}
    result = fit("short_rate", "second_table_appended", **options)
    assert (result.read.rows_used, result.model.short_rate.initial) == (60, pytest.approx(0.042))
    assert {"second_table", "per_period_assumed"} <= codes(result)
    yearly = fit("short_rate", "second_table_appended", **options, per="year", unit="percent")
    assert yearly.model.short_rate.initial == 0.0035


@pytest.mark.parametrize(("header", "rows"), [(("date", "10-year"), 50), (("Date", "Rate"), 80)])
def test_a_new_header_ends_the_table_without_a_blank_row(header, rows):
    body = list(zip(month_starts(80), PERCENT, strict=True))
    file = as_csv([("date", "rate"), *body[:50], header, *body[50:]])
    assert fit("short_rate", file).read.rows_used == rows


def test_a_name_alone_does_not_settle_a_rates_period():
    file = columns(date=month_starts(80), RF=(PERCENT / 12).round(3))
    assert refusal(fit, "short_rate", file).pointer == "/per"
    rate = fit("short_rate", file, per="period").model.short_rate
    assert rate.initial == pytest.approx(PERCENT[-1] / 100, abs=1e-4)


def test_a_rate_holds_between_its_changes():
    result = fit("short_rate", "change_dates_only")
    kappa, _, sigma = process(result)
    assert (round(kappa, 3), round(sigma, 4)) == (0.257, 0.0318)
    assert "changes_assumed" in codes(result)
    unnamed = (FILES / "change_dates_only.csv").read_bytes().replace(b" Changed", b"")
    assert fit("short_rate", unnamed).model == result.model
    assert "changes_assumed" not in codes(fit("short_rate", unnamed, rows="samples"))


def test_moves_that_do_not_grow_with_their_steps_are_a_question():
    random = np.random.default_rng(1)
    dates = days_after(np.cumsum(random.choice([7, 30, 400], 80)))
    assert refusal(fit, "short_rate", columns(date=dates, rate=PERCENT)).pointer == "/rows"


def test_a_bound_is_not_handed_on():
    result = fit("short_rate", "long_run_mean_99_percent")
    assert process(result)[:2] == (None, None)
    assert "no mean_reversion or long_run_mean" in result.warnings[-1].message
    assert all(process(fit("short_rate", "long_run_mean_99_percent", long_run_mean=0.04)))


def test_a_price_of_risk_at_the_edge_is_not_handed_on():
    cir = {"mean_reversion": 0.4, "long_run_mean": 0.04, "volatility": 0.09, "initial": 0.02}
    result = fit("curve", columns(maturity=TERMS, rate=["0.001%"] * 4), **cir)
    assert result.model.short_rate.market_price_of_risk is None
    assert "unidentified" in codes(result)


def test_of_laws_that_fit_alike_the_one_that_invents_fewest_claims_is_used():
    claims = fit("claims", "threshold_millions_of_claims", threshold=100_000).model.liabilities
    assert (round(claims.claim_intensity, 2), claims.claim_size.kind) == (
        8.83,
        "generalized_pareto",
    )
    error = refusal(fit, "claims", "threshold_millions_of_claims", threshold=1e5, law="lognormal")
    assert error.pointer == "/law"


@pytest.mark.parametrize("seed", range(10))
def test_pareto_claims_keep_their_frequency(seed):
    amounts = 1e5 * (1 + np.random.default_rng(seed).pareto(1.7, 80))
    result = fit("claims", columns(amount=amounts), threshold=1e5, exposure_years=10)
    assert result.model.liabilities.claim_intensity < 16


def test_a_small_samples_bad_fit_is_told():
    result = fit("claims", "bad_fit_no_warning")
    (law,) = [law for law in result.fit.laws if law.kind == result.fit.law]
    assert (round(law.ks_statistic, 3), "poor_fit" in codes(result)) == (0.276, True)
    assert law.ks_p_value < 0.003


@pytest.mark.parametrize("count", [15, 100, 1000])
def test_one_normal_sample_in_twenty_has_a_p_value_under_five_percent(count):
    samples = stats.zscore(np.random.default_rng(1).normal(size=(2000, count)), axis=1, ddof=1)
    distance = np.quantile([ks_statistic(row) for row in stats.norm.cdf(samples)], 0.95)
    assert judge(distance, count, NORMAL_SLOPES).p_value == pytest.approx(0.05, abs=0.02)


@pytest.mark.parametrize("seed", range(3))
def test_the_p_value_is_that_of_scipys_full_bootstrap(seed):
    amounts = np.random.default_rng(seed).gamma(2, 50, 60)
    laws = {law.kind: law for law in fit("claims", columns(amount=amounts)).fit.laws}
    full = stats.goodness_of_fit(
        stats.gamma,
        amounts,
        known_params={"loc": 0},
        statistic="ks",
        n_mc_samples=999,
        random_state=1,
    )
    assert laws["gamma"].ks_p_value == pytest.approx(full.pvalue, abs=0.06)
    assert ks_statistic(stats.gamma(*full.fit_result.params).cdf(amounts)) == pytest.approx(
        full.statistic
    )


HISTORY = columns(date=month_starts(80), rate=[f"{rate}%" for rate in PERCENT])


@pytest.mark.parametrize(
    ("kind", "file", "option"),
    [
        ("short_rate", HISTORY, {"unit": "decimal"}),
        ("short_rate", HISTORY, {"date_part": "quarter"}),
        ("stock", "cpi_taken_as_stock", {"rate_column": "r"}),
        ("curve", "term_named_twice", {"column": "EUR"}),
        ("curve", "term_named_twice", {"maturity_unit": "months"}),
        ("curve", "term_named_twice", {"periods_per_year": 12}),
        ("curve", columns(maturity=TERMS, rate=YIELDS), {"date": "2024-03-15"}),
        ("claims", "bad_fit_no_warning", {"unit": "percent"}),
    ],
    ids=lambda value: next(iter(value)) if isinstance(value, dict) else "",
)
def test_an_option_that_cannot_be_obeyed_is_refused(kind, file, option):
    assert refusal(fit, kind, file, **option).pointer == f"/{next(iter(option))}"


def test_a_percent_heading_over_decimals_is_a_question_unless_the_cells_show_percent():
    rows = [("date", "rate (%)"), *zip(month_starts(80), PERCENT / 100, strict=True)]
    assert refusal(fit, "short_rate", as_xlsx(rows)).pointer == "/unit"
    shown = fit("short_rate", as_xlsx(rows, number_format="0.000%"))
    assert shown.model == fit("short_rate", HISTORY).model


@pytest.mark.parametrize(("name", "options"), [("rate (%)", {}), ("rate", {"unit": "percent"})])
def test_a_percent_format_that_cannot_be_seen_is_told(name, options):
    """Outside xlsx, a cell that shows 35% arrives as a bare 0.35."""
    file = as_xlsx([("date", name), *zip(month_starts(80), PERCENT / 10, strict=True)])
    assert 'set unit to "decimal"' in fit("short_rate", file, **options).warnings[0].message


def test_amounts_in_thousands_are_told():
    assert "money_scaled" in codes(fit("claims", columns(**{"Amount (€'000)": PERCENT})))
    assert "money_scaled" not in codes(fit("claims", b"Over 5,000\n" + columns(amount=PERCENT)))
