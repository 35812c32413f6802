"""A cell as a file gives it, before its column says what it means."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import datetime, time
from typing import Any

from solver_core.errors import InputError

Cell = str | float | datetime
"""Trimmed text, empty for a blank. Only a workbook gives numbers and dates as such."""

_MISSING = frozenset(
    {"", ".", "..", "...", ":", "-", "--", "–", "—", "?", "na", "n/a", "n.a.", "#n/a", "#n/a n/a"}
    | {"<na>", "nd", "n.d.", "nc", "nan", "nat", "null", "none", "nil", "missing", "#nv", "\\n"}
    | {"xxx"}
)
_LONGEST_QUOTE = 60
_MOST_LISTED = 60


class Percentage(float):
    """A workbook's number that is shown as a percentage: 0.04 for 4%."""


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.lower() in _MISSING


def as_text(cell: Cell) -> str:
    if isinstance(cell, datetime):
        return cell.date().isoformat() if cell.time() == time() else cell.isoformat(" ")
    if isinstance(cell, Percentage):
        return f"{100 * cell:.15g}%"
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def put_text(cell: Any, text: str) -> None:
    """Into openpyxl's cell, never as a formula, and without the characters that XML forbids."""
    cell.value = re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", " ", text)
    cell.data_type, cell.quotePrefix = "s", text.startswith(("=", "+", "-", "@"))


def folded(name: str) -> str:
    """A name without its letter case, its spacing, or the way its accents are stored."""
    return re.sub(r"[\s_]+", " ", unicodedata.normalize("NFKC", name).casefold()).strip()


def joined(texts: Iterable[str]) -> str:
    """Headings as one folded text, to be searched."""
    return folded(" | ".join(texts))


def excerpt(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 1] + "…"


def quoted(cell: Cell) -> str:
    return f'"{excerpt(as_text(cell))}"'


def listed(names: Iterable[str]) -> str:
    shown = [quoted(name) for name in names]
    more = f" and {len(shown) - _MOST_LISTED} more" if len(shown) > _MOST_LISTED else ""
    return ", ".join(shown[:_MOST_LISTED]) + more


def ask_for(option: str, choices: Iterable[str], cause: str) -> InputError:
    """The error for a doubt that the user settles by naming one of the choices."""
    return InputError(f"{cause} Set {option} to one of {listed(choices)}.", f"/{option}")
