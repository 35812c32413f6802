from datetime import date, timedelta

import numpy as np
import pytest

from solver_core.calibration import StockOptions, calibrate_stock
from solver_core.model.parameters import Stock
from tests.calibration.samples import codes, columns, days_after, month_starts, refusal

TRADING_DAYS = [day for day in days_after(range(3653)) if day.weekday() < 5]


def fit(file, rate_file=None, **options):
    return calibrate_stock(file, StockOptions(**options), rate_file=rate_file)


def market(count, step, rho=-0.4, seed=1):
    """Levels with μ 0.08 and σ 0.2, and rates in percent by Euler steps on correlated shocks."""
    rate_shocks, own = np.random.default_rng(seed).normal(0, np.sqrt(step), (2, count - 1))
    returns = 0.06 * step + 0.2 * (rho * rate_shocks + np.sqrt(1 - rho**2) * own)
    rates = [0.04]
    for shock in rate_shocks:
        rates.append(rates[-1] + (0.04 - rates[-1]) * step + 0.05 * np.sqrt(rates[-1]) * shock)
    return 100 * np.exp(np.cumsum([0, *returns])), 100 * np.array(rates)


MONTHS = month_starts(240)
LEVELS, RATES = market(240, 1 / 12)
STOCK = columns(date=MONTHS, close=LEVELS)
DAILY_LEVELS, DAILY_RATES = market(len(TRADING_DAYS), 10 / len(TRADING_DAYS))


def test_even_steps_give_the_textbook_estimates():
    result = fit(columns(close=LEVELS), periods_per_year=12, dividend_yield="2%")
    returns = np.diff(np.log(LEVELS))
    sigma = returns.std(ddof=1) * np.sqrt(12)
    assert result.model.stock.volatility == pytest.approx(sigma)
    assert result.model.stock.expected_return == pytest.approx(
        12 * returns.mean() + sigma**2 / 2 + 0.02
    )
    assert result.standard_errors == pytest.approx(
        {"expected_return": sigma / np.sqrt(239 / 12), "volatility": sigma / np.sqrt(2 * 239)}, 0.1
    )
    assert result.model.model_dump().keys() == {"stock"}


def test_a_short_history_gives_a_volatility_and_no_drift():
    short = fit(columns(close=DAILY_LEVELS[:500]), periods_per_year=261)
    assert short.model.model_dump() == {"stock": {"volatility": pytest.approx(0.2, rel=0.1)}}
    assert short.standard_errors["expected_return"] > 0.1
    assert "the model is given none" in short.warnings[-1].message
    assert isinstance(fit(STOCK).model.stock, Stock)


def test_quiet_weekends_do_not_inflate_the_volatility():
    result = fit(columns(date=TRADING_DAYS, close=DAILY_LEVELS))
    assert abs(result.model.stock.volatility - 0.2) < 3 * result.standard_errors["volatility"]


def assert_finds_the_correlation(result, steps):
    assert result.fit.common_steps == steps
    error = result.standard_errors["stock_rate"]
    assert error == pytest.approx(0.84 / np.sqrt(steps), rel=0.15)
    assert abs(result.model.correlations.stock_rate + 0.4) < 3 * error


def test_the_files_are_aligned_by_date_and_not_by_row():
    rates = columns(date=MONTHS[:29:-1], rate=RATES[:29:-1])
    assert_finds_the_correlation(fit(STOCK, rates), 209)


def test_month_ends_are_matched_with_months():
    ends = [start - timedelta(days=1) for start in month_starts(241)[1:]]
    result = fit(columns(date=ends, close=LEVELS), columns(date=MONTHS, rate=RATES))
    assert_finds_the_correlation(result, 239)
    assert "aligned_by_month" in codes(result)


def test_sundays_are_matched_with_the_fridays_of_a_daily_file():
    fridays = [n for n, day in enumerate(TRADING_DAYS) if day.weekday() == 4]
    sundays = [TRADING_DAYS[n] + timedelta(days=2) for n in fridays]
    stock = columns(date=sundays, close=DAILY_LEVELS[fridays])
    rates = columns(date=TRADING_DAYS, rate=DAILY_RATES)
    assert_finds_the_correlation(fit(stock, rates), len(fridays) - 1)


def test_the_adjusted_close_is_preferred_and_has_its_dividends():
    adjusted = LEVELS * np.geomspace(0.7, 1, 240)
    file = columns(**{"Date": MONTHS, "Open": LEVELS + 1, "Close": LEVELS, "Adj Close": adjusted})
    assert (fit(file).read.column, "dividends_left_out" in codes(fit(file))) == ("Adj Close", False)
    assert "dividends_counted_twice" in codes(fit(file, dividend_yield=0.02))
    assert "dividends_left_out" in codes(fit(file, column="close"))


def test_a_split_is_pointed_at():
    result = fit(columns(date=MONTHS, close=[*LEVELS[:100], *LEVELS[100:] / 2]))
    assert any("row 102" in w.message for w in result.warnings if w.code == "outlier")


@pytest.mark.parametrize("unit", [1e-12, 1e15])
def test_the_unit_of_the_levels_does_not_matter(unit):
    scaled = fit(columns(date=MONTHS, close=unit * LEVELS)).model.stock
    assert scaled.model_dump() == pytest.approx(fit(STOCK).model.stock.model_dump())


@pytest.mark.parametrize(
    "levels",
    [
        [100.0] * 240,
        np.geomspace(1, 3, 240),
        np.diff(np.log(LEVELS), prepend=4.6),
        np.exp(np.diff(np.log(LEVELS), prepend=4.6)),
    ],
    ids=["constant", "riskless", "returns", "gross returns"],
)
def test_what_is_not_an_index_is_refused(levels):
    assert refusal(fit, columns(date=MONTHS, close=levels)).pointer == "/column"


@pytest.mark.parametrize(
    ("rates", "pointer"),
    [
        (columns(date=MONTHS, m3=RATES, y10=RATES + 1), "/rate_column"),
        (columns(rate=RATES), "/rate_date_column"),
        (columns(date=days_after(range(240), date(1980, 1, 1)), rate=RATES), "/rate_file"),
        (columns(date=MONTHS, rate=[2.5] * 240), "/rate_file"),
        (b"", "/rate_file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_fault_in_the_rate_file_names_that_files_option(rates, pointer):
    error = refusal(fit, STOCK, rates)
    assert error.pointer == pointer
    assert "Set column" not in str(error)
