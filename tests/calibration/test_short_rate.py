import numpy as np
import pytest
from pydantic import ValidationError
from scipy import special, stats

from solver_core.calibration import ShortRateOptions, calibrate_short_rate
from solver_core.calibration.cir_transitions import Cir, Transitions, log_scaled_bessel
from solver_core.model.parameters import ShortRate
from tests.calibration.samples import (
    as_csv,
    as_xlsx,
    cir_path,
    codes,
    columns,
    days_after,
    month_starts,
    refusal,
)

MONTHS = month_starts(120)
PERCENT = (100 * cir_path(np.random.default_rng(1), [1 / 12] * 119)).round(2)
DECIMAL = (PERCENT / 100).round(4)


def fit(file, **options):
    return calibrate_short_rate(file, ShortRateOptions(**options))


def scipy_law(cir, before, steps):
    scale = cir.sigma**2 * -np.expm1(-cir.kappa * steps) / (4 * cir.kappa)
    freedom = 4 * cir.kappa * cir.theta / cir.sigma**2
    return stats.ncx2(freedom, before * np.exp(-cir.kappa * steps) / scale, scale=scale)


@pytest.fixture(scope="module")
def clean():
    return fit(columns(date=MONTHS, rate=PERCENT))


@pytest.mark.parametrize("order", [-0.9, 0, 0.5, 7, 99, 101, 400])
def test_the_bessel_function_matches_scipy(order):
    z = np.geomspace(1e-3, 1e8, 200)
    scaled = special.ive(order, z)
    known = scaled > 1e-280
    assert log_scaled_bessel(order, z[known]) == pytest.approx(np.log(scaled[known]), abs=1e-9)


@pytest.mark.parametrize("cir", [Cir(0.8, 0.04, 0.08), Cir(0.1, 0.1, 0.5), Cir(5, 0.05, 0.02)])
def test_the_likelihood_and_quantiles_match_the_non_central_chi_square(cir):
    random = np.random.default_rng(2)
    steps = random.uniform(0.003, 0.3, 200)
    path = cir_path(random, steps, *cir)
    transitions, law = Transitions(path, steps), scipy_law(cir, path[:-1], steps)
    assert transitions.log_likelihood(cir) == pytest.approx(law.logpdf(path[1:]).sum(), rel=1e-9)
    assert transitions.quantiles(cir) == pytest.approx(law.cdf(path[1:]), abs=1e-4)
    assert transitions.residuals(cir) == pytest.approx((path[1:] - law.mean()) / law.std())


def test_the_density_integrates_to_one_where_the_bessel_function_underflows():
    # 6,700 degrees of freedom and a non-centrality of 5,300.
    cir = Cir(1.0, 6700 * 0.005**2 / 4, 0.005)
    before = 5300 * cir.sigma**2 * (np.e - 1) / 4
    ends = np.linspace(0.04, 0.055, 301)
    logs = [Transitions(np.array([before, end]), np.ones(1)).log_likelihood(cir) for end in ends]
    assert np.trapezoid(np.exp(logs), ends) == pytest.approx(1, abs=1e-8)


def test_uneven_dates_give_back_the_parameters_and_the_textbook_errors():
    random = np.random.default_rng(3)
    days = np.cumsum(random.choice([1, 3, 30, 90], 2500))
    path = cir_path(random, np.diff(days) / 365.25)
    result = fit(columns(date=days_after(days), rate=path))
    found, errors = result.model.short_rate.model_dump(), result.standard_errors
    for name, true in {"mean_reversion": 0.8, "long_run_mean": 0.04, "volatility": 0.08}.items():
        assert abs(found[name] - true) < 3 * errors[name]
    assert errors["volatility"] == pytest.approx(0.08 / np.sqrt(2 * 2500), rel=0.1)
    assert errors["mean_reversion"] == pytest.approx(np.sqrt(2 * 0.8 / result.fit.years), rel=0.15)
    assert (result.fit.verdict, result.warnings) == ("good", [])
    assert found["initial"] == pytest.approx(path[-1])


