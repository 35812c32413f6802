"""Numbers for reading. JSON and CSV keep every digit."""

import math
from collections.abc import Callable, Iterable

ABSENT = "-"

_DIGITS = 5
_PLAIN_SIZES = 1e-4, 1e15


def _fixed(value: float, decimals: int) -> str:
    return f"{value:z,.{max(decimals, 0)}f}"


def _magnitude(value: float) -> int:
    return math.floor(math.log10(abs(value))) if value else 0


def _is_plain(size: float) -> bool:
    return not size or _PLAIN_SIZES[0] <= abs(size) < _PLAIN_SIZES[1]


def aligned(values: Iterable[float | None], digits: int = _DIGITS) -> Callable[[float | None], str]:
    """A format that gives the largest of `values` that many digits, and the rest its decimals."""
    largest = max((abs(value) for value in values if value is not None), default=0.0)

    def write(value: float | None) -> str:
        if value is None:
            return ABSENT
        if not _is_plain(largest):
            return f"{value:z.{digits}g}"
        return _fixed(value, digits - 1 - _magnitude(largest))

    return write


def number(value: float | None, digits: int = _DIGITS) -> str:
    return aligned([value], digits)(value)


def plain(value: float) -> str:
    """For an input, without trailing zeros."""
    return f"{value:z,.12g}"


def counted(count: float, noun: str) -> str:
    return f"{plain(count)} {noun}{'' if count == 1 else 's'}"
