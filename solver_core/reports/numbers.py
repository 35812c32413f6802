"""Numbers as a reader sees them."""

import math
from dataclasses import dataclass, replace
from typing import Self

from solver_core.model.names import listed as listed
from solver_core.simulation.results import MARGIN_ERRORS as MARGIN_ERRORS

MISSING = "n/a"

TIME_AXIS = "Time (years)"
RATE_AXIS = "Short rate (% a year)"

_UNIT_WORDS = {
    -2: ("%", "%"),
    0: ("", "money units"),
    6: (" m", "millions"),
    9: (" bn", "billions"),
    12: (" tn", "trillions"),
}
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


def years(count: float) -> str:
    text = significant(count, 4)
    return f"{text} year" if text == "1" else f"{text} years"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@dataclass(frozen=True)
class Format:
    """Writes numbers in units of 10^power, to the same decimal place. A power of −2 is percent."""

    power: int
    decimals: int

    @classmethod
    def fitting(cls, *values: float | None) -> Self:
        """The format that gives the largest of the values four digits."""
        size = max(_power_of_ten(max((abs(value or 0) for value in values), default=0)), -300)
        power = 0 if size in _PLAIN_POWERS else 3 * (size // 3)
        return cls(power, max(_SHOWN_DIGITS - 1 - (size - power), 0))

    @property
    def unit(self) -> float:
        return 10.0**self.power

    @property
    def resolution(self) -> float:
        """The smallest value that `showing` can show."""
        return self.unit / 10.0 ** (self.decimals + _MOST_EXTRA_DECIMALS)

    def __call__(self, value: float | None) -> str:
        if value is None:
            return MISSING
        return fixed(value / self.unit, self.decimals) + self._words()[0]

    def showing(self, size: float) -> Self:
        """With more decimals if that size, such as a margin's, would otherwise round to zero."""
        if abs(size) < self.resolution:
            return self
        extra = -_power_of_ten(size / self.unit) - self.decimals
        return replace(self, decimals=self.decimals + min(max(extra, 0), _MOST_EXTRA_DECIMALS))

    def small(self, value: float) -> str:
        return self.showing(value)(value)

    def axis(self, quantity: str) -> str:
        """The label of an axis whose amounts were divided by `unit`."""
        return f"{quantity} ({self._words()[1]})"

    def _words(self) -> tuple[str, str]:
        exponent = _with_minus(f"e{self.power}")
        return _UNIT_WORDS.get(self.power, (exponent, f"1{exponent} money units"))


Money = Format
"""The one format in which all of a result's amounts are written."""
PERCENT = Format(-2, 1)
RATE = Format(-2, 2)
YEARS = Format(0, 2)
