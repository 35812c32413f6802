from datetime import date

import numpy as np
import pytest

from solver_core.calibration import TriangleOptions, calibrate_triangle
from solver_core.model.balance_sheet import Line
from tests.calibration.samples import as_csv, as_xlsx, codes, columns, refusal

FACTORS = np.array([2.4, 1.5, 1.2, 1.1, 1.04, 1.02, 1.002])
SIGMAS = np.array([6, 3, 2, 1, 0.5, 0.3, 0.1])
AGES = FACTORS.size + 1
YEARS = range(2017, 2017 + AGES)


def mack_squares(random, count, origins=AGES):
    """Draws from Mack's model."""
    squares = [random.uniform(800, 1200, (count, origins))]
    for factor, sigma in zip(FACTORS, SIGMAS, strict=True):
        squares.append(random.normal(factor * squares[-1], sigma * np.sqrt(squares[-1])))
    return np.stack(squares, axis=-1)


SQUARE = mack_squares(np.random.default_rng(1), 1)[0].round()
ROWS = [SQUARE[i, : AGES - i].tolist() for i in range(AGES)]
CELLS = [(year, k + 1, c) for year, row in zip(YEARS, ROWS, strict=True) for k, c in enumerate(row)]
STEPS = [np.diff(row, prepend=0).tolist() for row in ROWS]
LAGS = range(1, AGES + 1)
LATER = ["At end of accident year", "One year later", *(f"{n} years later" for n in range(2, AGES))]


def fit(file, **options):
    return calibrate_triangle(file, TriangleOptions(**options))


def table(header=LAGS, origins=YEARS, rows=ROWS, corner="Accident year", pad=""):
    body = [
        (o, *row, *[pad] * (len(header) - len(row))) for o, row in zip(origins, rows, strict=True)
    ]
    return [(corner, *header), *body]


def wide(*arguments, **keywords):
    return as_csv(table(*arguments, **keywords))


def long(development, header=("origin", "dev", "paid")):
    return as_csv([header, *((year, development(year, lag), c) for year, lag, c in CELLS)])


@pytest.fixture(scope="module")
def clean():
    return fit(wide(), line="motor")


def test_a_small_triangle_by_hand():
    rows = [[100, 150, 165], [200, 330], [300]]
    result = fit(wide([1, 2, 3], [2022, 2023, 2024], rows), line="fire")
    assert result.fit.factors == pytest.approx([1.6, 1.1])
    (line,) = result.model.model_dump()["lines"]
    assert Line(**line).reserves.payments == pytest.approx([33 + 180, 48])
    assert (line["name"], result.fit.valuation_date) == ("fire", date(2024, 12, 31))
    assert line["reserves"]["volatility"] == pytest.approx(result.fit.one_year_standard_error / 261)


def ultimate(squares, diagonals):
    """The chain ladder once more, on many squares that are known up to so many diagonals."""
    forecast = squares.copy()
    for age in range(AGES - 1):
        seen = diagonals - age - 1
        factor = squares[:, :seen, age + 1].sum(1) / squares[:, :seen, age].sum(1)
        forecast[:, seen:, age + 1] = factor[:, None] * forecast[:, seen:, age]
    return forecast[:, :, -1].sum(1)


@pytest.mark.parametrize("per_year", [1, 4])
def test_the_standard_errors_match_the_scatter_of_reserving_again(per_year):
    origins = 16
    squares = mack_squares(np.random.default_rng(2), 4000, origins)
    today = ultimate(squares, origins)
    stated = [
        fit(
            wide(LAGS, range(origins), [row[: origins - i] for i, row in enumerate(square)]),
            periods_per_year=per_year,
        ).fit
        for square in squares[:40]
    ]
    for name, diagonals in ("one_year", origins + per_year), ("mack", 99):
        errors = np.array([getattr(found, f"{name}_standard_error") for found in stated])
        scatter = np.std(ultimate(squares, diagonals) - today)
        assert np.sqrt(np.mean(errors**2)) == pytest.approx(scatter, rel=0.07)


