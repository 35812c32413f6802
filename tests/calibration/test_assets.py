from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import signal

from solver_core.calibration import AssetsOptions, calibrate_assets
from solver_core.calibration.assets.shrinkage import shrunk_correlations
from solver_core.model.balance_sheet import Asset
from solver_core.model.correlation import CorrelationMatrix
from tests.calibration.samples import as_csv, as_xlsx, codes, columns, month_starts, refusal

KAPPA, THETA, SIGMA, PHI, TENOR = 0.2, 0.04, 0.06, -0.05, 5.0
NAMES = ["equity", "fund", "property"]
PREMIUMS, VOLATILITIES = np.array([0.045, 0.008, 0.025]), np.array([0.17, 0.015, 0.1])
# The assets' own noises, then the rate's.
CORRELATIONS = np.array([[1, 0.5, 0.4, -0.3], [0.5, 1, 0.2, 0], [0.4, 0.2, 1, 0], [-0.3, 0, 0, 1]])


def zero_bond(years, rate):
    """The textbook price."""
    k = KAPPA + PHI
    h = np.sqrt(k**2 + 2 * SIGMA**2)
    below = 2 * h + (k + h) * np.expm1(h * years)
    scale = (2 * h * np.exp((k + h) * years / 2) / below) ** (2 * KAPPA * THETA / SIGMA**2)
    return scale * np.exp(-2 * np.expm1(h * years) / below * rate)


def market(months, seed=1, days=10):
    """Month-end rates, and the prices of the assets and of cash. The fund rolls a zero bond."""
    step, count = 1 / (12 * days), months * days
    shocks = np.random.default_rng(seed).multivariate_normal(
        np.zeros(4), CORRELATIONS * step, count
    )
    rates = [THETA]
    for shock in shocks[:, 3]:
        rate = rates[-1]
        rates.append(abs(rate + KAPPA * (THETA - rate) * step + SIGMA * np.sqrt(rate) * shock))
    rates = np.array(rates)
    cash = rates[:-1] * step
    bond = np.log(zero_bond(TENOR - step, rates[1:]) / zero_bond(TENOR, rates[:-1]))
    own = (PREMIUMS - VOLATILITIES**2 / 2) * step + VOLATILITIES * shocks[:, :3]
    logs = np.column_stack([own + np.column_stack([cash, bond, cash]), cash])
    return rates[::days], 100 * np.exp(np.vstack([np.zeros(4), logs.cumsum(0)]))[::days]


def month_ends(count):
    return [start - timedelta(days=1) for start in month_starts(count, 1900)]


def table(values, dates, names=(*NAMES, "bills")):
    return [("date", *names), *((day, *row) for day, row in zip(dates, values, strict=True))]


RATES, PRICES = market(240)
DATES = month_ends(241)
RETURNS = PRICES[1:] / PRICES[:-1] - 1
FILE, RATE_FILE = as_csv(table(RETURNS, DATES[1:])), columns(date=DATES, rate=100 * RATES)


def fit(file, rate_file=None, **options):
    return calibrate_assets(file, AssetsOptions(**options), rate_file=rate_file)


def figures(result):
    assets = [(a.risk_premium, a.volatility, a.premium_standard_error) for a in result.model.assets]
    return np.append(assets, result.model.correlations.matrix)


def test_one_asset_gives_the_textbook_estimates():
    (asset,) = fit(FILE, columns="equity=shares", cash="bills").model.assets
    excess = np.diff(np.log(PRICES[:, 0] / PRICES[:, 3]))
    sigma = excess.std(ddof=1) * np.sqrt(12)
    assert (asset.name, asset.volatility) == ("shares", pytest.approx(sigma))
    assert asset.risk_premium == pytest.approx(12 * excess.mean() + sigma**2 / 2)
    assert asset.premium_standard_error == pytest.approx(sigma / np.sqrt(20), rel=0.01)


