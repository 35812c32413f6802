from datetime import date

import numpy as np
import pytest
from scipy import stats

from solver_core.calibration import ClaimsOptions, calibrate_claims, claims
from solver_core.model.balance_sheet import Line
from tests.calibration.samples import codes, columns, days_after, month_starts, refusal

RANDOM = np.random.default_rng(1)
AMOUNTS = RANDOM.lognormal(7, 1.2, 400).round(2)
DAYS = days_after([0, *np.sort(RANDOM.integers(0, 1461, 398)), 1460])
LISTING = columns(date=DAYS, amount=AMOUNTS)
LAWS = {
    "gamma": (stats.gamma(2.5, scale=40), {"shape": 2.5, "rate": 1 / 40}),
    "lognormal": (stats.lognorm(0.9, scale=np.exp(4)), {"log_mean": 4, "log_sd": 0.9}),
    "generalized_pareto": (stats.genpareto(0.4, scale=70), {"shape": 0.4, "scale": 70}),
}


def fit(file, **options):
    return calibrate_claims(file, ClaimsOptions(**options))


def by_kind(result):
    return {law.kind: law for law in result.fit.laws}


def size_of(fitted):
    return fitted.model.liabilities.claim_size


@pytest.mark.parametrize("kind", LAWS)
def test_the_true_law_ranks_first_with_its_parameters(kind):
    law, parameters = LAWS[kind]
    result = fit(columns(amount=law.rvs(3000, random_state=2)), exposure_years=10)
    assert [entry.aic for entry in result.fit.laws] == sorted(e.aic for e in result.fit.laws)
    assert result.fit.law == result.fit.laws[0].kind == kind
    for name, true in parameters.items():
        assert abs(getattr(size_of(result), name) - true) < 3 * result.standard_errors[name]
    assert result.model.liabilities.claim_intensity == 300
    assert ("heavy_tail" in codes(result)) == (kind != "gamma")


@pytest.mark.parametrize(
    ("kind", "family"),
    [
        ("exponential", stats.expon),
        ("gamma", stats.gamma),
        ("lognormal", stats.lognorm),
        ("generalized_pareto", stats.genpareto),
    ],
)
def test_each_law_matches_scipys_fit(kind, family):
    parameters = family.fit(AMOUNTS, floc=0)
    law, found = family(*parameters), by_kind(fit(LISTING))[kind]
    expected = 2 * (len(parameters) - 1) - 2 * law.logpdf(AMOUNTS).sum()
    assert found.aic == pytest.approx(expected, abs=1e-4)
    assert found.ks_statistic == pytest.approx(stats.kstest(AMOUNTS, law.cdf).statistic, abs=1e-4)


def test_standard_errors_match_their_closed_forms():
    result = fit(LISTING)
    log_sd = np.log(AMOUNTS).std()
    assert result.standard_errors == pytest.approx(
        {"claim_intensity": 5, "log_mean": log_sd / 20, "log_sd": log_sd / np.sqrt(800)}, rel=1e-4
    )


@pytest.mark.parametrize("kind", ["gamma", "lognormal"])
def test_a_threshold_is_a_truncation_and_the_frequency_counts_the_unseen(kind):
    law, parameters = LAWS[kind]
    amounts = law.rvs(5000, random_state=3)
    file = columns(amount=amounts[amounts >= 50])
    result = fit(file, threshold=50, exposure_years=10, law=kind)
    found = size_of(result).model_dump() | result.model.liabilities.model_dump()
    for name, true in (parameters | {"claim_intensity": 500}).items():
        assert abs(found[name] - true) < 3 * result.standard_errors[name]
    assert "claims_below_threshold" in codes(result)


def test_every_law_expects_the_reported_number_of_claims():
    result = fit(LISTING, threshold="1000")
    assert result.read.rows_used == (AMOUNTS >= 1000).sum()
    fragments = [law.model.liabilities for law in result.fit.laws if law.model]
    assert len(fragments) >= 3
    for fitted in fragments:
        share = np.exp(fitted.claim_size.log_survival(np.array([1000.0]))[0])
        assert fitted.claim_intensity * share == pytest.approx(result.read.rows_used / 4)


@pytest.mark.parametrize("unit", [1e-9, 20_000, 1e15])
def test_another_unit_of_money_gives_the_same_fit_rescaled(unit):
    plain = by_kind(fit(LISTING))
    for kind, law in by_kind(fit(columns(date=DAYS, amount=unit * AMOUNTS))).items():
        assert size_of(law).mean() == pytest.approx(unit * size_of(plain[kind]).mean(), rel=1e-5)
        assert law.aic == pytest.approx(plain[kind].aic + 800 * np.log(unit), abs=1e-6)


def test_zero_negative_and_missing_amounts_are_left_out_and_counted():
    result = fit(columns(date=DAYS + DAYS[:4], amount=[*AMOUNTS, 0, -20, "(5.50)", ""]))
    assert result.model == fit(LISTING).model
    skipped = {rows.reason: rows.count for rows in result.read.skipped}
    assert (skipped, result.read.rows_skipped) == ({"missing_value": 1, "not_positive": 3}, 4)


def test_a_total_without_a_label_is_not_a_claim():
    result = fit(columns(amount=[*AMOUNTS, AMOUNTS.sum()]))
    assert (result.read.rows_used, "total_row" in codes(result)) == (400, True)