SAME_TRIANGLE = {
    "months": wide(range(12, 97, 12)),
    "months in words": wide([f"{12 * lag} months" for lag in LAGS]),
    "spans of months": wide([f"{12 * lag - 12}-{12 * lag}" for lag in LAGS]),
    "months with exponents": wide([f"{12 * lag:.1E}" for lag in LAGS]),
    "lags from zero": wide(range(AGES)),
    "no corner": wide(corner=""),
    "named origins": wide(origins=[f"AY{year}" for year in YEARS]),
    "fiscal origins": wide(origins=[f"{year}/{year % 100 + 1}" for year in YEARS]),
    "origins by their last day": wide(origins=[date(year, 12, 31) for year in YEARS]),
    "counted origins": wide(origins=LAGS, corner="AY"),
    "newest first": wide(origins=YEARS[::-1], rows=ROWS[::-1]),
    "incremental": wide(rows=STEPS),
    "zeros for the future": wide(pad=0),
    "incremental with zeros for the future": wide(rows=STEPS, pad=0),
    "calendar years across": wide(YEARS, rows=[[""] * i + row for i, row in enumerate(ROWS)]),
    "transposed": wide(YEARS, LAGS, [SQUARE[: AGES - k, k] for k in range(AGES)], "Lag"),
    "premiums beside": as_csv(
        [
            (r[0], n or "Premium", *r[1:])
            for n, r in zip([0, *range(5000, 5800, 100)], table(), strict=True)
        ]
    ),
    "a total and link ratios below": as_csv(
        [*table(), ("Total", 9000), (), ("Ratios",), *table(rows=[[1.5] * len(r) for r in ROWS])]
    ),
    "as in an annual report": wide(YEARS, LATER, [SQUARE[: AGES - k, k] for k in range(AGES)]),
    "a row for prior years": as_csv([table()[0], ("Prior", *range(5000, 5800, 100)), *table()[1:]]),
    "as in Schedule P": wide(YEARS, rows=[["XXX"] * i + row for i, row in enumerate(ROWS)]),
    "as in Solvency II's template": wide(
        [*range(AGES), "Sum of years"],
        [f"N-{AGES - lag}".removesuffix("-0") for lag in LAGS],
        [[*row, *[""] * i, sum(row)] for i, row in enumerate(STEPS)],
        "Year",
    ),
    "workbook": as_xlsx([("Paid claims",), (), *table(pad=None)]),
    "long": long(lambda year, lag: lag),
    "long in months": long(lambda year, lag: 12 * lag),
    "long in calendar years": long(lambda year, lag: year + lag - 1),
    "long by valuation date": long(lambda year, lag: date(year + lag - 1, 12, 31)),
    "one line of two": as_csv(
        [
            ("lob", "origin", "dev", "paid"),
            *(("Fire", year, lag, c + 5) for year, lag, c in CELLS),
            *(("Motor", *cell) for cell in CELLS),
        ]
    ),
}


@pytest.mark.parametrize("way", SAME_TRIANGLE)
def test_the_same_triangle_gives_the_same_reserves(clean, way):
    assert fit(SAME_TRIANGLE[way], line="motor").model == clean.model


def test_a_title_that_speaks_of_other_than_paid_claims_is_heeded():
    assert refusal(fit, b"Paid loss ratios\n" + wide()).pointer == "/basis"
    assert fit(b"Estimate of ultimate claims\n" + wide()).fit.basis == "incurred"
    assert "money_scaled" in codes(fit(b"Paid, in thousands\n" + wide()))


def test_one_of_several_triangles_is_asked_for(clean):
    file = SAME_TRIANGLE["one line of two"]
    assert '"lob=Fire", "lob=Motor"' in str(refusal(fit, file))
    assert fit(file, select="lob=motor", line="cars").fit == clean.fit
    assert refusal(fit, file, select="lob=marine").pointer == "/select"


