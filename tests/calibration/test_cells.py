"""Numbers and dates as people write them."""

import math
from datetime import date, datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver_core.tables import FileFormat, read_dates, read_numbers, read_table
from solver_core.tables.days import to_date
from tests.calibration.samples import as_csv, as_xlsx, days_after, month_starts, refusal


def table_of(cells, delimiter=";", **given_format):
    rows = [("name", "cell"), *(("a", cell) for cell in cells)]
    return read_table(as_csv(rows, delimiter), FileFormat(header_row=1, **given_format))


def numbers(*cells, largest=math.inf, **settings):
    table = table_of(cells, **settings)
    return read_numbers(table, table.columns[1], largest)


def dates(*cells, **settings):
    table = table_of(cells, **settings)
    return read_dates(table, table.columns[1])


def calendar(read):
    return [to_date(day) for day in read.days]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1\u00a0234,5", 1234.5),
        ("1\u202f234", 1234),
        ("1'234.50", 1234.5),
        ("12,34,567.5", 1234567.5),
        ("1.234.567", 1234567),
        ("0,123", 0.123),
        (".5", 0.5),
        ("+2", 2),
        ("−0,5", -0.5),
        ("(1,200.50)", -1200.5),
        ("($12.50)", -12.5),
        ("12,50-", -12.5),
        ("-$5", -5),
        ("US$ 5.25", 5.25),
        ("1.200,50 €", 1200.5),
        ("DKK 1.200,50", 1200.5),
        ("12,5 kr.", 12.5),
        ("4%", 0.04),
        ("4,5 %", 0.045),
        ("1.234E+03", 1234),
        ("1,5e-3", 0.0015),
        ("１２.５", 12.5),
    ],
)
def test_a_spelling_with_one_meaning_is_read(text, value):
    assert numbers(text).values[0] == pytest.approx(value, rel=1e-15)


@pytest.mark.parametrize(
    "text",
    [
        "about 5",
        "1.2m",
        "1,2,3",
        "1.5.2",
        "--5",
        "(5",
        "inf",
        "1e999",
        "1_000",
        "#REF!",
        "5²",
        "2½",
    ],
)
def test_a_doubtful_cell_is_unreadable_and_not_guessed(text):
    read = numbers("1.5", text, "2.5")
    assert read.unreadable.tolist() == [False, True, False]
    assert np.isnan(read.values[1])


@pytest.mark.parametrize("text", ["", ".", "NA", "nd", "n/a", "#N/A", "NaN", "null", "-"])
def test_a_missing_mark_is_missing(text):
    read = numbers("1.5", text, "2.5")
    assert np.isnan(read.values[1])
    assert not read.unreadable.any()


@given(
    st.lists(st.integers(1, 10**12), min_size=1, max_size=8), st.sampled_from([",.", ".,", " ,"])
)
def test_grouped_amounts_come_back(cents, marks):
    texts = [f"{amount / 100:,.2f}".translate(str.maketrans(",.", marks)) for amount in cents]
    assert numbers(*texts).values.tolist() == [amount / 100 for amount in cents]


def test_one_cell_settles_the_mark_for_its_column():
    assert numbers("1.234", "7,5").values.tolist() == [1234, 7.5]
    assert numbers("1.234", "7.5").values.tolist() == [1.234, 7.5]


def test_a_mark_that_nothing_settles_is_asked_for():
    error = refusal(numbers, "1.234", "650")
    assert error.pointer == "/decimal_mark"
    assert '"1.234" in row 2' in str(error)
    assert numbers("1.234", "650", decimal_mark="comma").values.tolist() == [1234, 650]


def test_a_rate_cannot_be_in_the_thousands():
    assert numbers("1,234", "2,500", largest=100, delimiter=",").values.tolist() == [1.234, 2.5]


def test_another_column_settles_the_mark():
    table = read_table(b"paid;share\n1.234;0,5\n2.500;0,25\n")
    assert read_numbers(table, table.columns[0]).values.tolist() == [1234, 2500]


