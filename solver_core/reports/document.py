"""The blocks in which a result is shown, and those blocks as HTML and as JSON.

Every string here is plain text, which each medium escapes. Only a drawn chart is markup.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, is_dataclass
from importlib.metadata import version
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from solver_core import ENGINE_VERSION
from solver_core.compiled import Array
from solver_core.reports.numbers import Format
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
    """Words, or a number with its format beside it, so that a spreadsheet can keep every digit."""

    value: str | float | None
    note: str = ""
    format: Format | None = None
    margin: float | None = None
    """Shown after ±, in the same format."""

    @property
    def number_format(self) -> Format:
        return self.format or Format.fitting(None if isinstance(self.value, str) else self.value)

    @property
    def text(self) -> str:
        return self.value if isinstance(self.value, str) else self.number_format(self.value)

    @property
    def remark(self) -> str:
        """The margin and the note."""
        margin = "" if self.margin is None else f"± {self.number_format(self.margin)}"
        return f"{margin} {self.note}".strip()


Row = Sequence[Cell | str]


@dataclass(frozen=True)
class Table:
    """The first cell of a row names it. The last `word_columns` columns hold words."""

    headers: Sequence[str]
    rows: Sequence[Row]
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
class LineChart:
    """Lines by their labels, in the units that the axes name. `today` marks a place in x."""

    title: str
    x_label: str
    y_label: str
    x: Array
    lines: Mapping[str, Array]
    today: float | None = None
    marks: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """Single points by their labels."""


@dataclass(frozen=True)
class Figure:
    """For HTML, `canvas.drawn` turns the line charts into SVG."""

    title: str
    caption: str
    charts: Sequence[Markup | LineChart]


Block = Lead | Heading | Paragraph | Caution | Code | Table | Facts | Warnings | Figure

_TEMPLATES = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters["kind"] = lambda block: type(block).__name__


def as_json(part: Any) -> Any:
    """A block for orjson, under its `kind`. A cell has its text beside its value."""
    match part:
        case Cell():
            return {"text": part.text, "remark": part.remark, "value": part.value}
        case Notice():
            return part.model_dump()
        case list() | tuple():
            return [as_json(each) for each in part]
        case _ if is_dataclass(part):
            fields = {name: as_json(value) for name, value in vars(part).items()}
            return {"kind": type(part).__name__, **fields}
    return part


def versions(engine: str) -> dict[str, str]:
    return {"surplus": version("surplus"), "Engine": engine}


def render(
    title: str,
    subtitle: str,
    sections: Mapping[str, Sequence[Block]],
    engine: str = ENGINE_VERSION,
    cover: bool = False,
) -> str:
    """One HTML page with the sections in order. A `cover` prints the first one by itself."""
    template = _TEMPLATES.get_template("report.html")
    return template.render(
        title=title, subtitle=subtitle, sections=sections, versions=versions(engine), cover=cover
    )