def test_known_parameters_come_back_from_a_long_history():
    (rates, prices), dates = market(2400), month_ends(2401)
    prices = prices[:, :3].astype(object)
    prices[:600, 2] = ""
    process = {"mean_reversion": KAPPA, "long_run_mean": THETA, "market_price_of_risk": PHI}
    result = fit(
        as_csv(table(prices, dates, NAMES)), columns(date=dates, rate=100 * rates), **process
    )
    assets = [Asset(**asset.model_dump()) for asset in result.model.assets]
    for asset, premium, volatility in zip(assets, PREMIUMS, VOLATILITIES, strict=True):
        assert abs(asset.risk_premium - premium) < 3 * asset.premium_standard_error
        assert (
            abs(asset.volatility - volatility)
            < 3 * result.standard_errors[f"{asset.name}.volatility"]
        )
    assert [asset.tenor for asset in assets] == [None, pytest.approx(TENOR, rel=0.05), None]
    assert assets[1].premium_standard_error < 0.0012
    assert result.model.correlations.names == [*NAMES, "rate"]
    assert result.model.correlations.matrix == pytest.approx(CORRELATIONS, abs=3 / np.sqrt(1800))
    assert [round(history.years) for history in result.fit.assets] == [200, 200, 150]


def test_the_standard_error_matches_the_scatter_of_premiums():
    results = [
        fit(as_csv(table(market(120, seed, 1)[1], DATES[:121])), columns="equity", cash="bills")
        for seed in range(60)
    ]
    assets = [result.model.assets[0] for result in results]
    stated = np.mean([asset.premium_standard_error for asset in assets])
    assert stated == pytest.approx(np.std([asset.risk_premium for asset in assets]), rel=0.2)


SAME_HISTORY = {
    "percent": as_csv(table(100 * RETURNS, DATES[1:])),
    "percent signs": as_csv(table([[f"{100 * r}%" for r in row] for row in RETURNS], DATES[1:])),
    "prices": as_csv(table(PRICES, DATES)),
    "newest first": as_csv(table(PRICES[::-1], DATES[::-1])),
    "log returns": b"Log returns\n" + as_csv(table(np.log1p(RETURNS), DATES[1:])),
    "months as numbers": as_csv(table(RETURNS, [f"{day:%Y%m}" for day in DATES[1:]])),
    "months by their first day": as_csv(table(RETURNS, [day.replace(day=1) for day in DATES[1:]])),
    "workbook": as_xlsx([*table(RETURNS, DATES[1:]), (), ("Average", *RETURNS.mean(0))]),
}


@pytest.fixture(scope="module")
def clean():
    return fit(FILE, RATE_FILE)


@pytest.mark.parametrize("way", SAME_HISTORY)
def test_the_same_history_gives_the_same_model(clean, way):
    result = fit(SAME_HISTORY[way], RATE_FILE)
    assert figures(result) == pytest.approx(figures(clean), abs=1e-9)
    assert (result.fit.cash, "cash_assumed" in codes(result)) == ("bills", True)


def test_without_cash_the_whole_return_is_given_and_said():
    result = fit(FILE, columns=["equity"])
    (asset,) = result.model.assets
    assert (asset.risk_premium, "no_cash" in codes(result)) == (None, True)
    over_cash = fit(FILE, columns="equity", cash="bills").model.assets[0].risk_premium
    assert asset.expected_return - over_cash == pytest.approx(RATES.mean(), abs=5e-4)


def test_a_premium_is_withheld_where_its_own_history_is_too_short(clean):
    late = RETURNS.astype(object)
    late[:-12, 0] = ""
    result = fit(as_csv(table(late, DATES[1:])))
    assert [asset.mean is None for asset in result.model.assets] == [True, False, False]
    assert "unidentified" in codes(result) - codes(clean)
    assert "premiums_uncertain" in codes(clean)


