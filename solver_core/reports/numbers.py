"""Numbers as a reader sees them."""

import math
from dataclasses import dataclass
from typing import Self

MISSING = "n/a"
MARGIN_ERRORS = 2
"""A margin, shown as ±, is this many standard errors: about 95% confidence."""

_UNIT_WORDS = {6: (" m", "millions"), 9: (" bn", "billions"), 12: (" tn", "trillions")}
_PLAIN_POWERS = range(-4, 6)
_SHOWN_DIGITS = 4
_MOST_EXTRA_DECIMALS = 3


def _power_of_ten(value: float) -> int:
    return math.floor(math.log10(abs(value))) if value else 0


def _with_minus(text: str) -> str:
    return text.replace("-", "−")


def fixed(value: float, decimals: int) -> str:
    return _with_minus(f"{value:z,.{decimals}f}" if abs(value) < 1e12 else f"{value:.3e}")


def significant(value: float | None, digits: int = 3) -> str:
    """At most that many digits, with no exponent at ordinary sizes."""
    if value is None:
        return MISSING
    rounded = float(f"{value:.{digits}g}")
    return _with_minus(f"{rounded:z,.15g}")


def percent(share: float, digits: int = 3) -> str:
    return f"{significant(100 * share, digits)}%"


def chance(probability: float) -> str:
    """Never rounds a possible event to an impossible or a certain one."""
    if 0 < probability < 1e-4:
        return "under 0.01%"
    if 0.999 < probability < 1:
        return "over 99.9%"
    if 0.01 <= probability < 1:
        return f"{fixed(100 * probability, 1)}%"
    return percent(probability, 2)


def to_margin(value: float | None, error: float | None) -> str:
    """A pure number, to the second digit of its margin."""
    if value is None or not error or not 1e-3 < abs(value) < 1e6:
        return significant(value, _SHOWN_DIGITS)
    return fixed(value, min(max(1 - _power_of_ten(MARGIN_ERRORS * error), 0), 8))


def years(count: float) -> str:
    text = significant(count, 4)
    return f"{text} year" if text == "1" else f"{text} years"


def listed(words: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


@dataclass(frozen=True)
class Money:
    """Writes all of a report's amounts in one unit and to the same decimal place."""

    power: int
    decimals: int

    @classmethod
    def fitting(cls, *amounts: float | None) -> Self:
        """The format that gives the largest of the amounts four digits."""
        size = _power_of_ten(max((abs(amount or 0) for amount in amounts), default=0))
        power = 0 if size in _PLAIN_POWERS else 3 * (size // 3)
        return cls(power, max(_SHOWN_DIGITS - 1 - (size - power), 0))

    @property
    def unit(self) -> float:
        return 10.0**self.power

    @property
    def resolution(self) -> float:
        """The smallest amount that `margin` can show."""
        return self.unit / 10.0 ** (self.decimals + _MOST_EXTRA_DECIMALS)

    def __call__(self, amount: float | None, error: float | None = None) -> str:
        """With its standard error, an amount has as many decimals as its margin needs."""
        if amount is None:
            return MISSING
        decimals = self.decimals
        if error:
            needed = -_power_of_ten(MARGIN_ERRORS * error / self.unit)
            decimals = min(max(decimals, needed), decimals + _MOST_EXTRA_DECIMALS)
        return fixed(amount / self.unit, decimals) + self._words()[0]

    def small(self, amount: float) -> str:
        """With more decimals if the amount would otherwise round to zero."""
        return self(amount, abs(amount) / MARGIN_ERRORS)

    def margin(self, error: float) -> str:
        return f"± {self(MARGIN_ERRORS * error, error)}"

    def axis(self, quantity: str) -> str:
        """The label of an axis whose values were divided by `unit`."""
        return f"{quantity} ({self._words()[1]})"

    def _words(self) -> tuple[str, str]:
        if self.power == 0:
            return "", "money units"
        exponent = _with_minus(f"e{self.power}")
        return _UNIT_WORDS.get(self.power, (exponent, f"1{exponent} money units"))
