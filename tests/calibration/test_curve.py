from datetime import date

import numpy as np
import pytest
from pydantic import ValidationError

from solver_core.calibration import CurveOptions, calibrate_curve
from solver_core.model.parameters import ShortRate
from solver_core.model.rates import zero_bond_prices
from tests.calibration.samples import as_csv, as_xlsx, codes, columns, refusal

YEARS = np.array([0.25, 0.5, 1, 2, 3, 5, 10, 30])
TERMS = ["3M", "6M", "1Y", "2Y", "3Y", "5Y", "10Y", "30Y"]
PERCENT = np.array([5.6, 5.55, 5.37, 4.96, 4.74, 4.62, 4.66, 4.85])
CURVE = columns(maturity=YEARS, rate=PERCENT)
PROCESS = {"mean_reversion": 0.4, "long_run_mean": 0.04, "volatility": 0.09, "initial": 0.02}
TODAY, EARLIER = date(2024, 3, 15), date(2024, 3, 14)


def fit(file, **options):
    return calibrate_curve(file, CurveOptions(**options))


def zero_rates(result):
    return np.array(result.model.short_rate.curve.zero_rates)


def textbook_zero_rates(phi, kappa=0.4, theta=0.04, sigma=0.09, rate=0.02):
    k = kappa + phi
    h = np.sqrt(k**2 + 2 * sigma**2)
    denominator = 2 * h + (k + h) * np.expm1(h * YEARS)
    a = (2 * h * np.exp((k + h) * YEARS / 2) / denominator) ** (2 * kappa * theta / sigma**2)
    return (2 * np.expm1(h * YEARS) / denominator * rate - np.log(a)) / YEARS


@pytest.mark.parametrize(
    ("compounding", "growth"),
    [
        ("continuous", np.exp(PERCENT / 100 * YEARS)),
        ("annual", (1 + PERCENT / 100) ** YEARS),
        ("semiannual", (1 + PERCENT / 200) ** (2 * YEARS)),
        ("monthly", (1 + PERCENT / 1200) ** (12 * YEARS)),
        ("simple", 1 + PERCENT / 100 * YEARS),
    ],
)
def test_spot_yields_keep_their_discount_factors(compounding, growth):
    result = fit(CURVE, curve_type="spot", compounding=compounding)
    assert np.exp(zero_rates(result) * YEARS) == pytest.approx(growth, rel=1e-12)
    assert result.warnings == []
    assert result.model.model_dump()["short_rate"].keys() == {"curve"}


def test_yearly_par_yields_match_the_bootstrap_by_hand():
    result = fit(columns(maturity=[1, 2, 3], par=[2.0, 3.0, 4.0]))
    first = 1 / 1.02
    second = (1 - 0.03 * first) / 1.03
    third = (1 - 0.04 * (first + second)) / 1.04
    assert np.exp(-zero_rates(result) * [1, 2, 3]) == pytest.approx([first, second, third], 1e-12)


def test_the_model_prices_each_par_bond_at_one():
    curve = fit(CURVE, curve_type="par", compounding="semiannual").model.short_rate.curve
    rate = ShortRate(**PROCESS, curve=curve)
    assert zero_bond_prices(rate, 0.25) * (1 + 0.056 / 4) == pytest.approx(1, abs=1e-10)
    for years, coupon in zip(YEARS[1:], PERCENT[1:] / 200, strict=True):
        prices = zero_bond_prices(rate, np.arange(0.5, years + 0.1, 0.5))
        assert coupon * prices.sum() + prices[-1] == pytest.approx(1, abs=1e-10)


@pytest.mark.parametrize("phi", [-0.45, -0.1, 0, 0.8])
def test_the_price_of_risk_is_recovered(phi):
    file = columns(maturity=YEARS, rate=100 * textbook_zero_rates(phi))
    result = fit(file, compounding="continuous", **PROCESS)
    assert result.model.short_rate.market_price_of_risk == pytest.approx(phi, abs=1e-6)
    assert result.fit.rmse < 1e-7


def test_a_shift_is_taken_off_before_the_fit():
    file = columns(maturity=YEARS, rate=100 * textbook_zero_rates(-0.1) - 3)
    shifted = PROCESS | {"initial": -0.01, "long_run_mean": 0.01, "shift": -0.03}
    result = fit(file, compounding="continuous", **shifted)
    assert result.model.short_rate.market_price_of_risk == pytest.approx(-0.1, abs=1e-6)


def test_the_standard_error_matches_the_scatter_of_noisy_fits():
    noises = np.random.default_rng(1).normal(0, 0.03, (60, YEARS.size))
    files = [columns(maturity=YEARS, rate=100 * textbook_zero_rates(-0.1) + n) for n in noises]
    results = [fit(file, compounding="continuous", **PROCESS) for file in files]
    scatter = np.std([result.model.short_rate.market_price_of_risk for result in results])
    stated = np.mean([result.standard_errors["market_price_of_risk"] for result in results])
    assert stated == pytest.approx(scatter, rel=0.25)


