"""What one cell can mean as a number, before its column settles the decimal mark."""

import math
import re
import unicodedata
from typing import NamedTuple

_LONGEST = 60
_CURRENCY = (
    r"(?:[A-Z]{0,2}\$|[€£¥₹₽₩₺₪₫฿₴₦元円]|(?i:[dns]?kr\.?|zł|kč|ft|lei|fr\.|rs\.?|руб\.?|euros?"
    r"|usd|eur|gbp|chf|jpy|cny|cad|aud|nzd|dkk|sek|nok|isk|pln|czk|huf|ron|bgn|rub|try|inr|brl"
    r"|mxn|zar|sgd|hkd|krw|ils|aed|sar))"
)
_DECORATED = re.compile(
    rf"(?P<before>[-+(]?) ?(?P<prefix>{_CURRENCY})? ?(?P<inside>[-+(]?) ?"
    r"(?P<digits>[.,]?\d(?:[\d.,' ]*\d)?\.?)(?P<exponent>[eE][-+]?\d+)?"
    rf" ?(?P<closed>\))? ?(?P<suffix>%|{_CURRENCY})? ?(?P<after>[-)]?)",
    re.ASCII,
)
# Matched against the characters before, inside and after: (5), -5, 5- and $-5 are all negative.
_SIGNS = {"": 1, "+": 1, "-": -1, "()": -1}
_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "’": "'"})

_WITH_POINT = re.compile(
    r"(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?"  # or 12,34,567
)
_WITH_COMMA = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d*)?")
_AS_POINT = str.maketrans("", "", ",' ")
_AS_COMMA = str.maketrans(",", ".", ".' ")
_PLAIN = re.compile(r"-?\d+(?:[.,](\d+))?", re.ASCII)


class NumberSpelling(NamedTuple):
    """A cell's value under each decimal mark, NaN where that mark cannot be meant."""

    with_point: float
    with_comma: float
    unit: str = ""
    """A percent or currency sign. The values stand as written: 4 for 4%."""


def spell_number(text: str) -> NumberSpelling | None:
    if len(text) > _LONGEST:
        return None
    plain = _PLAIN.fullmatch(text)
    if plain and len(plain[1] or "") != 3:
        value = float(text.replace(",", "."))
        return NumberSpelling(
            math.nan if "," in text else value, math.nan if "." in text else value
        )
    if not text.isascii():
        # Normalising would turn the footnote mark of 5² into a digit.
        if any(unicodedata.category(character) == "No" for character in text):
            return None
        text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)
    found = _DECORATED.fullmatch(text)
    if not found:
        return None
    sign = _SIGNS.get(found["before"] + found["inside"] + (found["closed"] or "") + found["after"])
    digits, exponent = found["digits"], found["exponent"] or ""
    if sign is None:
        return None

    def value_if(pattern: re.Pattern[str], as_python: dict[int, int | None]) -> float:
        if not pattern.fullmatch(digits):
            return math.nan
        bare = digits.translate(as_python)
        # Nobody groups thousands before an exponent, so 1.234e5 has a decimal point.
        number = math.nan if exponent and len(bare) < len(digits) else float(bare + exponent)
        return sign * number if math.isfinite(number) else math.nan

    with_point, with_comma = value_if(_WITH_POINT, _AS_POINT), value_if(_WITH_COMMA, _AS_COMMA)
    if math.isnan(with_point) and math.isnan(with_comma):
        return None
    return NumberSpelling(with_point, with_comma, found["suffix"] or found["prefix"] or "")