def test_a_listing_of_payments_is_added_up(clean):
    rows = [
        (date(year, month, 9), date(year + k, month + 2, 20), paid / 2)
        for year, row in zip(YEARS, STEPS, strict=True)
        for k, paid in enumerate(row)
        for month in (3, 8)
    ]
    file = as_csv([("Accident date", "Payment date", "Paid"), *rows])
    assert fit(file, line="motor", amounts="incremental", periods_per_year=1).model == clean.model


def test_a_square_is_cut_at_the_valuation_date_and_compared_with_what_followed(clean):
    file = wide(rows=SQUARE)
    assert refusal(fit, file).pointer == "/valuation_date"
    result = fit(file, valuation_date="2024", line="motor")
    assert result.model == clean.model
    later = [np.diff(SQUARE)[::-1].diagonal(year).sum() for year in range(AGES - 1)]
    assert result.fit.actual_so_far == pytest.approx(later)
    counted = fit(wide(origins=LAGS, rows=SQUARE), first_origin=2017, valuation_date="2024-12-31")
    assert counted.fit.reserve == clean.fit.reserve


@pytest.mark.parametrize("header", [LAGS, range(3, 25, 3)])
@pytest.mark.parametrize("form", ["{}Q{}", "{}-{}", "{0}{2:02}"])
def test_quarters_are_paid_by_the_year(clean, header, form):
    quarters = [form.format(2023 + n // 4, n % 4 + 1, n % 4 * 3 + 3) for n in range(AGES)]
    found, yearly = fit(wide(header, quarters, corner="Origin")).fit, clean.fit
    assert found.payments == pytest.approx([sum(yearly.payments[:4]), sum(yearly.payments[4:])])
    assert found.mack_standard_error == pytest.approx(yearly.mack_standard_error)
    assert (found.periods_per_year, found.valuation_date) == (4, date(2024, 12, 31))


def test_an_origin_may_be_a_year_and_a_quarter(clean):
    rows = [(2023 + (year - 2017) // 4, (year - 2017) % 4 + 1, *cell) for year, *cell in CELLS]
    found = fit(as_csv([("accident year", "accident quarter", "lag", "paid"), *rows])).fit
    assert (found.factors, found.periods_per_year) == (clean.fit.factors, 4)


@pytest.mark.parametrize("header", [range(1, 33), range(3, 97, 3)])
def test_yearly_origins_may_develop_by_the_quarter(clean, header):
    rows = [np.interp(np.arange(1, 4 * len(r) + 1) / 4, range(len(r) + 1), [0, *r]) for r in ROWS]
    assert fit(wide(header, rows=rows), line="motor").model == clean.model


def test_own_factors_and_a_tail(clean):
    result = fit(wide(), factors=[None, 1.6], tail=1.05, tail_years=2)
    factors = np.array([clean.fit.factors[0], 1.6, *clean.fit.factors[2:]])
    total = sum(row[-1] * factors[len(row) - 1 :].prod() for row in ROWS)
    assert result.fit.reserve == pytest.approx(1.05 * total - sum(row[-1] for row in ROWS))
    assert sum(result.fit.payments) == pytest.approx(result.fit.reserve)
    assert result.fit.payments[-1] == pytest.approx(0.025 * ROWS[-1][0] * factors.prod())
    assert result.fit.estimated_factors == clean.fit.factors


def test_an_incurred_triangle_gives_no_payments(clean):
    result = fit(long(lambda year, lag: lag, ("origin", "dev", "Incurred")))
    assert (result.fit.reserve, result.fit.payments) == (clean.fit.reserve, None)
    assert (result.model.lines[0].reserves, "no_payment_pattern" in codes(result)) == (None, True)
    assert "paid_assumed" in codes(clean)


def changed(row, age, value, rows=ROWS):
    return [
        [value if (i, k) == (row, age) else c for k, c in enumerate(r)] for i, r in enumerate(rows)
    ]


@pytest.mark.parametrize(("value", "code"), [(0, "zeros_skipped"), ("", "gaps")])
def test_a_zero_or_a_gap_is_left_out_of_its_factor(value, code):
    result = fit(wide(rows=changed(0, 0, value)))
    assert result.fit.factors[0] == pytest.approx(SQUARE[1:-1, 1].sum() / SQUARE[1:-1, 0].sum())
    assert code in codes(result)


@pytest.mark.parametrize("cell", [0, ""])
def test_an_origin_without_claims_is_said_to_have_no_reserve(clean, cell):
    result = fit(wide(rows=changed(AGES - 1, 0, cell)))
    assert result.fit.reserve == pytest.approx(clean.fit.reserve - clean.fit.origins[-1].reserve)
    assert "origins_empty" in codes(result)


def test_recoveries_keep_the_total_and_leave_no_negative_payment():
    result = fit(wide(rows=changed(0, AGES - 1, ROWS[0][-2] - 60)))
    assert min(result.fit.payments) < 0
    reserves = Line(**result.model.lines[0].model_dump()).reserves
    assert sum(reserves.payments) == pytest.approx(result.fit.reserve)
    assert {"negative_increments", "recoveries_netted"} <= codes(result)


@pytest.mark.parametrize(
    ("file", "options", "pointer"),
    [
        (b"Cumulative paid\n" + wide(rows=STEPS), {}, "/amounts"),
        (b"Claim counts\n" + wide(), {}, "/basis"),
        (b"Paid and incurred\n" + wide(), {}, "/basis"),
        (wide(rows=[[0, *row[1:]] for row in ROWS[:-1]] + ROWS[-1:]), {}, "/factors"),
        (wide(), {"factors": [1.1] * AGES}, "/factors"),
        (wide(), {"valuation_date": "2030"}, "/valuation_date"),
        (wide(), {"tail_years": 3}, "/tail_years"),
        (wide(), {"unit": "percent"}, "/unit"),
        (wide(origins=LAGS), {"valuation_date": "2024"}, "/valuation_date"),
        (wide(), {"to": "1990"}, "/from"),
        (wide(["first", *LAGS[1:]]), {}, "/file"),
        (wide(origins=YEARS[:2], rows=ROWS[:2]), {}, "/file"),
        (long(lambda year, lag: lag, ("a", "b", "c")), {}, "/origin_column"),
        (long(lambda year, lag: year + lag - 2), {}, "/development_column"),
        (columns(origin=range(700), dev=[1, 2] * 349 + [3, 4], paid=range(700)), {}, "/file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubtful_triangle_is_refused_at_the_option_that_settles_it(file, options, pointer):
    assert refusal(fit, file, **options).pointer == pointer


@pytest.mark.parametrize("parts", [("Mar", "Jun", "Sep", "Dec"), ("I", "II", "III", "IV")])
def test_a_named_part_of_a_year_is_not_taken_for_the_year(parts, clean):
    origins = [f"{part} {year}" for year in (2023, 2024) for part in parts]
    found = fit(wide(range(3, 25, 3), origins, corner="Origin")).fit
    assert (found.periods_per_year, found.valuation_date) == (4, date(2024, 12, 31))
    assert found.reserve == pytest.approx(clean.fit.reserve)


def test_valuations_named_by_their_month_end_in_that_month():
    found = fit(long(lambda year, lag: f"Jun {year + lag - 1}")).fit
    assert (found.ages[0], found.valuation_date) == (6, date(2024, 6, 30))


@pytest.mark.parametrize(("header", "is_said"), [("cause", True), ("line", False)])
def test_rows_picked_by_a_column_that_is_not_of_lines_are_pointed_out(header, is_said):
    rows = [(name, *cell) for name in ("fire", "storm") for cell in CELLS]
    result = fit(as_csv([(header, "origin", "dev", "paid"), *rows]), line="fire")
    assert ("column_chosen" in codes(result)) == is_said