def test_wild_decimal_returns_are_not_taken_for_percent():
    logs = np.random.default_rng(1).normal(-0.06, 1.2 / 12**0.5, 240)
    for values, returns in ("returns", np.expm1(logs)), ("log_returns", logs):
        file = columns(date=DATES[1:], coin=returns)
        assert refusal(fit, file, values=values).pointer == "/unit"
        (asset,) = fit(file, values=values, unit="decimal").model.assets
        assert asset.volatility == pytest.approx(1.2, rel=0.1)


def test_a_workbook_of_decimals_that_is_said_to_be_percent_is_told():
    assert "unit_assumed" in codes(fit(SAME_HISTORY["workbook"], unit="percent", columns="equity"))


def test_a_low_rate_a_year_is_not_silently_the_return_of_cash(clean):
    file = as_csv(table(np.column_stack([RETURNS[:, :3], RATES[1:] / 4]), DATES[1:]))
    assert "per_period_assumed" in codes(fit(file)) - codes(clean)


def test_cash_is_not_taken_off_twice():
    factors = np.column_stack([RETURNS[:, [0, 2]] - RETURNS[:, 3:], RETURNS[:, 3]])
    file = as_csv(table(factors, DATES[1:], ("Mkt-RF", "SMB", "RF")))
    assert refusal(fit, file).pointer == "/values"
    premium = fit(file, columns="Mkt-RF", cash="RF").model.assets[0].risk_premium
    assert premium == pytest.approx(fit(FILE).model.assets[0].risk_premium, abs=5e-4)


def test_a_missing_price_lengthens_the_step_of_every_asset():
    prices = PRICES.astype(object)
    prices[100, 2] = "NA"
    without = as_csv(table(np.delete(PRICES, 100, 0), DATES[:100] + DATES[101:]))
    assert figures(fit(as_csv(table(prices, DATES)))) == pytest.approx(figures(fit(without)))


@pytest.mark.parametrize("values", [PRICES[1:], RETURNS], ids=["prices", "returns"])
def test_a_date_that_comes_twice_is_shown_in_the_column_that_differs(values):
    rows = table(values, DATES[1:])
    again = (*rows[-1][:3], 0.25, rows[-1][4])
    message = str(refusal(fit, as_csv([*rows, again])))
    assert f'"property": "{rows[-1][3]}" in row 241 and "0.25" in row 242' in message


def test_zeros_before_a_series_starts_are_not_returns():
    late, padded = RETURNS.astype(object), RETURNS.copy()
    late[:60, 2], padded[:60, 2] = "", 0
    assert fit(as_csv(table(padded, DATES[1:]))).model == fit(as_csv(table(late, DATES[1:]))).model


def test_appraisals_are_warned_of_with_their_true_volatility(clean):
    appraised = signal.lfilter(
        [0.4], [1, -0.6], np.random.default_rng(1).normal(0, 0.1 / 12**0.5, 5000)
    )
    result = fit(columns(property=appraised), periods_per_year=12)
    assert result.model.assets[0].volatility == pytest.approx(0.05, rel=0.1)
    assert result.fit.assets[0].unsmoothed_volatility == pytest.approx(0.1, rel=0.1)
    assert "smoothed_returns" in codes(result) - codes(clean)


def test_a_rate_file_that_is_a_month_out_is_told(clean):
    late = columns(date=DATES[1:], rate=100 * RATES[:-1])
    assert "dates_misaligned" in codes(fit(FILE, late)) - codes(clean)


def test_bond_funds_can_be_named(clean):
    assert clean.model.assets[1].tenor
    whole = fit(FILE, RATE_FILE, bonds="none")
    assert whole.model.assets[1].volatility == clean.fit.assets[1].total_volatility
    shocks = np.diff(RATES) / np.sqrt(RATES[1:] + RATES[:-1])
    sample = np.corrcoef(RETURNS[:, 1] - RETURNS[:, 3], shocks)[0, 1]
    assert whole.model.correlations.matrix[1][3] == pytest.approx(sample, abs=0.03)