def test_the_surface_is_the_objective_and_lowest_at_the_estimate(clean):
    surface, rate = clean.fit.surface, clean.model.short_rate
    values = np.array(surface.values)
    i, j = np.unravel_index(values.argmin(), values.shape)
    assert (surface.mean_reversion[i], surface.volatility[j]) == pytest.approx(
        (rate.mean_reversion, rate.volatility)
    )
    corner = Cir(surface.mean_reversion[0], rate.long_run_mean, surface.volatility[-1])
    steps = np.diff([month.toordinal() for month in MONTHS]) / 365.25
    expected = -scipy_law(corner, DECIMAL[:-1], steps).logpdf(DECIMAL[1:]).sum()
    assert values[0, -1] == pytest.approx(expected)


SAME_HISTORY = {
    "decimals": columns(date=MONTHS, rate=DECIMAL),
    "percent signs": columns(date=MONTHS, rate=[f"{rate}%" for rate in PERCENT]),
    "newest first": columns(date=MONTHS[::-1], rate=PERCENT[::-1]),
    "rows twice": columns(date=MONTHS + MONTHS[:9], rate=[*PERCENT, *PERCENT[:9]]),
    "year and month": columns(
        Year=[m.year for m in MONTHS], Month=[m.month for m in MONTHS], TB3=PERCENT
    ),
    "serial days, unnamed": as_csv(
        [("", "TB3"), *zip([m.toordinal() - 693594 for m in MONTHS], PERCENT, strict=True)]
    ),
    "ids and constants": columns(n=range(120), date=MONTHS, places=[2] * 120, TB3=PERCENT),
    "workbook in percent format": as_xlsx(
        [("date", "rate"), *zip(MONTHS, DECIMAL, strict=True)], number_format="0.00%"
    ),
}


@pytest.mark.parametrize("way", SAME_HISTORY)
def test_the_same_history_gives_the_same_model(clean, way):
    assert fit(SAME_HISTORY[way]).model == clean.model


def test_a_gap_without_dates_is_a_longer_step():
    cells = [*PERCENT[:50], "NA", *PERCENT[51:]]
    result = fit(columns(rate=cells), periods_per_year="12")
    assert result.fit.years == pytest.approx(119 / 12)
    assert [(s.reason, s.rows) for s in result.read.skipped] == [("missing_value", [52])]


def test_from_and_to_take_whole_years():
    result = fit(columns(date=MONTHS, rate=PERCENT), **{"from": "2002", "to": "2004"})
    assert (result.read.rows_used, result.read.rows_skipped) == (36, 84)
    assert result.request.model_dump(mode="json") == {"from": "2002-01-01", "to": "2004-12-31"}


def test_negative_rates_lead_to_a_stated_shift():
    file = columns(date=MONTHS, rate=(PERCENT - 4).round(2))
    result = fit(file)
    assert result.model.short_rate.shift == pytest.approx(DECIMAL.min() - 0.05)
    assert "shift_applied" in codes(result)
    ShortRate(**result.model.short_rate.model_dump())
    assert refusal(fit, file, shift=0).pointer == "/shift"


def test_a_given_shift_moves_only_the_levels(clean):
    moved = fit(columns(date=MONTHS, rate=(PERCENT - 4).round(2)), shift="-0.04").model.short_rate
    rate = clean.model.short_rate
    assert (moved.mean_reversion, moved.long_run_mean + 0.04, moved.volatility) == pytest.approx(
        (rate.mean_reversion, rate.long_run_mean, rate.volatility), rel=1e-5
    )


def test_a_rate_that_moves_in_steps_is_a_poor_fit():
    result = fit(columns(date=MONTHS, rate=np.repeat([2, 2.5, 3, 2.75, 2, 1.5], 20)))
    assert result.fit.verdict == "poor"
    assert any("moves in steps" in warning.message for warning in result.warnings)