def test_the_price_of_risks_dependence_on_the_mean_is_stated():
    file = columns(maturity=YEARS, rate=100 * textbook_zero_rates(-0.1, theta=0.045))
    result = fit(file, compounding="continuous", **PROCESS)
    (warning,) = [w for w in result.warnings if w.code == "risk_price_depends_on_mean"]
    assert "φ would be -0.1 in place" in warning.message


def test_a_process_far_from_the_curve_is_a_poor_fit():
    assert {"poor_fit", "initial_far_from_curve"} <= codes(fit(CURVE, **PROCESS))


SAME_CURVE = {
    "terms": columns(Tenor=TERMS, Yield=PERCENT),
    "terms in words": columns(x=["3 months", "6 Monate", *TERMS[2:]], y=PERCENT / 100),
    "months": columns(**{"Term (months)": 12 * YEARS, "Rate": PERCENT}),
    "misnamed maturities": columns(Country=YEARS, Euro=PERCENT),
    "no header": as_csv(zip(YEARS, PERCENT, strict=True)),
    "longest first": columns(rate=PERCENT[::-1], maturity=YEARS[::-1]),
    "one row": as_csv([TERMS, PERCENT]),
    "one labelled row": as_csv([("Maturity", *YEARS), ("Yield", *PERCENT)]),
    "a row a day": as_csv([("Date", *TERMS), (TODAY, *PERCENT), (EARLIER, *PERCENT + 1)]),
    "bare headers": as_xlsx([("Date", *YEARS), (EARLIER, *PERCENT + 1), (TODAY, *PERCENT)]),
    "a holiday last": as_csv([("Date", *TERMS), (EARLIER, *PERCENT), (TODAY, *["ND"] * 8)]),
    "stacked days": columns(
        date=[TODAY] * 8 + [EARLIER] * 8, term=TERMS * 2, rate=[*PERCENT, *PERCENT + 1]
    ),
    "dated columns": as_csv([("Maturity", TODAY), *zip(YEARS, PERCENT, strict=True)]),
}


@pytest.mark.parametrize("way", SAME_CURVE)
def test_the_same_curve_gives_the_same_model(way):
    assert fit(SAME_CURVE[way]).model == fit(CURVE).model


def test_a_date_picks_its_curve():
    file = SAME_CURVE["a row a day"]
    assert fit(file, date="2024-03-14").fit.quotes == pytest.approx((PERCENT + 1) / 100)
    error = refusal(fit, file, date="2024-03-17")
    assert (error.pointer, "2024-03-15" in str(error)) == ("/date", True)


def test_column_picks_a_named_row():
    file = as_csv([("Currency", *TERMS), ("EUR", *PERCENT - 2), ("USD", *PERCENT)])
    assert '"EUR", "USD"' in str(refusal(fit, file))
    assert fit(file, column="usd").model == fit(CURVE).model


def test_an_assumed_convention_is_stated():
    treasury = as_csv([("Date", "3 Mo", "1 Yr", "10 Yr"), (TODAY, 5.5, 5.1, 4.3)])
    for file, expected in [(CURVE, ("spot", "annual")), (treasury, ("par", "semiannual"))]:
        result = fit(file)
        assert (result.fit.curve_type, result.fit.compounding) == expected
        assert "convention_assumed" in codes(result)
    titled = fit(b"Zero rates (continuously compounded)\n" + CURVE)
    assert (titled.fit.compounding, titled.warnings) == ("continuous", [])


def test_a_missing_or_wrong_quote_is_reported():
    assert "maturities_skipped" in codes(fit(as_csv([TERMS, ["N/A", *PERCENT[1:]]])))
    assert "outlier" in codes(
        fit(columns(maturity=YEARS, rate=[*PERCENT[:3], 0.496, *PERCENT[4:]]))
    )


@pytest.mark.parametrize(
    ("file", "options", "pointer"),
    [
        (columns(maturity=YEARS, EUR=PERCENT, USD=PERCENT + 1), {}, "/column"),
        (columns(maturity=12 * YEARS, rate=PERCENT), {}, "/maturity_unit"),
        (columns(maturity=[1, 2, 2], rate=[3.1, 3.2, 3.3]), {}, "/maturity_column"),
        (columns(rate=PERCENT), {}, "/maturity_column"),
        (columns(maturity=YEARS, rate=PERCENT / 10), {}, "/unit"),
        (columns(maturity=[1, 2, 3, 30], par=[1.0, 1, 1, 60]), {}, "/curve_type"),
        (CURVE, {"curve_type": "par", "compounding": "continuous"}, "/compounding"),
        (CURVE, PROCESS | {"initial": -0.01}, "/shift"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubtful_curve_is_refused_at_the_option_that_settles_it(file, options, pointer):
    assert refusal(fit, file, **options).pointer == pointer


def test_part_of_a_process_is_refused():
    with pytest.raises(ValidationError, match="Add long_run_mean and volatility"):
        CurveOptions(mean_reversion="0.4")