@pytest.mark.parametrize(
    ("dates", "options", "years"),
    [
        (DAYS, {}, 4),
        (DAYS, {"exposure_years": "8"}, 8),
        (DAYS, {"from": "1999-12-22", "to": "2003"}, 1471 / 365.25),
        (DAYS, {"from": "1900"}, 4),
        ([f"{day:%Y-%m}" for day in DAYS], {}, 4),
        ([day.year for day in DAYS], {}, 4),
        ([date(day.year, 12, 31) for day in DAYS], {}, 4),
        (month_starts(48) * 8 + month_starts(16), {}, 4),
    ],
)
def test_the_frequency_is_over_the_period_covered(dates, options, years):
    result = fit(columns(date=dates, amount=AMOUNTS), **options)
    assert result.model.liabilities.claim_intensity == pytest.approx(400 / years)


def test_a_month_column_without_months_leaves_the_years():
    result = fit(columns(year=[day.year for day in DAYS], month=[0] * 400, amount=AMOUNTS))
    assert (result.read.date_column, result.fit.exposure_years) == ("year", 4)


def test_a_period_counts_only_its_own_claims():
    result = fit(LISTING, **{"from": "2001", "to": "2001"})
    count = sum(day.year == 2001 for day in DAYS)
    assert result.model.liabilities.claim_intensity == pytest.approx(count * 365.25 / 365)


def test_without_dates_only_the_size_is_fitted():
    result = fit(columns(amount=AMOUNTS))
    assert result.model.model_dump()["liabilities"].keys() == {"claim_size"}
    assert "no_exposure" in codes(result)


def test_the_loss_date_and_the_amount_are_found_among_other_columns():
    named = {"Claim no": RANDOM.permutation(400) + 9000, "Reported": DAYS[::-1], "Loss date": DAYS}
    result = fit(columns(**named, Age=RANDOM.integers(18, 90, 400), Amount=AMOUNTS))
    assert (result.read.date_column, result.read.column) == ("Loss date", "Amount")


def test_a_line_gets_its_own_claims():
    rows = {"date": DAYS + DAYS, "lob": ["Motor"] * 400 + ["Fire"] * 400}
    result = fit(columns(**rows, amount=[*AMOUNTS, *9 * AMOUNTS]), line="motor")
    ((part, (line,)),) = result.model.model_dump().items()
    assert (part, line) == (
        "lines",
        {"name": "motor", **fit(LISTING).model.liabilities.model_dump()},
    )
    Line(**line, claim_limit=1e6)
    assert "several_lines" in codes(fit(columns(**rows, amount=[*AMOUNTS] * 2), line="cars"))


def test_a_pareto_tail_is_given_with_its_index():
    amounts = stats.pareto(2.5).rvs(5000, random_state=1)
    result = fit(columns(amount=amounts), threshold=1, law="generalized_pareto")
    (warning,) = [warning for warning in result.warnings if warning.code == "heavy_tail"]
    index = float(warning.message.partition("index α of ")[2].partition(")")[0])
    assert index == pytest.approx(2.5, rel=0.1)


def test_where_no_law_is_identified_the_empirical_one_is_offered():
    file = columns(amount=[1318, 1135, 1020, 1008, 1407, 1456])
    assert str(refusal(fit, file, threshold=1000, law="gamma")).endswith("Set law to empirical.")


def test_payments_on_one_claim_are_warned_of():
    assert "repeated_claims" in codes(fit(columns(claim_id=np.arange(400) // 2, amount=AMOUNTS)))
    assert "repeated_claims" not in codes(fit(columns(claim_id=range(400), amount=AMOUNTS)))


def test_the_empirical_law_is_the_amounts_or_keeps_their_mean(monkeypatch):
    assert size_of(fit(LISTING, law="empirical")).amounts == sorted(AMOUNTS)
    monkeypatch.setattr(claims, "MAX_EMPIRICAL_AMOUNTS", 150)
    grouped = size_of(fit(LISTING, law="empirical"))
    assert (len(grouped.amounts), grouped.mean()) == (150, pytest.approx(AMOUNTS.mean()))


@pytest.mark.parametrize(
    ("dates", "amounts", "code"),
    [
        (DAYS, 1000 + AMOUNTS / 3, "threshold_suspected"),
        (DAYS, np.minimum(AMOUNTS, 5000), "limit_suspected"),
        (days_after(1460 * np.linspace(0, 1, 400) ** 0.4), AMOUNTS, "uneven_frequency"),
        (DAYS[:20], AMOUNTS[:20], "few_claims"),
        (DAYS, [*AMOUNTS[:-1], ""], "amounts_missing"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_listing_that_misleads_is_warned_of(dates, amounts, code):
    assert code in codes(fit(columns(date=dates, amount=amounts)))
    assert code not in codes(fit(LISTING))


@pytest.mark.parametrize(
    ("file", "options", "pointer"),
    [
        (columns(paid=AMOUNTS, reserve=AMOUNTS[::-1]), {}, "/column"),
        (columns(amount=[250.5] * 20), {}, "/column"),
        (columns(amount=["$5.50", "€7.25", *AMOUNTS]), {}, "/file"),
        (columns(amount=AMOUNTS[:3]), {}, "/file"),
        (columns(amount=-AMOUNTS), {}, "/column"),
        (columns(opened=DAYS, closed=DAYS[::-1], amount=AMOUNTS), {}, "/date_column"),
        (columns(amount=AMOUNTS), {"from": "2001"}, "/from"),
        (LISTING, {"to": "1990"}, "/to"),
        (columns(date=[date(1901, 5, 5), *DAYS[1:]], amount=AMOUNTS), {}, "/exposure_years"),
        (LISTING, {"threshold": 1e9}, "/threshold"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubtful_listing_is_refused_at_the_option_that_settles_it(file, options, pointer):
    assert refusal(fit, file, **options).pointer == pointer
