"""What one cell can mean as a date, before its column settles the order of day and month.

General date parsers guess that order cell by cell and fill in missing parts from today's date,
which misreads a column without a word. Here a cell only yields its parts.
"""

import re
import unicodedata
from typing import Literal, NamedTuple

Period = Literal["day", "month", "quarter", "half_year", "year"]
MONTHS_IN: dict[Period, int] = {"day": 0, "month": 1, "quarter": 3, "half_year": 6, "year": 12}

_LONGEST = 60
# English, German, French, Spanish, Italian, Portuguese, Dutch and Scandinavian, without accents.
_MONTH_NAMES = (
    "january januar janner janvier enero gennaio janeiro januari",
    "february februar fevrier febrero febbraio fevereiro februari",
    "march marz maerz mrz mars marzo marco maart mrt marts",
    "april avril abril aprile",
    "may mai mayo maggio maio mei maj",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august aout agosto augustus augusti",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember decembre diciembre dicembre dezembro desember",
)
_MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES, start=1)
    for name in names.split()
    for length in range(3, len(name) + 1)
    if name[:length] != "jui"
}
_FILLER = re.compile(
    r"st|nd|rd|th|er|of|de|m|(mon|tue|wed|thu|fri|sat|sun)[a-z]*|mo|di|mi|do|fr|sa|so"
)
_TIME = re.compile(
    r"(?:,? +(?:at )?|t|:)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)?"
    r" ?(?:z|uhr|utc|gmt|[a-z]{1,3}t)? ?(?:[-+]\d\d:?(?:\d\d)?)?$",
    re.ASCII,
)
_ISO_DAY = re.compile(r"(\d{4})-(\d\d)-(\d\d)", re.ASCII)
_PART = r"(?:qtr|quarter|[qkths]) ?[1-4]|[1-4] ?[qkths]|i{1,3}|iv"
_PART_OF_YEAR = re.compile(rf"(\d{{4}})[-/ .:]*({_PART})|({_PART})[-/ ']*(\d{{4}}|\d\d)", re.ASCII)
_ROMAN = ("i", "ii", "iii", "iv")
_ERA_DAY = re.compile(r"([shr]|昭和|平成|令和)(\d\d?)[. ](\d\d?)[. ](\d\d?) ?", re.ASCII)
_ERA_STARTS = {"s": 1926, "昭和": 1926, "h": 1989, "平成": 1989, "r": 2019, "令和": 2019}
_ALLOWED = re.compile(r"[a-z\d ./,'-]+|\d{4}:q?\d\d?", re.ASCII)
_EAST_ASIAN = str.maketrans("年月日년월일", "      ")


class DateSpelling(NamedTuple):
    """Year, month and day; or, while `order_is_open`, three numbers in their written order."""

    first: int
    second: int
    third: int
    period: Period = "day"
    order_is_open: bool = False
    day_share: float = 0.0
    """The time of day as written, whatever its zone."""
    period_is_open: bool = False
    """The 3 of 1990-3 stands as a month, but may count quarters."""


def spell_date(text: str) -> DateSpelling | None:
    if iso := _ISO_DAY.fullmatch(text):
        return DateSpelling(int(iso[1]), int(iso[2]), int(iso[3]))
    if len(text) > _LONGEST:
        return None
    text = _without_accents(text.lower())
    clock = _TIME.search(text)
    spelling = _spell_day(text[: clock.start()] if clock else text)
    if not (spelling and clock):
        return spelling
    hour = int(clock[1]) % 12 + 12 * (clock[4] == "pm") if clock[4] else int(clock[1])
    seconds = 3600 * hour + 60 * int(clock[2]) + float(clock[3] or 0)
    return DateSpelling(*spelling[:5], seconds / 86_400)


def _without_accents(text: str) -> str:
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", text.translate(_EAST_ASIAN).replace("–", "-"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _spell_day(text: str) -> DateSpelling | None:
    if era := _ERA_DAY.fullmatch(text):
        return DateSpelling(_ERA_STARTS[era[1]] + int(era[2]) - 1, int(era[3]), int(era[4]))
    if not _ALLOWED.fullmatch(text):
        return None
    if found := _PART_OF_YEAR.fullmatch(text):
        year, part = int(found[1] or found[4]), found[2] or found[3]
        number = _ROMAN.index(part) + 1 if part in _ROMAN else int(re.sub(r"\D", "", part))
        period: Period = "half_year" if re.search("[hs]", part) else "quarter"
        return DateSpelling(year, MONTHS_IN[period] * (number - 1) + 1, 1, period)
    numbers = re.findall(r"\d+", text)
    words = [
        word
        for word in re.findall(r"[a-z]+", text)
        if word in _MONTHS or not _FILLER.fullmatch(word)
    ]
    if not words:
        return _from_numbers(numbers, says_month="m" in text)
    if len(words) == 1 and words[0] in _MONTHS:
        return _with_named_month(_MONTHS[words[0]], numbers)
    return None


def _from_numbers(numbers: list[str], says_month: bool) -> DateSpelling | None:
    parts = [int(number) for number in numbers]
    match [max(len(number), 2) for number in numbers]:
        case [4, 2, 2]:
            return DateSpelling(parts[0], parts[1], parts[2])
        case [2, 2, 2 | 4] if min(parts[:2]) <= 12 and parts[1] <= 31:
            return DateSpelling(parts[0], parts[1], parts[2], order_is_open=True)
        case [4, 2] | [2, 4] if 1 <= min(parts) <= 12 and 1600 <= max(parts) <= 2200:
            return DateSpelling(max(parts), min(parts), 1, "month", period_is_open=not says_month)
        case [8] if 1600 <= parts[0] // 10_000 <= 2200:
            return DateSpelling(parts[0] // 10_000, parts[0] // 100 % 100, parts[0] % 100)
    return None


def _with_named_month(month: int, numbers: list[str]) -> DateSpelling | None:
    parts = [int(number) for number in numbers]
    match [max(len(number), 2) for number in numbers]:
        case [4, 2]:
            return DateSpelling(parts[0], month, parts[1])
        case [2, 2 | 4]:
            return DateSpelling(parts[1], month, parts[0])
        case [4] | [2] if len(numbers[0]) > 1:
            return DateSpelling(parts[0], month, 1, "month")
    return None
