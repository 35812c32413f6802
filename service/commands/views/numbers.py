"""Numbers for reading. JSON and CSV keep every digit."""

import math
from collections.abc import Callable, Iterable, Mapping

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


def with_error(value: float | None, error: float | None, unit: str = "") -> str:
    """Both are rounded at the error's second digit, or at the value's sixth if that comes first."""
    if value is None:
        return ABSENT
    if not error:
        return number(value) + unit
    error = float(f"{error:.2g}")
    if not _is_plain(size := max(abs(value), error)):
        return f"{value:z.{_DIGITS}g}{unit} ± {error:.2g}{unit}"
    decimals = max(min(1 - _magnitude(error), _DIGITS - _magnitude(size)), 0)
    return f"{_fixed(value, decimals)}{unit} ± {_fixed(max(error, 10**-decimals), decimals)}{unit}"


def estimate(found: Mapping[str, float | None]) -> str:
    return with_error(found["value"], found["standard_error"])


def percentage(found: Mapping[str, float | None]) -> str:
    value, error = found["value"], found["standard_error"]
    if value is None or not error:
        return ABSENT if value is None else f"{100 * value:.4g}%"
    return with_error(100 * value, 100 * error, "%")


def counted(count: float, noun: str) -> str:
    return f"{plain(count)} {noun}{'' if count == 1 else 's'}"