def test_a_comma_separated_file_has_decimal_points_unless_they_look_like_thousands():
    assert numbers("1.234", "2.5", delimiter=",").assumption is None
    grouped = numbers("1,234", "650", delimiter=",")
    assert grouped.values.tolist() == [1234, 650]
    assert "decimal_mark" in grouped.assumption
    assert refusal(numbers, "12.500", "650", delimiter=",").pointer == "/decimal_mark"


@pytest.mark.parametrize(
    "text",
    [
        *("2024-01-31", "2024/1/31", "2024.01.31", "20240131", "31/01/2024", "1/31/2024"),
        *("31.01.24", "1/31/24", "31-01-2024", "31 Jan 2024", "31-JAN-24", "31JAN2024"),
        *("Jan 31, 2024", "January 31st, 2024", "Wed, 31 Jan 2024", "2024-Jan-31"),
        *("31. Januar 2024", "31 janv. 2024", "31 de enero de 2024", "2024年1月31日"),
        *("2024-01-31T23:30:00Z", "2024-01-31 00:00:00-05:00", "1/31/2024 11:59 PM", "45322"),
    ],
)
def test_a_date_is_read_however_it_is_spelled(text):
    assert calendar(dates(text)) == [date(2024, 1, 31)]


@pytest.mark.parametrize(
    ("text", "period"),
    [
        *((text, "month") for text in ("2024-04", "04/2024", "2024M04", "Apr 2024", "Apr-24")),
        ("202404", "month"),
        ("1711929600", "day"),
        ("2024Q2", "quarter"),
        ("Q2 2024", "quarter"),
    ],
)
def test_a_period_stands_as_its_first_day(text, period):
    read = dates(text)
    assert (calendar(read), read.period) == ([date(2024, 4, 1)], period)


def test_a_years_fraction_is_a_month_only_if_every_fraction_is():
    assert [day.month for day in calendar(dates("2000.09", "2000.1", "2000.11"))] == [9, 10, 11]
    assert [day.month for day in calendar(dates("2000.1", "2000.5", "2000.75"))] == [2, 7, 9]


def test_a_day_that_does_not_exist_is_unreadable():
    assert dates("2023-02-28", "2023-02-29", "2024-02-29").unreadable.tolist() == [0, 1, 0]


def test_two_digit_years_form_one_unbroken_run():
    assert [day.year for day in calendar(dates("1/31/54", "1/31/90", "1/31/05", "1/31/24"))] == [
        *(1954, 1990, 2005, 2024)
    ]
    assert [day.year for day in calendar(dates("Dec-46", "Dec-70", "Dec-91"))] == [1946, 1970, 1991]


def test_one_date_settles_the_order_for_its_column():
    assert calendar(dates("01/02/2024", "13/02/2024"))[0] == date(2024, 2, 1)
    assert calendar(dates("01/02/2024", "02/13/2024"))[0] == date(2024, 1, 2)


def test_an_order_that_nothing_settles_is_asked_for():
    cells = ("01/02/2024", "03/04/2024", "05/06/2024")
    error = refusal(dates, *cells)
    assert error.pointer == "/date_order"
    assert "day_first" in str(error)
    assert calendar(dates(*cells, date_order="month_first"))[0] == date(2024, 1, 2)


def test_mixed_orders_are_refused_with_both_rows():
    message = str(refusal(dates, "13/02/2024", "02/14/2024"))
    assert "row 2" in message
    assert "row 3" in message


@pytest.mark.parametrize("style", ["%d/%m/%Y", "%m/%d/%Y"])
def test_month_starts_are_told_by_their_spacing(style):
    months = month_starts(30)
    read = dates(*(month.strftime(style) for month in months))
    assert calendar(read) == months
    assert "date_order" in read.assumption


def test_a_short_year_first_is_told_by_the_order_of_the_rows():
    days = days_after(range(90), date(2015, 1, 1))
    assert calendar(dates(*(f"{day:%y/%m/%d}" for day in days))) == days


def test_dates_that_a_spreadsheet_half_converted_are_refused():
    cells = [datetime(2024, 11, 1), datetime(2024, 12, 1), "13/01/2024", "14/01/2024"]
    table = read_table(as_xlsx([("date", "rate"), *((cell, 1.5) for cell in cells)]))
    assert "swapped" in str(refusal(read_dates, table, table.columns[0]))
