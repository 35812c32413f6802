"""One chart: its style, its axes and its SVG. Charts are one size, and the page lays them out."""

import io
import math
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import matplotlib.style
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from solver_core.reports import document
from solver_core.reports.charts import palette
from solver_core.reports.numbers import significant
from solver_core.schema import Progress, no_progress

_INCHES = 4.2, 3.05
_LEGEND = 0.13
"""The share of the height kept for two rows of legend, so that charts line up."""
_LEGEND_CHARACTERS, _LEGEND_POINTS = 42, 9
_SHORT_LABEL = 6
_LONGEST_NAME = 18
_STYLE = {
    "axes.axisbelow": True,
    "axes.edgecolor": palette.MUTED,
    "axes.grid": True,
    "axes.labelcolor": palette.INK,
    "axes.linewidth": 0.6,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "axes.xmargin": 0,
    "font.size": 9.5,
    "grid.color": palette.RULE,
    "grid.linewidth": 0.6,
    "hatch.linewidth": 0.5,
    "legend.borderaxespad": 0,
    "legend.borderpad": 0.2,
    "legend.columnspacing": 1.0,
    "legend.frameon": False,
    "legend.handletextpad": 0.5,
    "lines.linewidth": 1.4,
    "svg.fonttype": "none",
    "text.color": palette.INK,
    "text.parse_math": False,
    "xtick.color": palette.MUTED,
    "ytick.color": palette.MUTED,
}
# matplotlib keeps its style in one global table.
_STYLE_LOCK = threading.Lock()


def plain_ticks(axis: Axis) -> None:
    """Whole numbers on each tick: an offset or an exponent in the corner is easily missed."""
    axis.set_major_formatter(FuncFormatter(lambda value, _: significant(value, 10)))


def _has_long_labels(axis: Axis) -> bool:
    return max(len(significant(end, 2)) for end in axis.get_view_interval()) > _SHORT_LABEL


def log_ticks(axis: Axis) -> None:
    """For an axis whose scale and limits are set."""
    low, high = axis.get_view_interval()
    steps = (1, 2, 5) if high / low < 300 and not _has_long_labels(axis) else (1,)
    axis.set_major_locator(LogLocator(subs=steps, numticks=8))
    axis.set_minor_locator(NullLocator())
    plain_ticks(axis)


def fitted(name: str) -> str:
    """A user's name, cut to fit a legend. matplotlib leaves out one that starts with _."""
    short = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 6]}…{name[-5:]}"
    return f" {short}" if short.startswith("_") else short


def mark(axes: Axes, x: float, y: float, label: str) -> None:
    """A point that shows on any shade."""
    axes.plot(x, y, "o", label=label, clip_on=False, zorder=5, **palette.RING)


def _inline(svg: str, description: str) -> Markup:
    """Drop what only a file needs and what would clash between charts, and shorten the paths."""
    body = svg[svg.index("</defs>") + len("</defs>") :]
    body = re.sub(r'<g id="[^"]*"', "<g", body)
    body = re.sub(r'(?<= d=")[^"]*', lambda path: re.sub(r"(\.\d\d)\d+", r"\1", path[0]), body)
    width, height = (72 * inches for inches in _INCHES)
    opening = Markup('<svg viewBox="0 0 {:g} {:g}" role="img" aria-label="{}">')
    return opening.format(width, height, description) + Markup(re.sub(r"\s+", " ", body))


class Charts(list[Markup]):
    """The charts of one figure."""

    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self._progress = progress

    @contextmanager
    def draw(self, title: str, x_label: str, y_label: str) -> Iterator[Axes]:
        """Axes to draw on. Whatever is given a label goes into a legend under them."""
        self._progress(len(self) / (len(self) + 1))
        description = f"{title}: {y_label} against {x_label}"
        # The salt makes the ids in the SVG repeatable, and distinct from other charts'.
        style = {**_STYLE, "svg.hashsalt": f"{len(self)} {description}"}
        with _STYLE_LOCK, matplotlib.style.context(["default", style]), warnings.catch_warnings():
            # The browser draws the text, with fonts of its own.
            warnings.filterwarnings("ignore", "Glyph .* missing")
            figure = Figure(
                _INCHES, layout=ConstrainedLayoutEngine(rect=(0, _LEGEND, 1, 1 - _LEGEND))
            )
            axes = figure.add_subplot(title=title, xlabel=x_label, ylabel=y_label)
            for axis in (axes.xaxis, axes.yaxis):
                plain_ticks(axis)
            axes.locator_params(nbins=6)
            yield axes
            if axes.get_xscale() == "linear" and _has_long_labels(axes.xaxis):
                axes.locator_params("x", nbins=3)
            if labels := axes.get_legend_handles_labels()[1]:
                in_one_row = len(labels) <= 3 and len("".join(labels)) <= _LEGEND_CHARACTERS
                columns = len(labels) if in_one_row else math.ceil(len(labels) / 2)
                widest = sum(sorted(map(len, labels))[-columns:])
                size = _LEGEND_POINTS * min(_LEGEND_CHARACTERS / widest, 1)
                anchor = 0.5, _LEGEND
                figure.legend(
                    loc="upper center", bbox_to_anchor=anchor, ncols=columns, fontsize=size
                )
            svg = io.StringIO()
            figure.savefig(svg, format="svg")
        self.append(_inline(svg.getvalue(), description))


def drawn(figure: document.Figure, progress: Progress) -> document.Figure:
    """A figure of line charts, as SVG."""
    charts = Charts(progress)
    for chart in figure.charts:
        assert isinstance(chart, document.LineChart)
        with charts.draw(chart.title, chart.x_label, chart.y_label) as axes:
            if not chart.marks:
                axes.axhline(0, color=palette.MUTED, linewidth=0.6)
            if chart.today is not None:
                axes.axvline(chart.today, color=palette.MUTED, linewidth=0.6)
                axes.text(
                    chart.today, 0.98, " today", va="top", transform=axes.get_xaxis_transform()
                )
            for (name, values), pen in zip(chart.lines.items(), palette.PENS, strict=False):
                axes.plot(chart.x, values, label=fitted(name), **pen)
            for (name, place), shape in zip(chart.marks.items(), palette.MARKS, strict=False):
                axes.plot(*place, label=name, linestyle="none", **shape)
                axes.margins(0.05)
    return replace(figure, charts=charts)


def warm_up() -> None:
    """Find and load the fonts, which takes seconds the first time on a machine."""
    with Charts(no_progress).draw("Warm-up", "x", "y") as axes:
        axes.plot([0, 1])
