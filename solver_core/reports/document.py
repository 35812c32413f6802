"""The blocks that a report is made of, and the page that shows them.

Every string here is plain text, and the template escapes it. Only a chart is markup.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.metadata import version

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from solver_core import ENGINE_VERSION
from solver_core.schema import Notice


@dataclass(frozen=True)
class Lead:
    """The sentence that a reader in a hurry takes away."""

    text: str


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Caution:
    title: str
    text: str


@dataclass(frozen=True)
class Code:
    introduction: str
    text: str


@dataclass(frozen=True)
class Cell:
    text: str
    note: str = ""


@dataclass(frozen=True)
class Tiles:
    """A few headline numbers, by label."""

    cells: dict[str, Cell]


@dataclass(frozen=True)
class Table:
    """The first cell of a row names it. The last `word_columns` columns hold words."""

    headers: Sequence[str]
    rows: Sequence[Sequence[Cell | str]]
    note: str = ""
    stressed_row: int | None = None
    word_columns: int = 0


@dataclass(frozen=True)
class Facts:
    """Labelled values, in groups by title."""

    groups: dict[str, dict[str, str]]


@dataclass(frozen=True)
class Warnings:
    notices: Sequence[Notice]


@dataclass(frozen=True)
class Figure:
    title: str
    caption: str
    charts: Sequence[Markup]


Block = Lead | Heading | Paragraph | Caution | Code | Tiles | Table | Facts | Warnings | Figure

_TEMPLATES = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters["kind"] = lambda block: type(block).__name__


def versions() -> dict[str, str]:
    return {"surplus": version("surplus"), "Engine": ENGINE_VERSION}


def render(title: str, subtitle: str, sections: Mapping[str, Sequence[Block]]) -> str:
    """One HTML page with the sections in order, each under its heading."""
    template = _TEMPLATES.get_template("report.html")
    return template.render(title=title, subtitle=subtitle, sections=sections, versions=versions())
