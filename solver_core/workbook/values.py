"""A cell as the value of a field. What is of the wrong kind is left for the model to refuse."""

import json
import math
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from solver_core.tables.cells import Cell, Percentage, as_text, folded, quoted
from solver_core.tables.date_spellings import spell_date
from solver_core.tables.hidden import NOT_CALCULATED
from solver_core.tables.number_spellings import NumberSpelling, spell_number
from solver_core.workbook.layout import Item

_FAILURES = "#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!"
_TRUTH = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}


def as_name(cell: Cell) -> str:
    """A name must match another file's, however each stores its accents and spaces."""
    return unicodedata.normalize("NFC", as_text(cell)).replace("\xa0", " ")


class Values:
    """The numbers that were saved as text decide together between 1.234 and 1,234."""

    def __init__(self, numbers: Sequence[Cell]) -> None:
        spelt = [found for c in numbers if isinstance(c, str) and (found := spell_number(c))]
        self._has_point = any(math.isnan(found.with_comma) for found in spelt)
        self._has_comma = any(math.isnan(found.with_point) for found in spelt)
        self._currencies = sorted({found.unit.upper() for found in spelt} - {"", "%"})

    def of(self, cell: Cell, item: Item) -> Any:
        """Raises a ValueError that is fit to show."""
        if cell in _FAILURES:
            raise ValueError("The formula gives an error. Mend it, or type the value.")
        if cell == NOT_CALCULATED:
            raise ValueError("The formula has no saved result. Open the workbook and save it.")
        if item.holds is date:
            return _date(cell)
        text = as_name(cell)
        if item.holds is dict:
            with suppress(ValueError, RecursionError):
                return json.loads(text)
            raise ValueError(f"{quoted(cell)} is not JSON. {item.hint}")
        if item.holds is bool:
            if folded(text) not in _TRUTH:
                raise ValueError(f"{quoted(cell)} is not a choice here. Give yes or no.")
            return _TRUTH[folded(text)]
        if item.holds is float and (number := self._number(cell, item)) is not None:
            return number
        return next((choice for choice in item.choices if folded(choice) == folded(text)), text)

    def _number(self, cell: Cell, item: Item) -> float | str | None:
        if isinstance(cell, Percentage):
            return float(cell) if item.is_rate else as_text(cell)
        if isinstance(cell, float):
            return int(cell) if cell.is_integer() and abs(cell) < 2**53 else cell
        if not isinstance(cell, str) or not (spelling := spell_number(cell)):
            return None
        if cell.isdecimal():
            # A long seed has more digits than a float holds.
            return int(cell)
        value = self._with_mark(cell, spelling)
        if spelling.unit == "%":
            # Anywhere else it stays a percentage, for the model to refuse.
            return float(Decimal(repr(value)).scaleb(-2)) if item.is_rate else f"{value:.15g}%"
        if spelling.unit and (not item.unit.startswith("money") or len(self._currencies) > 1):
            raise ValueError(
                f"{quoted(cell)} has a currency. Give the number alone, and all money in one unit."
            )
        return value

    def _with_mark(self, cell: str, spelling: NumberSpelling) -> float:
        point, comma, _ = spelling
        if math.isnan(point) or math.isnan(comma) or point == comma:
            return comma if math.isnan(point) else point
        if self._has_point == self._has_comma:
            raise ValueError(
                f"The text {quoted(cell)} may mean {point:.15g} or {comma:.15g}. Enter it as a "
                "number, not as text."
            )
        return point if self._has_point else comma


def _date(cell: Cell) -> str:
    if isinstance(cell, datetime):
        return cell.date().isoformat()
    days = set()
    if (spelt := spell_date(as_text(cell))) and spelt.period == "day":
        a, b, c = spelt[:3]
        for year, month, day in [(c, b, a), (c, a, b)] if spelt.order_is_open else [(a, b, c)]:
            with suppress(ValueError):
                days.add(date(year, month, day))
    if len(days) != 1 or min(days).year < 100:
        raise ValueError(f"{quoted(cell)} is not plainly one day. Give it as in 2026-12-31.")
    return days.pop().isoformat()
