import re
from pathlib import Path

import pytest

from solver_core.studies import reproduce

PAGE = Path(__file__).parents[2] / "docs" / "reproduction.md"
NUMBER = re.compile(r"-?\d+\.\d+(?:e-\d+)?")


def table_rows(markdown):
    return [line for line in markdown.splitlines() if line.startswith("|")]


def test_the_docs_page_holds_todays_tables():
    for shown, computed in zip(table_rows(PAGE.read_text()), table_rows(reproduce()), strict=True):
        assert NUMBER.sub("#", shown) == NUMBER.sub("#", computed)
        for old, new in zip(NUMBER.findall(shown), NUMBER.findall(computed), strict=True):
            # Another processor may round the last digit the other way.
            digits, _, exponent = old.partition("e")
            last_digit = 10.0 ** (int(exponent or 0) - len(digits.split(".")[1]))
            assert float(old) == pytest.approx(float(new), abs=1.01 * last_digit)