@given(st.integers(2, 31), st.integers(10, 60), st.floats(0, 0.97), st.integers(0, 99))
def test_any_histories_give_a_valid_matrix(count, steps, common, seed):
    random = np.random.default_rng(seed)
    noises = common * random.normal(size=(steps, 1)) + (1 - common) ** 0.5 * random.normal(
        size=(steps, count)
    )
    noises[np.arange(steps)[:, None] < random.integers(0, steps - 9, count)] = np.nan
    names = [f"a{n}" for n in range(count)]
    CorrelationMatrix(names=names, matrix=shrunk_correlations(noises, names).matrix.tolist())


def test_shrinking_brings_a_short_history_nearer_the_truth_and_leaves_a_long_one():
    true, random = 0.3 + 0.7 * np.eye(20), np.random.default_rng(1)
    names, misses = list(map(str, range(20))), []
    for _ in range(30):
        noises = random.multivariate_normal(np.zeros(20), true, 15)
        estimates = shrunk_correlations(noises, names).matrix, np.corrcoef(noises.T)
        misses.append([np.sum((estimate - true) ** 2) for estimate in estimates])
    shrunk, plain = np.mean(misses, axis=0)
    assert shrunk < 0.85 * plain
    long = random.multivariate_normal(np.zeros(20), true, 5000)
    assert shrunk_correlations(long, names).matrix == pytest.approx(np.corrcoef(long.T), abs=2e-3)


def with_column(name, values):
    return as_csv(table(np.column_stack([RETURNS, values]), DATES[1:], (*NAMES, "bills", name)))


@pytest.mark.parametrize(
    ("file", "options", "pointer"),
    [
        (with_column("index", PRICES[1:, 0]), {}, "/columns"),
        (with_column("copy", RETURNS[:, 0]), {}, "/columns"),
        (with_column("Rate", RETURNS[::-1, 0]), {}, "/columns"),
        (
            with_column("quarterly", np.where(np.arange(240) % 3, np.nan, RETURNS[:, 0])),
            {},
            "/columns",
        ),
        (with_column("10-year yield", RATES[1:]), {}, "/columns"),
        (with_column("HICP", RETURNS[::-1, 0]), {}, "/columns"),
        (as_csv(table(PRICES[:, :2], DATES, ["High", "Close"])), {}, "/columns"),
        (as_csv(table(np.c_[PRICES[:, 0], RATES], DATES, ["a", "Euribor"])), {}, "/cash"),
        (with_column("in another unit", RETURNS[::-1, 0] / 100), {}, "/values"),
        (with_column("deposits", RETURNS[::-1, 3]), {}, "/cash"),
        (with_column("yield", RATES[1:]), {"cash": "yield"}, "/cash"),
        (as_csv(table(1 + RETURNS, DATES[1:])), {}, "/values"),
        (as_csv(table(5 * RETURNS[:, :1], DATES[1:], ["a"])), {}, "/unit"),
        (as_csv(table(100 * RETURNS, DATES[1:])), {"unit": "decimal"}, "/unit"),
        (as_csv(table(PRICES, DATES)), {"unit": "percent"}, "/unit"),
        (as_csv([row[1:] for row in table(RETURNS, DATES[1:])]), {}, "/periods_per_year"),
        (
            as_csv(table(np.tile(RETURNS[:, :1], 31), DATES[1:], [f"a{n}" for n in range(31)])),
            {},
            "/columns",
        ),
        (FILE, {"columns": "gold"}, "/columns"),
        (FILE, {"bonds": "fund"}, "/bonds"),
        (FILE, {"bonds": "property", "rate_file": RATE_FILE}, "/bonds"),
        (FILE, {"mean_reversion": 2, "bonds": "fund", "rate_file": RATE_FILE}, "/bonds"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubtful_table_is_refused_at_the_option_that_settles_it(file, options, pointer):
    assert refusal(fit, file, **options).pointer == pointer
