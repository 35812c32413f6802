import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver_core.reports.comparison import estimated, probability
from solver_core.reports.numbers import Money, chance, listed, percent, significant, years
from solver_core.simulation.results import Estimate


@pytest.mark.parametrize(
    ("reference", "amount", "text"),
    [
        (1, -5.42409, "−5.424"),
        (1, -1e-9, "0.000"),
        (1, None, "n/a"),
        (0, 0.5, "0.500"),
        (1000, 1620.54, "1,621"),
        (2.5e6, 1.25e7, "12.500 m"),
        (2.5e9, 6.415e8, "0.641 bn"),
        (0.002, 0.00123456, "0.001235"),
        (1e-7, 1.118e-7, "111.8e−9"),
        (1, 3e20, "3.000e+20"),
    ],
)
def test_amounts_share_the_unit_and_decimals_of_the_reference(reference, amount, text):
    assert Money.fitting(reference)(amount) == text


@given(st.floats(-29, 29), st.floats(-3, 3))
def test_an_amount_reads_back_to_four_digits_of_the_reference(power, ratio):
    reference = 10**power
    text = Money.fitting(reference)(ratio * reference).replace("−", "-").replace(",", "")
    for suffix, exponent in ((" m", "e6"), (" bn", "e9"), (" tn", "e12")):
        text = text.replace(suffix, exponent)
    assert float(text) == pytest.approx(ratio * reference, abs=5.01e-4 * reference)


@pytest.mark.parametrize(
    ("write", "value", "error", "shown"),
    [
        (lambda found: estimated(found, Money.fitting(1000)), 3.94, 0.21, "3.9 ± 0.4"),
        (estimated, 0.62003, 0.00002, "0.62003 ± 0.00004"),
        (estimated, -3e-42, 1e-44, "−3.000e−42 ± 0.020e−42"),
        (estimated, 1.5, None, "1.500 unreliable"),
        (probability, 0.25, 0.004, "25.0% ± 0.8%"),
        (probability, 0.0002, 0.0001, "0.02% ± 0.02%"),
        (probability, 0.99996, 0.00002, "over 99.9% "),
        (probability, 0.0, 0.0, "0% no path"),
    ],
)
def test_a_margin_is_two_standard_errors_and_does_not_round_to_zero(write, value, error, shown):
    cell = write(Estimate(value=value, standard_error=error))
    assert f"{cell.text} {cell.remark}" == shown


def test_an_axis_names_its_unit():
    assert Money.fitting(1).axis("Surplus") == "Surplus (money units)"
    assert (Money.fitting(3e9).axis("Surplus"), Money.fitting(3e9).unit) == (
        "Surplus (billions)",
        1e9,
    )


@pytest.mark.parametrize(
    ("probability", "text"),
    [
        (0, "0%"),
        (1e-7, "under 0.01%"),
        (0.0012, "0.12%"),
        (0.25, "25.0%"),
        (0.99996, "over 99.9%"),
        (1, "100%"),
    ],
)
def test_a_chance_is_never_rounded_to_impossible_or_certain(probability, text):
    assert chance(probability) == text


def test_words():
    assert [percent(0.07), significant(-12345.6), years(1), years(2.5)] == [
        "7%",
        "−12,300",
        "1 year",
        "2.5 years",
    ]
    assert [listed(list("abc"[:n])) for n in (1, 2, 3)] == ["a", "a and b", "a, b and c"]