def test_a_rate_that_only_climbs_is_unidentified():
    result = fit(columns(date=MONTHS, rate=(np.geomspace(1, 9, 120) + PERCENT / 50).round(3)))
    assert "unidentified" in codes(result)
    assert result.model.short_rate.model_dump(exclude_none=True).keys() == {
        "initial",
        "volatility",
        "shift",
    }


def test_a_held_parameter_leaves_the_others_at_their_maximum(clean):
    rate, file = clean.model.short_rate, columns(date=MONTHS, rate=PERCENT)
    for name in ("mean_reversion", "long_run_mean"):
        held = fit(file, **{name: getattr(rate, name)})
        assert held.model.short_rate.model_dump() == pytest.approx(rate.model_dump(), rel=1e-5)
        assert name not in held.standard_errors
    slow = fit(file, mean_reversion=0.05, long_run_mean=0.07)
    assert (slow.model.short_rate.mean_reversion, slow.model.short_rate.long_run_mean) == (
        0.05,
        0.07,
    )
    assert slow.fit.log_likelihood < clean.fit.log_likelihood


def test_a_typing_error_is_pointed_at():
    result = fit(columns(date=MONTHS, rate=[*PERCENT[:60], 43.0, *PERCENT[61:]]))
    assert any("row 62" in w.message for w in result.warnings if w.code == "outlier")


def test_a_mistyped_year_is_pointed_at():
    dates = [*MONTHS[:60], MONTHS[60].replace(year=2050), *MONTHS[61:]]
    result = fit(columns(date=dates, rate=PERCENT))
    assert any("row 62" in w.message for w in result.warnings if w.code == "gap_in_dates")


def test_rates_under_one_are_percent_if_the_file_shows_it():
    low = (PERCENT / 40).round(2)
    assert fit(columns(**{"date": MONTHS, "rate (%)": low})).read.unit == "percent"
    longer = columns(date=MONTHS, rate=[*np.linspace(3, 0.2, 20).round(2), *low[20:]])
    assert fit(longer, **{"from": "2003"}).model.short_rate.initial == pytest.approx(low[-1] / 100)


@pytest.mark.parametrize(
    ("file", "pointer"),
    [
        (columns(date=MONTHS, rate=(PERCENT / 40).round(2)), "/unit"),
        (columns(date=MONTHS, rate=(PERCENT / 8).round(4)), "/unit"),
        (columns(date=MONTHS, rate=[*DECIMAL[:-1], 4.1]), "/unit"),
        (columns(date=MONTHS, rate=100 * PERCENT), "/unit"),
        (columns(date=MONTHS, rate=[*PERCENT[:-1], -99.99]), "/unit"),
        (columns(date=MONTHS, m3=PERCENT, y10=PERCENT + 1), "/column"),
        (columns(date=MONTHS, rate=[2.5] * 120), "/column"),
        (columns(date=MONTHS, rate=[*PERCENT[:100], *["see note"] * 20]), "/column"),
        (columns(date=MONTHS[:3], rate=PERCENT[:3]), "/file"),
        (columns(date=[*MONTHS[:-1], MONTHS[0]], rate=PERCENT), "/date_column"),
        (columns(start=MONTHS, end=month_starts(120, 2001), rate=PERCENT), "/date_column"),
        (columns(rate=PERCENT), "/periods_per_year"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubtful_file_is_refused_at_the_option_that_settles_it(file, pointer):
    assert refusal(fit, file).pointer == pointer


@pytest.mark.parametrize(
    "options",
    [
        {"from": "31/01/2024"},
        {"from": "2024", "to": "2020"},
        {"periods_per_year": "NaN"},
        {"shift": "-1"},
        {"encoding": "base64"},
        {"colum": "rate"},
    ],
)
def test_a_bad_option_is_named(options):
    with pytest.raises(ValidationError) as caught:
        ShortRateOptions(**options)
    assert caught.value.errors()[0]["loc"][0] == next(iter(options))
